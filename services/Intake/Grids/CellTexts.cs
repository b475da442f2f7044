using System.Globalization;

namespace Cdm.Intake.Grids;

/// <summary>Writes a workbook's numbers, dates and times as a clean CSV file has them, so that one reader serves both.</summary>
internal static class CellTexts
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <remarks>A spreadsheet keeps 15 digits, so the rest is the noise of binary fractions.</remarks>
    public static Cell Of(double number, bool isPercentage) =>
        new(isPercentage ? string.Create(Invariant, $"{number * 100:G15}%") : number.ToString("G15", Invariant), IsTyped: true);

    public static Cell Of(TimeSpan time) => new(string.Create(Invariant, $"{(int)time.TotalHours}:{time:mm\\:ss\\.fff}"));

    /// <param name="codes">What the cell's format shows: <c>h</c>, <c>d</c> and <c>m</c>, for hours, days and months.</param>
    public static Cell Of(DateTime date, string codes)
    {
        var seconds = (date.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond;
        date = new DateTime(seconds * TimeSpan.TicksPerSecond);
        return new Cell(date.ToString(PatternOf(date, codes), Invariant), IsTyped: !codes.Contains('h'));
    }

    // Excel turns 2021-04 into 1 April, and only the cell's format remembers that a month was meant.
    private static string PatternOf(DateTime date, string codes)
    {
        var showsTime = codes.Contains('h');
        var showsDay = codes.Contains('d');
        if (date.Year < 1905 && showsTime && !showsDay)
        {
            return "HH:mm:ss";
        }

        if (showsTime || date.TimeOfDay != TimeSpan.Zero)
        {
            return "s";
        }

        if (date.Day > 1 || showsDay)
        {
            return "yyyy-MM-dd";
        }

        return date.Month > 1 || codes.Contains('m') ? "yyyy-MM" : "yyyy";
    }
}
