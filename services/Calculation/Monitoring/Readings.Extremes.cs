namespace Cdm.Calculation.Monitoring;

// The highest and the lowest readings of the crediting year.
internal sealed partial class Readings
{
    /// <summary>The highest level, or the highest amount in a day.</summary>
    public Term Highest(Channel channel) => Sum(Meters(channel), meter => Extreme(meter, highest: true));

    /// <summary>The lowest level, or the lowest amount in a day.</summary>
    public Term Lowest(Channel channel) => Sum(Meters(channel), meter => Extreme(meter, highest: false));

    private Term Extreme(Channel channel, bool highest)
    {
        if (Find(channel) is not { } log)
        {
            return channel.Parameter.Aggregation == Aggregation.Amount
                ? Missing(channel) / ReadingTerms.Days(days, days.Days)
                : Missing(channel);
        }

        List<Interval> times = [];
        foreach (var reading in log.In(_year))
        {
            // Readings come in order, so those of one day come together.
            var time = TimeOf(reading);
            if (times.Count == 0 || times[^1] != time)
            {
                times.Add(time);
            }
        }

        if (times.Count > ReadingTerms.Few)
        {
            times = [times.MaxBy(time => (highest ? 1 : -1) * ValueIn(time))];
        }

        var terms = times.ConvertAll(time => log.IsAmount
            ? data.Terms.Amount(log, time, null) / ReadingTerms.Days(time, time.Days)
            : data.Terms.Level(log, time));
        return highest ? Formula.Highest(terms) : Formula.Lowest(terms);

        // Amounts for less than a day are judged by their day's total.
        Interval TimeOf(Reading reading) => log.IsAmount && reading.Time.Days < 1
            ? Interval.Between(reading.Time.Start.Date, reading.Time.Start.Date)
            : reading.Time;

        double ValueIn(Interval time) => log.In(time).Sum(reading => reading.Value) / (log.IsAmount ? time.Days : 1);
    }
}
