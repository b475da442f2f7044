using System.Text;
using Cdm.Intake.Text;

namespace Cdm.Intake.Cells;

/// <summary>Reads the periods of one table: dates, time stamps and Excel's serial numbers.</summary>
internal sealed class PeriodReader(ReadingOptions options)
{
    // Excel counts days from 30 December 1899. No date that is written with five digits falls among these.
    private const int FirstSerial = 32_874, LastSerial = 73_415;

    private readonly DateColumn _dates = new(options.DateOrder);
    private readonly int? _siteOffset = TimeOfDay.OffsetOf(options.UtcOffset);
    private (int Seconds, Witness Cell)? _firstOffset;
    private Witness? _otherOffset, _typed;
    private bool _typedAboveTwelve;

    /// <summary>Whether the table must be read again. Asking resets it.</summary>
    public bool TakeSecondThoughts()
    {
        var reconsidered = _dates.IsReconsidered;
        _dates.IsReconsidered = false;
        return reconsidered;
    }

    /// <summary>Null if the text is no period.</summary>
    /// <param name="isSerial">The period is a count of days, which cannot tell a day from its midnight.</param>
    public When? Read(ReadOnlySpan<char> text, bool isTyped, in Spot spot, out bool isSerial)
    {
        isSerial = true;
        if (text.Length == 5 || (text.Length > 6 && text[5] is '.' or ','))
        {
            if (Numeral.Read(text, text.Contains(',') ? ',' : '.') is >= FirstSerial and < LastSerial + 1 and var serial)
            {
                var stamp = When.Stamp((long)Math.Round((serial - FirstSerial) * When.SecondsInDay));
                return double.IsInteger(serial) ? stamp?.AsDay() : stamp;
            }
        }

        isSerial = isTyped;
        var time = TimeOfDay.Read(text, out var date);
        var when = text.IsEmpty ? null : _dates.Read(time is null ? text : date, spot);
        if (when is not { } days)
        {
            return !Ascii.IsValid(text) && Typography.Plain(text) is var plain && !text.SequenceEqual(plain)
                ? Read(plain, isTyped, spot, out isSerial)
                : null;
        }

        if (isTyped && days.IsDay)
        {
            _typed ??= new Witness(spot, text.ToString());
            _typedAboveTwelve |= days.Start.Day > 12;
        }

        return time is not { } clock ? days
            : !days.IsDay ? null
            : When.Stamp(days.Seconds + clock.Seconds + (clock.Offset is { } offset ? Shift(offset, text, spot) : 0));
    }

    /// <summary>What was expected in place of a text that is no period.</summary>
    public string Expected(string text) =>
        text.Length == 0 ? "Expected the row's period. If the row is a total, write Total here."
        : text[0] is '=' or '#' ? NumberReader.Broken(text)
        : _dates.Conflict(TimeOfDay.Read(text, out var date) is null ? text : date.ToString())
        ?? $"Expected a period that exists, from {RunClock.EarliestYear} to {RunClock.LatestYear}, "
            + "such as 2021, 2021-04, 2021-04-15 or 2021-04-15 10:30.";

    /// <summary>Reports what the whole column leaves in doubt.</summary>
    public void Conclude(Remarks remarks)
    {
        if (_dates.Doubt is var (cell, readings))
        {
            remarks.Refuse(cell, $"This can be {string.Join(" or ", readings)}, and no date in the column tells which. "
                + "Set reading_options.date_order to day_first, month_first or year_first.");
        }

        if (_typed is not null && !_typedAboveTwelve && _dates.HasOrderedText)
        {
            remarks.Refuse(
                _typed, "Some dates of the column are text, and Excel has converted only those that it could read with day and "
                + "month swapped. Enter the column again, with the year first.");
        }

        if (_firstOffset is var (_, first) && _otherOffset is not null)
        {
            remarks.Refuse(_otherOffset, $"Its offset from UTC is not that of cell {first.Spot}. "
                + "Set reading_options.utc_offset to that of the site's clock, such as \"+08:00\".");
        }
        else if (_firstOffset is (0, _))
        {
            remarks.Warn("TIMES_IN_UTC",
                $"The time stamps of {remarks.Table} are in UTC, and are taken as the site's own time.",
                $"If they are not, set reading_options.utc_offset.");
        }
    }

    private int Shift(int offset, ReadOnlySpan<char> text, in Spot spot)
    {
        if (_siteOffset is { } site)
        {
            return site - offset;
        }

        _firstOffset ??= (offset, new Witness(spot, text.ToString()));
        _otherOffset ??= _firstOffset.Value.Seconds == offset ? null : new Witness(spot, text.ToString());
        return 0;
    }
}
