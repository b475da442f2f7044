namespace Cdm.Calculation.Monitoring;

/// <summary>Adjusts the readings that a meter took while its calibration was overdue.</summary>
internal sealed class Calibrations(MonitoringPlan? plan, Doubts doubts)
{
    private static readonly Unit Percent = "%";
    private static readonly Clause Clause = new("Verification practice", "late calibration");

    public Term Adjust(Term value, Log log, Interval time) =>
        plan is { Meters.Count: > 0 } ? Adjust(value, log, time, plan.Meters) : value;

    private Term Adjust(Term value, Log log, Interval time, IEnumerable<Meter> meters)
    {
        if (meters.FirstOrDefault(meter => Reads(meter, log.Channel)) is not { HasCalibrationMonths: true } meter
            || Percent.ValueOf(meter.PermissibleError) is not { } permissible)
        {
            return value;
        }

        var corrections = (
            from late in Overdue(meter)
            where late.Time.Overlaps(time)
            let part = late.Time.Within(time)
            let share = ShareOfReadings(log, part, time)
            where share > 0
            let error = Math.Max(permissible, Percent.ValueOf(late.Next?.ErrorFound) ?? permissible)
            select Correction(log.Channel.Name, part, share, error)).ToList();
        return corrections.Count == 0 ? value
            : value.Unit is { Offset: > 0 } unit ? (value.In(Kelvin) * (1 + Sum(corrections))).In(unit)
            : value * (1 + Sum(corrections));
    }

    private Term Correction(string name, Interval part, double share, double error)
    {
        var overdue = new Label("late", "Share read while calibration was overdue", Clause, name, part);
        var label = new Label("error", "Meter's error", Clause, name, part);
        var from = new Provenance(OriginKind.Adjustment, $"{name} meter error")
        {
            Note = $"Calibration was overdue: the error is taken toward fewer credits.",
        };
        return Term.Input(share, Fraction, overdue, new Provenance(OriginKind.Calendar, "late"))
            * doubts.Between(new(DoubtKind.LateCalibration, name, part), (-error, 0, error), Percent, label, from, part.Length);
    }

    /// <summary>A meter that names no plant stands for every plant's.</summary>
    private static bool Reads(Meter meter, Channel channel) =>
        meter.Parameter == channel.Name || meter.Parameter == channel.Parameter.Name;

    // A calibration on 17 July that is good for six months covers 16 January, and not the 17th.
    private static IEnumerable<(Interval Time, Calibration? Next)> Overdue(Meter meter)
    {
        var due = DateTime.MinValue;
        var dated = meter.Calibrations.Where(made => made.Date is not null);
        foreach (var calibration in dated.OrderBy(made => Interval.DayOf(made.Date)))
        {
            var day = Interval.DayOf(calibration.Date);
            if (day > due)
            {
                yield return (new(due, day), calibration);
            }

            due = day.AddMonths(meter.CalibrationMonths);
        }

        yield return (new(due, DateTime.MaxValue), null);
    }

    private static double ShareOfReadings(Log log, Interval part, Interval whole)
    {
        var all = Weight(whole);
        return all > 0 ? Weight(part) / all : 0;

        double Weight(Interval time) =>
            log.In(time).Sum(reading => reading.ShareIn(time) * (log.IsAmount ? reading.Value : reading.Time.Days));
    }
}
