using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

internal sealed class DesignRangesAreMonitored() : Check<DesignRangeLog>(
    "DESIGN_RANGE_NOT_LOGGED", Consequence.Withheld, Ams.At("paragraph 22"),
    "The design ranges are on record, and operation is logged against them without a break")
{
    // A daily log that rests at weekends still covers five days in seven.
    private const double LeastCoverage = 0.5;

    protected override IEnumerable<Remark> Examine(Year y, DesignRangeLog subject)
    {
        if (y.IsEstimate || y.LogOf(subject.Channel) is not { } log)
        {
            yield break;
        }

        if (y.HasLongReading(subject.Channel) || HasOnlySpotChecks(y, log))
        {
            yield return Say($"In {y.Time}, {log.Name} is a few spot checks or one value for several months, and not a log.")
                .About(log.Name)
                .Remedied($"Give the log, or each month's share of the time within the ranges.")
                .Staking(stakes => stakes.IfChanged(log.Name, _ => 0, y.Time));
        }

        var option = y.Facts.AmsIiiI.AerobicCheck;
        if (!References.IsGiven(option.Evidence))
        {
            yield return Say($"No document is named that sets out the design ranges.")
                .About(option.Path)
                .Remedied($"Name the design document under evidence.")
                .Only(Consequence.Reservation)
                .Staking(stakes => stakes.IfChanged(log.Name, _ => 0));
        }
    }

    // A hole in an instrument's own log, and a month with no reading, already take the higher factor.
    private static bool HasOnlySpotChecks(Year y, Log log)
    {
        if (log.IsUnbroken)
        {
            return false;
        }

        var days = y.Months.Where(log.Has).Sum(month => month.Days);
        return log.In(y.Time).Sum(reading => reading.Time.Within(y.Time).Days) < LeastCoverage * days;
    }
}

/// <summary>Low oxygen takes the higher factor under either option, and the equations read it only under one.</summary>
internal sealed class OxygenAgreesWithTheDesignRanges() : Check<DesignRangeLog>(
    "LOW_OXYGEN_IGNORED", Consequence.Withheld, Ams.At("paragraph 22"),
    "No time counts as within the design ranges while the oxygen read low")
{
    protected override IEnumerable<Remark> Examine(Year y, DesignRangeLog subject)
    {
        var oxygen = DissolvedOxygen[subject.Channel.Qualifier];
        var ignored = y.Readings.Each(oxygen)
            .Where(OxygenLog.ReadsLow)
            .Where(low => y.Readings.Each(subject.Channel, low.Time).Select(one => one.Value).DefaultIfEmpty(1).Min() >= 1)
            .Select(low => low.Time)
            .ToList();
        if (ignored.Count > 0)
        {
            var when = ignored[0].Joined(ignored[^1]);
            yield return Say($"{oxygen.Name} was below 1 mg/L in {when}, at times that count as within the design ranges.")
                .About(oxygen.Name)
                .Remedied($"Count those times as outside the ranges, or set aerobic_check to dissolved_oxygen.")
                .Staking(stakes => stakes.IfChanged(subject.Channel.Name, _ => 0, when));
        }
    }
}

internal sealed class OxygenIsLoggedOrSampled() : Check<OxygenLog>(
    "OXYGEN_NOT_SAMPLED", Consequence.Withheld, Ams.At("paragraph 22"),
    "Dissolved oxygen is logged, or sampled to a precision of 90/10")
{
    protected override IEnumerable<Remark> Examine(Year y, OxygenLog subject)
    {
        if (y.IsEstimate || y.LogOf(subject.Channel) is not { IsUnbroken: false } log)
        {
            yield break;
        }

        var samples = y.SamplesWhileRunning(log, WastewaterFlow[subject.Channel.Qualifier]);
        if (y.HasLongReading(subject.Channel) || ReadingPatterns.PrecisionOf(samples) is not { } precision)
        {
            yield return Say($"In {y.Time}, {log.Name} is one sample, or one value for several months. Neither shows a precision.")
                .About(log.Name)
                .Remedied($"Give the log, or each sample with its date.")
                .Staking(stakes => stakes.IfChanged(log.Name, _ => 0));
            yield break;
        }

        // The plan's deduction reaches only the few samples that are each tested in the trace.
        var areFew = subject.Spans.Count <= ReadingTerms.Few;
        if (precision <= ReadingPatterns.RequiredPrecision || (areFew && y.PlanSamples(log)))
        {
            yield break;
        }

        var remark = ReadingPatterns.OnMissedPrecision(log, samples.Count, precision);
        var bound = Math.Max(1 - precision, 0);
        if (areFew)
        {
            yield return remark.Staking(stakes => stakes.IfChanged(log.Name, sample => sample.Number * bound));
        }
        else if (samples.Any(sample => !OxygenLog.ReadsLow(sample) && sample.Value * bound < OxygenLog.LeastMilligramsPerLitre))
        {
            yield return remark.Remedied($"Take more samples.");
        }
    }
}

/// <summary>A log in per cent of saturation, or with a slipped decimal point, would hide every low reading.</summary>
internal sealed class OxygenIsBelowSaturation() : Check<OxygenLog>(
    "OXYGEN_ABOVE_SATURATION", Consequence.Withheld, Ams.At("paragraph 22"),
    "The mean of the dissolved oxygen is no more than water can hold")
{
    // Water at 0 °C, under air.
    private const double SaturationInMilligramsPerLitre = 14.6;

    protected override IEnumerable<Remark> Examine(Year y, OxygenLog subject)
    {
        if (y.LogOf(subject.Channel) is { Mean: > SaturationInMilligramsPerLitre } log)
        {
            yield return Say($"The mean of {log.Name} is {log.Mean:0.#} mg/L, which is more than water holds under air.")
                .About(log.Name)
                .Remedied($"Check its decimal point and its unit.")
                .Staking(stakes => stakes.IfChanged(log.Name, _ => 0));
        }
    }
}
