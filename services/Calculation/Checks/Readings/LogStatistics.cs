namespace Cdm.Calculation.Checks;

/// <summary>A column's typical values: a level as it is, and an amount by the day.</summary>
internal static class LogStatistics
{
    /// <summary>A few days' grace lets a meter be read on the nearest working day.</summary>
    public const int LongestMonthInDays = 34;

    // This many readings, evenly spread, give a long log's median.
    private const int MostForMedian = 2_000;

    extension(Log log)
    {
        /// <summary>Twice the value means twice as much, as it does not for a temperature in degrees Celsius.</summary>
        public bool HasRatios => log.Channel.Parameter.Unit.Offset == 0;

        /// <summary>The median of the readings above zero. Null if there are fewer than two.</summary>
        public double? MedianIn(Interval time)
        {
            var readings = log.In(time);
            var stride = readings.Count / MostForMedian + 1;
            List<double> values = new(readings.Count / stride + 1);
            for (var i = 0; i < readings.Count; i += stride)
            {
                values.Add(log.IntensityOf(readings[i]));
            }

            return MedianAboveZero(values);
        }

        /// <summary>The mean in a month or less. Null if nothing was read then, or one value stands for several months.</summary>
        public double? MeanIn(Interval time)
        {
            var total = 0.0;
            var weight = 0.0;
            foreach (var (_, reading, count) in log.Lumps(time))
            {
                if (count == 1 && reading.Time.Days > LongestMonthInDays)
                {
                    return null;
                }

                total += log.IsAmount ? reading.Value : reading.Value * count;
                weight += log.IsAmount ? reading.Time.Days : count;
            }

            return weight > 0 ? total / weight : null;
        }
    }

    /// <summary>Of two middle values the lower, so that one spike among two stands out. It sorts and thins the list.</summary>
    public static double? MedianAboveZero(List<double> values)
    {
        values.RemoveAll(value => value <= 0);
        values.Sort();
        return values.Count < 2 ? null : values[(values.Count - 1) / 2];
    }
}
