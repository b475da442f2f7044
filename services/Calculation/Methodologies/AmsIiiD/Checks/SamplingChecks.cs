using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>The text accepts samples only at 90/10, so the test is made whether or not the monitoring plan asks for it.</summary>
internal abstract class SamplesReachPrecision<T>(Clause clause) : Check<T>(
    "SAMPLES_NOT_PRECISE", Consequence.Withheld, clause, "The samples reach a precision of 90/10")
    where T : class
{
    protected sealed override IEnumerable<Remark> Examine(Year y, T subject)
    {
        foreach (var column in y.IsEstimate ? [] : ColumnsOf(y, subject))
        {
            if (y.LogOf(column) is { } log && !y.PlanSamples(log) && log.In(y.Crediting) is { Count: > 0 } samples
                && RemarkOn(y, log, samples) is { } remark)
            {
                yield return remark;
            }
        }
    }

    protected abstract IEnumerable<Channel> ColumnsOf(Year y, T subject);

    private static Remark? RemarkOn(Year y, Log log, Slice samples)
    {
        if (ReadingPatterns.PrecisionOf(samples) is not { } precision)
        {
            // One value for a month or more may be the mean of a log or of many samples.
            return Say($"{log.Name} has one value for {y.Time}, which shows no precision.")
                .About(log.Name)
                .Remedied($"Give each sample with its date.")
                .Only(samples[0].Time.Days > 1 ? Consequence.Reservation : Consequence.Withheld)
                .Staking(stakes => stakes.UnknownIfResting(log.Name));
        }

        return precision <= ReadingPatterns.RequiredPrecision ? null : ReadingPatterns
            .OnMissedPrecision(log, samples.Count, precision)
            .Staking(stakes => stakes.IfChanged(log.Name, sample => sample.Number * Math.Max(1 - precision, 0)));
    }
}

internal sealed class MethaneSamplesArePrecise() : SamplesReachPrecision<DestroyedGas>(Ams.At("parameter table 6"))
{
    // A share that is read each day or oftener is an analyser's record, and varies with the gas itself.
    protected override IEnumerable<Channel> ColumnsOf(Year y, DestroyedGas gas) => gas.Meters.TakesDefaultFraction
        ? []
        : gas.Meters.ChannelsOf(Tool08.MethaneFraction).Where(column => y.Readings.Each(column).Count() < y.Time.Days);
}
