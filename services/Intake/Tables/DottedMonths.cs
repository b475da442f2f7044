using Cdm.Intake.Cells;

namespace Cdm.Intake.Tables;

/// <summary>A spreadsheet keeps 2023.10 as the number 2023.1, so only its neighbours tell October from January.</summary>
internal static class DottedMonths
{
    /// <summary>Null unless the text is such a month, and the row next to it shows which.</summary>
    /// <param name="previous">The period of the row above, if it has one.</param>
    /// <param name="firstCells">The column's first cells. They are asked for only if the row is the first.</param>
    public static When? Read(string text, When? previous, IEnumerable<string> firstCells)
    {
        if (!text.EndsWith(".1", StringComparison.Ordinal) || Dates.Read(text[..^2], default) is not { } year
            || year != Interval.Year(year.Start))
        {
            return null;
        }

        Interval[] months = [Interval.Month(year.Start), Interval.Month(year.Start.AddMonths(9))];
        var next = previous is null ? Dates.Read(firstCells.ElementAtOrDefault(1) ?? "", default) : null;
        return Array.FindAll(months, month => month.Start == previous?.Interval.End || month.End == next?.Start) is [var only]
            ? When.Of(only)
            : null;
    }
}
