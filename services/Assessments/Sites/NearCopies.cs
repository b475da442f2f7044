namespace Cdm.Assessments.Sites;

/// <summary>
/// Tells whether two projects' readings are one record. It compares the dates and the parameters that both have, so a part of
/// the rows or of the columns is still a copy.
/// </summary>
internal static class NearCopies
{
    /// <summary>The most by which two readings can differ and be one. Rounding to three digits moves a value this much.</summary>
    public const double Tolerance = 0.005;

    // A steady column, such as methane's share, is within that at any two plants. So it is held to a part of its own range.
    private const double ShareOfRange = 0.05;
    private const double LeastTolerance = 0.0002;

    // Honest projects can have a few values in common, such as a design figure or a round number of animals.
    private const int FewestValues = 5;

    // They can also share a weather station and a city's survey of waste. They do not share three varying columns.
    private const int TellingColumns = 3;
    private const int ValuesOfATellingColumn = 6;

    public static bool Are(ReadingsSummary own, ReadingsSummary other)
    {
        var theirMonths = other.Surroundings.Count > 0 ? other.Surroundings : other.Months;
        return Are(own.Months, theirMonths) || Are(own.Surroundings, theirMonths) || Are(own.Days, other.Days);
    }

    // A copy may have been given another year's dates.
    private static bool Are(List<Reading> own, List<Reading> other)
    {
        var columns = own.GroupBy(reading => reading.Parameter).ToList();
        var theirs = other.ToLookup(reading => (reading.Day, reading.Parameter), reading => reading.Value);
        var shifts = YearsOf(own).SelectMany(_ => YearsOf(other), (from, to) => to - from).Distinct();
        return shifts.Any(years => AreOneRecord(
            [.. columns.Select(column => Compare([.. column], reading => theirs[(reading.Day.AddYears(years), column.Key)]))]));
    }

    private static bool AreOneRecord(List<Agreement> columns)
    {
        var shared = columns.FindAll(column => column.Compared > 0);
        var agreeing = shared.FindAll(column => 2 * column.Same >= column.Compared);
        var same = shared.Sum(column => column.Same);
        var isMostlyTheSame = same >= FewestValues
            && 2 * same > shared.Sum(column => column.Compared)
            && 2 * agreeing.Count > shared.Count
            && agreeing.Count >= Math.Min(2, columns.Count);
        return isMostlyTheSame || agreeing.Count(column => column.Same >= ValuesOfATellingColumn) >= TellingColumns;
    }

    private static Agreement Compare(List<Reading> column, Func<Reading, IEnumerable<double>> counterparts)
    {
        var range = column.Max(reading => reading.Value) - column.Min(reading => reading.Value);
        var values = column.Where(reading => counterparts(reading).Any()).GroupBy(reading => (float)reading.Value).ToList();
        return new Agreement(values.Count, values.Sum(repeats => repeats.Average(reading => IsShared(reading) ? 1.0 : 0.0)));

        bool IsShared(Reading reading) =>
            counterparts(reading).Any(other => Math.Abs(other - reading.Value) <= MarginOf(reading.Value, range));
    }

    private static double MarginOf(double value, double range)
    {
        var size = Math.Abs(value);
        return range == 0 ? Tolerance * size : Math.Clamp(ShareOfRange * range, LeastTolerance * size, Tolerance * size);
    }

    private static IEnumerable<int> YearsOf(List<Reading> readings) => readings.Select(reading => reading.Day.Year).Distinct();

    /// <summary>How many of a column's different values could be compared, and how many were the same.</summary>
    private readonly record struct Agreement(int Compared, double Same);
}
