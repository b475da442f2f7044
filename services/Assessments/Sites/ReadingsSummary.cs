using System.Text.Json;

namespace Cdm.Assessments.Sites;

/// <summary>
/// A period's readings without all that a copy can change at no cost: units, names, the order of rows and columns, and how
/// finely they are logged. Months let a daily log meet its own monthly totals. Days let it meet a part of its rows.
/// </summary>
/// <param name="Surroundings">The months of its whole calendar years if its own readings are few, and otherwise none.</param>
internal sealed record ReadingsSummary(List<Reading> Months, List<Reading> Days, List<Reading> Surroundings)
{
    // A farm that samples each quarter has too little in one quarter to be recognised by.
    private const int FewReadings = 24;

    public static ReadingsSummary Of(IEnumerable<Series> readings, Period period, IEnumerable<MonitoredParameter> parameters)
    {
        var known = parameters.DistinctBy(parameter => parameter.Name).ToDictionary(parameter => parameter.Name);
        known.Remove(Fingerprint.Claim);
        var credited = Interval.Of(period);
        var years = Interval.Year(credited.Start).Joined(Interval.Year(credited.LastDay));
        var months = new Tally(Interval.Month, credited);
        var days = new Tally(moment => Interval.Between(moment.Date, moment.Date), credited);
        var surroundings = new Tally(Interval.Month, years);
        foreach (var series in readings.Where(series => known.ContainsKey(series.Parameter)))
        {
            var parameter = known[series.Parameter];
            foreach (var sample in SamplesOf(series, parameter))
            {
                months.Add(series, parameter, sample);
                surroundings.Add(series, parameter, sample);
                if (sample.Period.Days <= 1)
                {
                    days.Add(series, parameter, sample);
                }
            }
        }

        var byMonth = months.ToReadings();
        return new ReadingsSummary(byMonth, days.ToReadings(), byMonth.Count < FewReadings ? surroundings.ToReadings() : []);
    }

    public static ReadingsSummary Unpack(byte[] packed) =>
        JsonSerializer.Deserialize<ReadingsSummary>(Gzip.Unpack(packed)) ?? throw new InvalidDataException("A site is damaged.");

    public byte[] Pack() => Gzip.Pack(JsonSerializer.SerializeToUtf8Bytes(this));

    private static IEnumerable<Sample> SamplesOf(Series series, MonitoredParameter parameter)
    {
        var unit = Unit.Of(parameter.Unit);
        if (ReadingScale.Of(unit, parameter.Aggregation, series.Unit) is not { } scale)
        {
            yield break;
        }

        foreach (var run in series.Runs)
        {
            var clock = RunClock.Of(run) ?? throw new InvalidDataException($"A stored reading has the period {run.Period}.");
            for (var i = 0; i < run.Values.Count; i++)
            {
                var period = clock[i];
                var isMean = parameter.Aggregation != Aggregation.Amount || (scale.IsRate && clock.IsStamped);
                var span = isMean ? new Interval(period.Start, period.Start.AddDays(1)) : period;

                // Two methodologies may read one parameter in different units.
                yield return new Sample(period, scale.Apply(run.Values[i], span) * unit.Scale, Weight: span.Days);
            }
        }
    }

    /// <param name="Weight">The days of an amount, which are none if it has only a time stamp. One for any other reading.</param>
    private readonly record struct Sample(Interval Period, double Value, double Weight);

    /// <summary>Adds up each column's samples by the month or the day in which they start, if they touch a window.</summary>
    private sealed class Tally(Func<DateTime, Interval> calendar, Interval window)
    {
        private readonly Dictionary<Cell, (double Sum, double Weight)> _cells = [];

        public void Add(Series series, MonitoredParameter parameter, Sample sample)
        {
            if (!window.Overlaps(sample.Period) && !window.Contains(sample.Period.Start))
            {
                return;
            }

            var cell = new Cell(calendar(sample.Period.Start), parameter.Aggregation, series.Parameter, series.Qualifier);
            var before = _cells.GetValueOrDefault(cell);
            _cells[cell] = (before.Sum + sample.Value, before.Weight + sample.Weight);
        }

        /// <summary>
        /// Row by row, with the levels before the amounts, so that a copy with larger amounts still has its levels side by side.
        /// A zero tells nothing of a site, and is left out.
        /// </summary>
        public List<Reading> ToReadings() =>
        [
            .. from cell in _cells
               let value = cell.Value.Sum / (cell.Value.Weight > 0 ? cell.Value.Weight : cell.Key.Period.Days)
               where double.IsNormal(value)
               orderby cell.Key.Period.Start, cell.Key.Aggregation descending, cell.Key.Parameter, value
               select new Reading(DateOnly.FromDateTime(cell.Key.Period.Start), cell.Key.Parameter, value),
        ];

        private readonly record struct Cell(Interval Period, Aggregation Aggregation, string Parameter, string Qualifier);
    }
}
