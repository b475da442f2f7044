namespace Cdm.Calculation.Monitoring;

/// <summary>
/// Multiplies an amount by its levels reading by reading, where both are finer than a month. Each level comes out as
/// one weighted mean, so that the month's amount times its levels is exactly the sum of the readings' products.
/// </summary>
internal sealed class Pairing(ReadingTerms terms, Log amount, Interval time, Times? only)
{
    // The products of the levels so far, reading by reading. Null until a second level needs them.
    private List<double>? _earlier;

    /// <summary>Null if the level is only sampled now and then, so that the month is the finest step that both have.</summary>
    public Term? Weigh(Log level, bool isLast)
    {
        var tally = new Tally(level);
        var (unread, unreadTime, count, paired) = (0.0, TimeSpan.Zero, 0, 0);
        List<double>? products = isLast ? null : [];
        List<Reading> overlapping = [];
        var samples = level.In(time).GetEnumerator();
        var more = samples.MoveNext();
        foreach (var reading in amount.In(time))
        {
            // Only the last sample of the reading before can reach into this one.
            var reachesOver = overlapping.Count > 0 && overlapping[^1].Time.End > reading.Time.Start;
            overlapping.RemoveRange(0, overlapping.Count - (reachesOver ? 1 : 0));
            for (; more && samples.Current.Time.Start < reading.Time.End; more = samples.MoveNext())
            {
                if (samples.Current.Time.End > reading.Time.Start)
                {
                    overlapping.Add(samples.Current);
                    tally.Cite(samples.Current);
                }
            }

            var share = reading.ShareIn(time, only);
            var weight = reading.Value * share * (_earlier?[count] ?? 1);
            var (mean, covered) = (0.0, overlapping.Count > 0 && !level.IsUnbroken ? 1.0 : 0.0);
            foreach (var sample in overlapping)
            {
                mean += sample.Value / overlapping.Count;
                covered += level.IsUnbroken ? sample.Time.Within(reading.Time).Length / reading.Time.Within(time).Length : 0;
            }

            covered = covered > 1 - 1e-9 ? 1 : covered;
            foreach (var sample in overlapping)
            {
                tally.Add(sample, weight * covered / overlapping.Count);
            }

            unread += weight * (1 - covered);
            unreadTime += covered < 1 ? reading.Time.Length * share * (1 - covered) : TimeSpan.Zero;
            paired += overlapping.Count > 0 ? 1 : 0;
            products?.Add((_earlier?[count] ?? 1) * (overlapping.Count > 0 ? mean : level.Mean));
            count++;
        }

        if (tally.Weight <= 0 || (!level.IsUnbroken && paired * 2 <= count))
        {
            return null;
        }

        var first = _earlier is null;
        _earlier = products;
        var weighted = first ? terms.Weighted(level, time, amount, only, Weighted) : Weighted();
        var unreadShare = unread / (unread + tally.Weight);
        return level.IsUnbroken ? terms.WithGap(weighted, level, time, unreadShare, unreadTime, only)
            : unreadShare > 0 ? weighted * (1 - unreadShare) + terms.Level(level, time) * unreadShare
            : weighted;

        Term Weighted() => terms.Of(level, time, tally, tally.Weight, level.Channel.Parameter.Unit,
            $"The mean of {tally.Count:N0} readings, weighted by {amount.Channel.Name}.");
    }
}
