namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>Some time, and the reading of oxygen that speaks for it, if any does.</summary>
internal readonly record struct OxygenSpan(Interval Time, Reading? Sample);

/// <summary>Shares the days between the readings of dissolved oxygen. Each speaks for the time since the one before it.</summary>
internal sealed class OxygenLog(Year y, Channel channel)
{
    // Samples come a little late, and are not taken at weekends.
    private const double Slack = 1.5;
    private static readonly TimeSpan Day = TimeSpan.FromDays(1), Week = TimeSpan.FromDays(7), Quarter = TimeSpan.FromDays(92);

    private readonly TimeSpan _usual = UsualStep(y, channel);

    /// <summary>
    /// The days being calculated, in order. A good reading that follows a hole in the log speaks only for the log's usual
    /// step, and no reading speaks for the time after the last.
    /// </summary>
    public IEnumerable<OxygenSpan> Spans() =>
        All().Select(span => span with { Time = span.Time.Within(y.Time) }).Where(span => !span.Time.IsEmpty);

    private IEnumerable<OxygenSpan> All()
    {
        var longest = _usual >= Day && _usual * Slack < Week ? Week : _usual * Slack;
        var from = y.Crediting.Start;
        foreach (var reading in y.Readings.Each(channel, new Interval(from, DateTime.MaxValue)).TakeWhile(_ => from < y.Time.End))
        {
            if (reading.Time.End - from > longest && reading.Time.Start > from && !Aeration.IsLow(reading))
            {
                var vouched = reading.Time.End - (reading.Time.Length > _usual ? reading.Time.Length : _usual);
                yield return new(new Interval(from, vouched), null);
                from = vouched;
            }

            yield return new(new Interval(from, reading.Time.End), reading);
            from = reading.Time.End;
        }

        yield return new(new Interval(from, y.Time.End), null);
    }

    // The median time from one reading to the next.
    private static TimeSpan UsualStep(Year y, Channel channel)
    {
        var ends = y.Readings.Each(channel, y.Crediting).Select(reading => reading.Time.End).ToList();
        var steps = ends.Zip(ends.Skip(1), (earlier, later) => later - earlier).Order().ToList();
        return steps.Count > 0 && steps[steps.Count / 2] < Quarter ? steps[steps.Count / 2] : Quarter;
    }
}
