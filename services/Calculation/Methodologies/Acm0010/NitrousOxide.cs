using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.NitrogenTables;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>
/// The nitrous oxide of the baseline's systems (equations 5 to 7), or of the project's (13 to 15), which are alike.
/// </summary>
internal class NitrousOxide(Year year, Acm0010Equations equations, Stages systems) : Equations(year)
{
    public static readonly Term OfItsNitrogen = Term.Constant(44.0 / 28, "tN2O/tN", "44/28");

    private readonly Memo<NitrogenExcretion, Term> _volatilised = new();

    public Stages Systems => systems;

    public Acm0010Farm Farm => equations.Farm;

    private bool IsBaseline => systems.Side == Side.Baseline;

    public Term Source() => y.Source(
        systems.Side, systems.Side.Symbol("N2O"), "Nitrous oxide of the manure", Acm.Equation(IsBaseline ? 5 : 13), Emissions);

    /// <summary>Equations 5 and 13: GWP_N2O x 44/28 x (E_D + E_ID).</summary>
    protected virtual Term Emissions() => y.GwpNitrousOxide * OfItsNitrogen * (DirectEmissions() + IndirectEmissions());

    /// <summary>Equations 6 and 14: E_D = sum_j,LT(EF_D,j x NEX_LT x N_LT x MS_j).</summary>
    protected virtual Term DirectEmissions() => y.Define(
        systems.Side.Symbol("N2O,D"), "Nitrogen emitted directly as nitrous oxide", "kgN", Acm.Equation(IsBaseline ? 6 : 14),
        systems.Over(system => DirectFactor(system) * Farm.OverHerds(herd => NitrogenInto(system, herd))));

    /// <summary>Equations 7 and 15: E_ID = sum_j,LT(EF_ID,j x F_gasm x NEX_LT x N_LT x MS_j).</summary>
    protected virtual Term IndirectEmissions() => y.Define(
        systems.Side.Symbol("N2O,ID"), "Nitrogen emitted indirectly as nitrous oxide", "kgN", Acm.Equation(IsBaseline ? 7 : 15),
        systems.Over(system =>
            y[OfDeposition] * Farm.OverHerds(herd => VolatilisedIn(system, herd) * NitrogenInto(system, herd))));

    /// <summary>NEX_LT x N_LT x MS_j, less what earlier systems removed.</summary>
    protected virtual Term NitrogenInto(Stage system, NitrogenExcretion herd) => herd.Nitrogen * system.NitrogenIn;

    /// <summary>
    /// F_gasm has no index of system, so both sides take that of the systems that the baseline's manure enters.
    /// </summary>
    protected virtual Term VolatilisedIn(Stage system, NitrogenExcretion herd) => VolatilisedInBaseline(herd);

    protected Term VolatilisedInBaseline(NitrogenExcretion herd) => _volatilised.Of(herd, () =>
    {
        var first = equations.BaselineSystems.After(null);
        var weighted =
            Sum(first, system => system.Share * y[VolatilisedOf(herd.Kind, system.Facts.Kind) ?? Volatilised.Row(Unlisted)]);
        return ShareOf(weighted, Sum(first, system => system.Share));
    });

    // Where the project does not say whether a system is forced, it takes the factor that gives fewer credits.
    private Term DirectFactor(Stage system)
    {
        var kind = system.Facts.Kind;
        if (!kind.IsStated)
        {
            return y.Missing(kind, "Kind of manure system");
        }

        bool[] cases = system.Facts.Forced.Value is { } isForced ? [isForced] : [false, true];
        var factors =
            cases.Select(forced => DirectOf(kind, forced)).OfType<Default>().Distinct().Select(factor => y[factor]).ToList();
        if (factors.Count == 0)
        {
            return 0;
        }

        return IsBaseline ? Lowest(factors) : Highest(factors);
    }
}
