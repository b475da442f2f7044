namespace Cdm.Calculation.Monitoring;

/// <summary>
/// Multiplies an amount by its levels reading by reading, where both are finer than a month. Each level comes out as
/// one weighted mean, so that the month's amount times its levels is exactly the sum of the readings' products.
/// </summary>
internal sealed class Pairing(ReadingTerms terms, Log amount, Interval time, Times? only)
{
    private readonly Slice _readings = amount.In(time);

    // The products of the levels so far, reading by reading. Null until a second level needs them.
    private double[]? _earlier;

    /// <summary>Null if the level is only sampled now and then, so that the month is the finest step that both have.</summary>
    public Term? Weigh(Log level, bool isLast)
    {
        var walk = new Walk(amount, level, _readings.First, _earlier, isLast ? null : new double[_readings.Count]);
        foreach (var part in only?.Within(time) ?? [time])
        {
            walk.Through(part);
        }

        var tally = walk.Tally;
        if (tally.Weight <= 0 || (!level.IsUnbroken && walk.Paired <= walk.Unpaired))
        {
            return null;
        }

        var weighted = _earlier is null ? terms.Weighted(level, time, amount, only, Weighted) : Weighted();
        _earlier = walk.Products;
        var unread = walk.Unread / (walk.Unread + tally.Weight);
        if (level.IsUnbroken)
        {
            return terms.WithGap(weighted, level, time, unread, walk.UnreadTime, only);
        }

        return unread > 0 ? ReadingTerms.Blend(weighted, terms.Level(level, time), unread) : weighted;

        Term Weighted() => terms.Of(level, time, tally, tally.Weight, level.Channel.Parameter.Unit,
            $"The mean of {tally.Count:N0} readings, weighted by {amount.Channel.Name}.");
    }

    /// <summary>One level's samples, each weighted by the amount that it stands for.</summary>
    /// <param name="first">The place in its log of the reading that <paramref name="earlier"/> starts with.</param>
    private sealed class Walk(Log amount, Log level, int first, double[]? earlier, double[]? products)
    {
        private int _sample;

        public Tally Tally { get; } = new(level);

        public double[]? Products => products;

        public int Paired { get; private set; }

        public int Unpaired { get; private set; }

        /// <summary>The amount that no sample stands for.</summary>
        public double Unread { get; private set; }

        public TimeSpan UnreadTime { get; private set; }

        public void Through(Interval part)
        {
            var readings = amount.In(part);
            _sample = level.In(part).First;
            for (var place = readings.First; place < readings.First + readings.Count;)
            {
                var reading = amount[place];
                var window = reading.Time.Within(part);
                while (_sample < level.Count && level[_sample].Time.End <= window.Start)
                {
                    _sample++;
                }

                var taken = _sample < level.Count && level[_sample].Time == reading.Time ? InStep(place, part) : 0;
                place += taken > 0 ? taken : Alone(place, reading, window);
            }
        }

        // Two columns of one log: each reading has the sample beside it.
        private int InStep(int place, Interval part)
        {
            Block amounts = amount.BlockAt(place, part), levels = level.BlockAt(_sample, part);
            var count = Math.Min(amounts.Count, levels.Count);
            var weight = 0.0;
            var sum = 0.0;
            for (var i = 0; i < count; i++)
            {
                var before = earlier?[place - first + i] ?? 1;
                weight += amounts[i] * before;
                sum += amounts[i] * before * levels[i];
                products?[place - first + i] = before * levels[i];
            }

            if (count > 0)
            {
                Tally.Add(sum, weight);
                Tally.Cite(_sample, count);
                Paired += count;
                _sample += count;
            }

            return count;
        }

        private int Alone(int place, Reading reading, Interval window)
        {
            var count = 0;
            var sum = 0.0;
            var read = TimeSpan.Zero;
            for (; _sample + count < level.Count && level[_sample + count] is var next && next.Time.Start < window.End; count++)
            {
                sum += next.Value;
                read += next.Time.Within(window).Length;
            }

            // A sample stands for all of a reading that it touches, but an instrument's log only for its own time.
            read = count > 0 && !level.IsUnbroken ? window.Length : read;
            var before = earlier?[place - first] ?? 1;
            var perTick = reading.Value * before / reading.Time.Length.Ticks;
            for (var i = 0; i < count; i++)
            {
                Tally.Add(level[_sample + i], perTick * read.Ticks / count);
                Tally.Cite(_sample + i);
            }

            Unread += perTick * (window.Length - read).Ticks;
            UnreadTime += window.Length - read;
            Paired += count > 0 ? 1 : 0;
            Unpaired += count > 0 ? 0 : 1;
            products?[place - first] = before * (count > 0 ? sum / count : level.Mean);
            return 1;
        }
    }
}
