using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedEdition;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedParameters;

namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>The standardized baseline's checks. The checklist of table 4 is among the rules.</summary>
internal static class TwPigStandardizedChecks
{
    public static readonly Check[] All = [new DigesterAddsNoCod(), new RecordsCoverThePeriod(), new WastewaterBearsOutTheHerd()];
}

internal sealed class DigesterAddsNoCod() : Check<TwPigStandardizedEquations>(
    "COD_OUT_ABOVE_IN", Consequence.Warning, Study.At("table 1"),
    "No sample shows more COD leaving the digester than entering it")
{
    protected override IEnumerable<Remark> Examine(Year y, TwPigStandardizedEquations subject) =>
        from sample in subject.Samples
        where sample[CodOut].Exceeds(sample[CodIn])
        select Say($"In {sample.Time}, more COD leaves than comes in. The sample counts as a negative removal.");
}

/// <summary>Equation 9 takes the mean count for every day, and table 4 has the flow recorded each month.</summary>
internal sealed class RecordsCoverThePeriod() : Check<TwPigStandardizedEquations>(
    "FARM_RECORDS_TOO_FEW", Consequence.Withheld, Study.At("table 4"), "The head counts and the flow speak for the whole period")
{
    private static readonly Parameter[] Columns = [Head, Flow];

    protected override IEnumerable<Remark> Examine(Year y, TwPigStandardizedEquations subject) =>
        from column in Columns
        where !y.IsEstimate
        from meter in y.Readings.QualifiersOf(column)
        let days = y.QuarterWithoutReading(column[meter])
        where days is not null
        select ReadingPatterns.OnQuarterWithoutReading(column[meter], days.Value).Staking(stakes => stakes.Everything);
}

/// <summary>Table 4 tests only the highest flow, so one busy day would vouch for pigs that were not there all year.</summary>
internal sealed class WastewaterBearsOutTheHerd() : BalanceCheck<TwPigStandardizedEquations>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "HERD_ABOVE_LOAD", Consequence.Withheld, BalanceRules.Mass,
        "The wastewater holds as much organic matter as the counted pigs must give",
        Amount: "Least organic load that the pigs give", Limit: "Organic load as read", TCod, Tolerance: 0.1);

    // Half of table 4's lower bound, since the mean flow is below the highest.
    private static readonly Term LeastCodOfAPig = Term.Constant(50, "gCOD/head/d");

    // A mean load under about 70 g a head is far from the farms that the factor was measured on.
    private const double UsualShare = 0.7;

    protected override IEnumerable<Weighing> Weigh(Year y, TwPigStandardizedEquations subject)
    {
        var least = y.Readings.Mean(Head) * LeastCodOfAPig * y.Days;
        yield return new Weighing(least, y.Readings.Total(Flow) * y.Readings.Mean(CodIn)) { UsualShare = UsualShare };
    }
}
