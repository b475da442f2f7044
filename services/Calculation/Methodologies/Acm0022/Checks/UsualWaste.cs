using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// What a wet tonne of each type of waste gives at a common plant. These are our own unconfirmed estimates. A plant that is
/// far from them has a reservation, where one that passes the <see cref="WasteBounds"/> is withheld.
/// </summary>
/// <param name="Energy">A common net calorific value, in GJ.</param>
/// <param name="LeastMethane">What a poor digester makes of it, in t CH4: about half of what a good one does.</param>
/// <param name="Solids">The combustible matter that is commonly left after drying, in tonnes.</param>
internal sealed record UsualWaste(double Energy, double LeastMethane, double Solids)
{
    private static readonly UsualWaste OfAnyOther = new(Energy: 12, LeastMethane: 0.005, Solids: 0.05);

    private static readonly Dictionary<string, UsualWaste> ByType = new()
    {
        ["food"] = new(Energy: 4, LeastMethane: 0.025, Solids: 0.2),
        ["garden"] = new(Energy: 6, LeastMethane: 0.012, Solids: 0.35),
        ["wood"] = new(Energy: 15, LeastMethane: 0.005, Solids: 0.7),
        ["paper"] = new(Energy: 12, LeastMethane: 0.012, Solids: 0.7),
        ["textiles"] = new(Energy: 16, LeastMethane: 0.005, Solids: 0.7),
        ["nappies"] = new(Energy: 7, LeastMethane: 0, Solids: 0.4),
        ["rubber_leather"] = new(Energy: 23, LeastMethane: 0, Solids: 0.8),
        ["plastic"] = new(Energy: 32, LeastMethane: 0, Solids: 0.75),
        ["metal"] = new(Energy: 0, LeastMethane: 0, Solids: 0),
        ["glass"] = new(Energy: 0, LeastMethane: 0, Solids: 0),
        ["other_inert"] = new(Energy: 1.5, LeastMethane: 0, Solids: 0),
    };

    public static Term EnergyOf(FreshWaste waste) => Sum(waste.ByType, j => j.Tonnes * Term.Constant(Of(j).Energy, "GJ/t"));

    public static Term LeastMethaneOf(FreshWaste waste) =>
        Sum(waste.ByType, j => j.Tonnes * Term.Constant(Of(j).LeastMethane, "tCH4/t"));

    public static Term SolidsOf(IEnumerable<Deposit> waste) => Sum(waste, j => j.Tonnes * Of(j).Solids);

    private static UsualWaste Of(Deposit j) => ByType.GetValueOrDefault(j.Type, OfAnyOther);
}
