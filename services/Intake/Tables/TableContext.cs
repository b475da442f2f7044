using Cdm.Intake.Cells;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Options;

namespace Cdm.Intake.Tables;

/// <summary>What each step in reading one text file or sheet needs: the project's word on it, and a place for remarks.</summary>
internal sealed record TableContext(ReadingContext Project, TableNames Names, Remarks Remarks)
{
    public ReadingOptions Options => Project.Options;

    public TablePlace Place => Names.Place;

    /// <summary>Whether a row lies outside the assessed days, however long its date may turn out to stand for.</summary>
    public bool IsOutsidePeriod(When when)
    {
        if (Project.AssessedDays is not { } assessed)
        {
            return false;
        }

        // A stamp may stand for the day after it, and the first or last of a month for that month.
        var start = when.Start;
        var reach = when.IsStamp ? new Interval(start, start.AddDays(1)) : when.Interval;
        var isDate = when.IsDay || (when.IsStamp && when.IsMidnight);
        if (isDate && (start.Day == 1 || reach.End.Day == 1))
        {
            reach = Options.DateSpan == DateSpan.Year ? Interval.Year(start) : Interval.Month(start);
        }

        return !reach.Overlaps(assessed);
    }

    /// <summary>Refuses a bad cell, unless it lies outside the assessed days. There it is only noted.</summary>
    /// <returns>Whether it is refused.</returns>
    public bool RefuseWithinPeriod(When when, Spot spot, ReadOnlySpan<char> text, Phrase fault)
    {
        if (IsOutsidePeriod(when))
        {
            Remarks.Excuse(spot, text);
            return false;
        }

        Remarks.Refuse(spot, text, fault);
        return true;
    }

    /// <summary>Suggests an entry for a column, under an option that is given column by column.</summary>
    public void Suggest(string option, Heading column, string value, Layout? layout = null)
    {
        var isUnique = layout is null || layout.Columns.Count(other => other.Text == column.Text) <= 1;
        Project.Suggestions.Add(option, ColumnKey.For(column, Place, isUnique), value);
    }
}
