using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

internal sealed class OperationIsWithinTheDesignRanges() : Check<DesignRangeLog>(
    "OUTSIDE_DESIGN_RANGE", Consequence.Adjusted, Ams.At("paragraph 22"), "An aerobic system runs within its design ranges")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, DesignRangeLog subject)
    {
        var lapses = y.Readings.Each(subject.Channel).Count(reading => reading.Value < 1);
        if (lapses > 0)
        {
            yield return Say(
                $"In {y.Time}, {lapses:N0} of the readings of {subject.Channel.Name} show operation outside the design ranges. That time takes an MCF of {y[McfWhileNotAerobic].Value}.")
                .About(subject.Channel.Name);
        }
    }
}

/// <summary>Reports, as one remark, the spans of a log that do not show the system to be aerobic.</summary>
internal abstract class OxygenCheck(string code, string title)
    : Check<OxygenLog>(code, Consequence.Adjusted, Ams.At("paragraph 22"), title)
{
    public override Topic Topic => Topic.Calculation;

    protected sealed override IEnumerable<Remark> Examine(Year y, OxygenLog subject)
    {
        var lapses = new Times("", subject.Spans.Where(IsLapse).Select(span => span.Time)).Intervals;
        if (lapses.Count > 0)
        {
            var when = lapses[0] with { End = lapses[^1].End };
            yield return Describe(lapses.Sum(lapse => lapse.Days), when, y[McfWhileNotAerobic].Value).About(subject.Channel.Name);
        }
    }

    protected abstract bool IsLapse(OxygenSpan span);

    protected abstract Remark Describe(double days, Interval when, double? mcf);
}

internal sealed class OxygenIsHighEnough() : OxygenCheck("LOW_OXYGEN", "Dissolved oxygen is 1 mg/L or more")
{
    protected override bool IsLapse(OxygenSpan span) => span.IsLow;

    protected override Remark Describe(double days, Interval when, double? mcf) => Say(
        $"Dissolved oxygen was below 1 mg/L. The {days:#,0.##} days since the readings before, in {when}, take an MCF of {mcf}.");
}

internal sealed class OxygenIsOnRecord()
    : OxygenCheck("OXYGEN_NOT_ON_RECORD", "A reading of dissolved oxygen speaks for every day")
{
    protected override bool IsLapse(OxygenSpan span) => span.Sample is null;

    protected override Remark Describe(double days, Interval when, double? mcf) =>
        Say($"No reading of dissolved oxygen vouches for {days:#,0.##} days in {when}. They take an MCF of {mcf}.");
}
