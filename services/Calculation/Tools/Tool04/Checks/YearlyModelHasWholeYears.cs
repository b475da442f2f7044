namespace Cdm.Calculation.Tools;

/// <summary>
/// The yearly model gives waste a whole year's decay in the year in which it comes, however few of the year's days are counted.
/// The text has no rule for part of a year. At stake is what the new waste earns beyond those days' share.
/// </summary>
internal sealed class YearlyModelHasWholeYears() : Check<FirstOrderDecay>(
    "DECAY_IN_PART_YEAR", Consequence.Reservation, Tool04.Clause, "The yearly decay model is worked for whole years")
{
    protected override IEnumerable<Remark> Examine(Year y, FirstOrderDecay decay)
    {
        var share = y.Assessed.Days / decay.StepOf(y.Time.Start).Days;
        if (decay.Site.IsMonthly || decay.Site.Side != Side.Baseline || share == 1)
        {
            yield break;
        }

        // The other days of an ordinary year follow in other periods. A short year has none.
        yield return Say($"{y.Time} is part of a year, and the yearly model gives its waste a whole year's decay.")
            .About(decay.Site.Facts.Model.Path)
            .Remedied($"The monthly model has no such step.")
            .Only(y.IsShort ? Consequence.Reservation : Consequence.Note)
            .Staking(stakes => stakes.IfCorrected([.. decay.Carbon.Inflows.Select(InPartOfYear)]))
            .UnlessNothingRestsOnIt();

        Correction InPartOfYear(Term carbon) => new(carbon, carbon.Number * share);
    }
}
