using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// A plant whose project emissions and leakage were below 1% of its baseline in its first year may take 1% after it.
/// </summary>
internal sealed class Simplification(Year y, Plant plant)
{
    private const string FirstBaseline = "BE_1", FirstEmitted = "PE+LE_1";

    private bool IsChosen => plant.Facts.Value?.OnePercentSimplification == true;

    /// <summary>Keeps the first year's figures, for the test that later years make.</summary>
    public void Record(Term baseline, Term emitted)
    {
        if (IsChosen && y.Number == 1)
        {
            y.Remember(y.Define(FirstBaseline, "Baseline emissions of the first year", TCo2e, Eq(35), baseline));
            y.Remember(y.Define(FirstEmitted, "Project emissions and leakage of the first year", TCo2e, Eq(35), emitted));
        }
    }

    /// <summary>Project emissions and leakage together, or null if they must be worked out in full.</summary>
    public Term? Emissions(Term baseline, Term undiscounted)
    {
        if (!IsChosen || y.Number == 1 || Test() is not { } passes)
        {
            return null;
        }

        // The full equations stay behind the test, so that a workbook follows it. A year with no baseline keeps its emissions.
        var unlisted = y;
        var inFull = new ProjectEmissions(unlisted, new Plant(unlisted));
        var (net, gross) = (ToDate("BE_net", baseline), ToDate("BE_gross", undiscounted));
        var fixedShare = y.PartOf(y.Define("PE+LE", FixedShare.Title, TCo2e, Eq(35),
            y[FixedShare] * If(net.IsAbove(1e-9 * gross), net, gross)));
        return y.Source(Side.Project, "PE_simplified", "Project emissions and leakage, at 1% of the baseline", Eq(35),
            () => If(passes, fixedShare, inFull.Emissions() + inFull.Leakage()));

        Term ToDate(string symbol, Term term) => y.ToDate(y.Define(symbol, "Baseline emissions", TCo2e, Eq(35), term));
    }

    private Term? Test()
    {
        var first = y.CreditingYearOf(y.CreditingStart);
        var (baseline, emitted) = (Recalled(FirstBaseline), Recalled(FirstEmitted));
        var passes = Sum(emitted, kept => kept.Term).IsBelow(0.01 * Sum(baseline, kept => kept.Term));
        if (baseline.Sum(kept => kept.Time.Days) == first.Days && passes.Value == 1)
        {
            return y.Define("simplified", "The first year's emissions were below 1% of its baseline", Fraction, Eq(35), passes);
        }

        y.Note(Findings.Warning(Topic.Calculation, "SIMPLIFICATION_NOT_ALLOWED", Eq(35).ToString(),
            $"The whole first year, {first}, is not shown to have project emissions and leakage below 1% of its baseline. They are worked out in full."));
        return null;

        List<Recollection> Recalled(string symbol) => [.. y.Recall(symbol).Where(kept => first.Contains(kept.Time))];
    }
}
