namespace Cdm.Calculation.Monitoring;

// Walking a long log a block at a time.
internal sealed partial class Log
{
    /// <summary>The block that starts at a place and lies wholly within an interval. It may be empty.</summary>
    public Block BlockAt(int place, Interval within) =>
        this[place] is var reading && within.Contains(reading.Time) ? reading.Stretch.BlockFrom(reading, within.End) : default;

    /// <summary>The readings that overlap an interval, with each block as one: an amount's sum, or a level's mean.</summary>
    public IEnumerable<(int Place, Reading Reading, int Count)> Lumps(Interval interval)
    {
        var readings = In(interval);
        for (var place = readings.First; place < readings.First + readings.Count;)
        {
            var (reading, count) = Lump(place, interval);
            yield return (place, reading, count);
            place += count;
        }
    }

    /// <summary>The times within an interval at which a level, or an amount a day, passes a test.</summary>
    public List<Interval> When(Interval interval, Func<double, bool> holds)
    {
        List<Interval> times = [];
        var readings = In(interval);
        for (var place = readings.First; place < readings.First + readings.Count;)
        {
            var reading = this[place];
            var days = reading.Time.Days;

            // Only readings of a day or less form blocks.
            var block = days > 1 ? default : BlockAt(place, interval);
            var count = Math.Max(1, block.Count);
            for (int i = 0, from = 0; i <= count; i++)
            {
                if (i == count || !holds(block.Count == 0 ? IntensityOf(reading) : IsAmount ? block[i] / days : block.Exactly(i)))
                {
                    if (i > from)
                    {
                        times.Add(new(After(reading, from), After(reading, i)));
                    }

                    from = i + 1;
                }
            }

            place += count;
        }

        return times;
    }

    private static DateTime After(Reading first, int count) => first.Time.Start.AddTicks(first.Time.Length.Ticks * count);

    private (Reading, int Count) Lump(int place, Interval within)
    {
        var reading = this[place];
        var block = BlockAt(place, within);
        if (block.Count < 2)
        {
            return (reading, 1);
        }

        var time = reading.Time with { End = After(reading, block.Count) };
        return (reading with { Time = time, Value = block.Sum() / (IsAmount ? 1 : block.Count) }, block.Count);
    }
}
