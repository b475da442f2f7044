using static System.FormattableString;

namespace Cdm.Calculation.Monitoring;

/// <summary>
/// Makes sure that no moment is counted twice. A repeated reading counts once, a log replaces a total that spans it,
/// and readings that contradict each other are refused.
/// </summary>
internal sealed class Overlaps(Channel channel, List<Finding> findings, List<InputProblem> problems)
{
    // A meter's total and the sum of its log never agree to the last digit.
    private const double Agreement = 0.01;

    private readonly List<Reading> _repeats = [], _totals = [];

    /// <summary>The stretches in order, with every overlap settled.</summary>
    public List<Stretch> Settle(List<Stretch> stretches)
    {
        List<Stretch> settled = [], cluster = [];
        var end = DateTime.MinValue;
        foreach (var stretch in stretches.OrderBy(stretch => stretch.Time.Start))
        {
            if (stretch.Time.Start >= end)
            {
                Flush();
            }

            cluster.Add(stretch);
            end = stretch.Time.End > end ? stretch.Time.End : end;
        }

        Flush();
        Report();
        return settled;

        void Flush()
        {
            settled.AddRange(cluster.Count <= 1 ? cluster : Untangle(cluster));
            cluster.Clear();
        }
    }

    private static Reading Only(Stretch single) => single[single.First];

    private List<Stretch> Untangle(List<Stretch> cluster)
    {
        // The longest first among those that start together, so that a total comes just before its parts.
        var readings = WithoutRepeats(cluster.SelectMany(stretch => stretch.Singles()).Select(Only)
            .OrderBy(reading => reading.Time.Start).ThenByDescending(reading => reading.Time.End));
        List<Stretch> kept = [];
        for (var i = 0; i < readings.Count; i++)
        {
            var reading = readings[i];
            var inside = readings.Skip(i + 1).TakeWhile(next => next.Time.Start < reading.Time.End).ToList();
            if (inside.Count == 0)
            {
                kept.Add(reading.Stretch);
            }
            else if (inside.FindIndex(next => !reading.Time.Contains(next.Time)) is var astride and >= 0)
            {
                problems.Add(inside[astride].Problem(
                    $"Its period, {inside[astride].Time}, overlaps {reading.Time} ({reading.Place})."));
            }
            else if (channel.Parameter.Aggregation == Aggregation.Amount)
            {
                SetAside(reading, inside);
            }
            else
            {
                kept.AddRange(Around(reading, inside));
            }
        }

        return [.. kept.OrderBy(stretch => stretch.Time.Start)];
    }

    private List<Reading> WithoutRepeats(IEnumerable<Reading> ordered)
    {
        List<Reading> readings = [];
        foreach (var reading in ordered)
        {
            if (readings is not [.., var last] || last.Time != reading.Time)
            {
                readings.Add(reading);
            }
            else if (Math.Abs(last.Value - reading.Value) <= 1e-9 * Math.Abs(last.Value))
            {
                _repeats.Add(reading);
            }
            else
            {
                problems.Add(reading.Problem(
                    $"{last.Place} gives another value for {reading.Time}. Keep one, or date each sample."));
            }
        }

        return readings;
    }

    private void SetAside(Reading total, List<Reading> inside)
    {
        var parts = inside.Where((part, i) => i + 1 == inside.Count || !part.Time.Overlaps(inside[i + 1].Time)).ToList();
        var sum = parts.Sum(part => part.Value);
        var whole = parts.Sum(part => part.Time.Length.Ticks) == total.Time.Length.Ticks;
        if (sum > total.Value * (1 + Agreement) || (whole && sum < total.Value * (1 - Agreement)))
        {
            problems.Add(total.Problem(Invariant(
                $"The shorter readings within {total.Time} add up to {sum:#,0.###} {channel.Parameter.Unit}. Keep one of the two.")));
        }

        _totals.Add(total);
    }

    // A level for a long period still stands for the months that have no samples of their own.
    private static IEnumerable<Stretch> Around(Reading level, List<Reading> inside)
    {
        var sampledMonths = inside.Select(sample =>
            new Interval(Interval.Month(sample.Time.Start).Start, Interval.Month(sample.Time.LastDay).End));
        return new Times("", sampledMonths).Outside(level.Time, "").Intervals.Select(rest => level.Stretch with { Cut = rest });
    }

    private void Report()
    {
        var clause = channel.Parameter.Clause.ToString();
        if (_repeats is [var repeat, ..])
        {
            findings.Add(Findings.Warning(Topic.Data, "READING_REPEATED", clause,
                $"Repeated readings of {channel.Name} are counted once: {_repeats.Count:N0}, the first at {repeat.Place}.")
                .About(channel.Name));
        }

        if (_totals is [var total, ..])
        {
            findings.Add(Findings.Warning(Topic.Data, "READINGS_OVERLAP", clause,
                $"Totals of {channel.Name} that span shorter readings are set aside: {_totals.Count:N0}, the first at {total.Place}. A gap in the shorter readings is not made good by a total.")
                .About(channel.Name));
        }
    }
}
