using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// The most and the least that a wet tonne of each type of waste can give. These are our own unconfirmed bounds. They serve only
/// the balances, and each errs toward letting a plant pass.
/// </summary>
/// <param name="Energy">The highest net calorific value, in GJ.</param>
/// <param name="Methane">The most that digesting gives, in t CH4: about 60% of TOOL04's degradable carbon.</param>
/// <param name="Solids">The least combustible matter that is left after drying, by heat or by rotting, in tonnes.</param>
internal sealed record WasteBounds(double Energy, double Methane, double Solids)
{
    private static readonly WasteBounds OfAnyOther = new(Energy: 20, Methane: 0.35, Solids: 0.02);

    private static readonly Dictionary<string, WasteBounds> ByType = new()
    {
        ["food"] = new(Energy: 7, Methane: 0.14, Solids: 0.1),
        ["garden"] = new(Energy: 10, Methane: 0.17, Solids: 0.25),
        ["wood"] = new(Energy: 18, Methane: 0.35, Solids: 0.5),
        ["paper"] = new(Energy: 16, Methane: 0.32, Solids: 0.5),
        ["textiles"] = new(Energy: 20, Methane: 0.2, Solids: 0.5),
        ["nappies"] = new(Energy: 12, Methane: 0.2, Solids: 0.3),
        ["rubber_leather"] = new(Energy: 30, Methane: 0.02, Solids: 0.7),
        ["plastic"] = new(Energy: 42, Methane: 0, Solids: 0.5),
        ["metal"] = new(Energy: 0, Methane: 0, Solids: 0),
        ["glass"] = new(Energy: 0, Methane: 0, Solids: 0),
        ["other_inert"] = new(Energy: 4, Methane: 0.02, Solids: 0),
    };

    public static WasteBounds Of(string type) => ByType.GetValueOrDefault(type, OfAnyOther);

    public static Term MostEnergy(FreshWaste waste) => Most(waste, bounds => bounds.Energy, "GJ/t");

    public static Term MostMethane(FreshWaste waste) => Most(waste, bounds => bounds.Methane, "tCH4/t");

    public static Term LeastSolids(IEnumerable<Deposit> waste) => Sum(waste, j => j.Tonnes * Of(j.Type).Solids);

    public static Term TonnesOf(FreshWaste waste, string type) => Sum(waste.ByType.Where(j => j.Type == type), j => j.Tonnes);

    // Waste whose types are unknown is still bounded by its weight.
    private static Term Most(FreshWaste waste, Func<WasteBounds, double> bound, Unit unit)
    {
        var byType = Sum(waste.ByType, j => j.Tonnes * Term.Constant(bound(Of(j.Type)), unit));
        return byType.Value is null ? waste.Total * Term.Constant(bound(OfAnyOther), unit) : byType;
    }
}
