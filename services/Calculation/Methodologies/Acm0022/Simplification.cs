using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// The paragraph after equation 35: a plant whose project emissions and leakage were below 1% of its baseline in its first
/// year may take 1% after it.
/// </summary>
internal class Simplification(Year year, BaselineEmissions baseline, ProjectEmissions project, Leakage leakage) : Equations(year)
{
    private const double OnePercent = 0.01;
    private const double Rounding = 1e-9;

    /// <summary>PE_y + LE_y, or null if they must be worked out in full.</summary>
    /// <remarks>The full equations stay behind the test, so that a workbook follows it.</remarks>
    public virtual Term? Emissions => field ??= FirstYearTest() is { } passes ? Source(passes, ShareOfBaseline()) : null;

    private Term InFull => project.Emissions + leakage.Emissions;

    /// <summary>A year that equation 2 bars keeps its emissions, so it takes 1% of its undiscounted baseline.</summary>
    protected virtual Term ShareOfBaseline()
    {
        var net = y.DefineAnnual("BE_net", "Baseline emissions", TCo2e, Eq(35), baseline.Emissions);
        var gross = y.DefineAnnual("BE_gross", "Baseline emissions", TCo2e, Eq(35), baseline.Sources.Undiscounted());
        return y.DefineFromAnnual("PE+LE", FixedShare.Title, TCo2e, Eq(35),
            y[FixedShare] * If(net.IsAbove(Rounding * gross), net, gross));
    }

    private Term Source(Term passes, Term simplified) => y.Source(
        Side.Project, "PE_simplified", "Project emissions and leakage, at 1% of the baseline", Eq(35),
        () => If(passes, simplified, InFull));

    /// <summary>Null unless the first year is over, is wholly on record, and passes.</summary>
    private Term? FirstYearTest()
    {
        var avoided = y.FirstYear("BE_1", "Baseline emissions of the first year", TCo2e, Eq(35), () => baseline.Emissions);
        var emitted = y.FirstYear("PE+LE_1", "Project emissions and leakage of the first year", TCo2e, Eq(35), () => InFull);
        if (avoided is null || emitted is null)
        {
            return null;
        }

        var passes = emitted.IsBelow(OnePercent * avoided);
        return passes.Value == 1
            ? y.Define("simplified", "The first year's emissions were below 1% of its baseline", Fraction, Eq(35), passes)
            : null;
    }
}
