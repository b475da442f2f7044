using Cdm.Intake.Text;

namespace Cdm.Intake.Cells;

/// <summary>Reads the periods of one table: dates, time stamps and Excel's serial numbers.</summary>
/// <param name="latestYear">A year of two digits that would come after this one is Buddhist.</param>
/// <param name="headerZone">What the header has in brackets, as in <c>Time (UTC)</c>. It holds for stamps with no zone.</param>
internal sealed class PeriodReader(ReadingOptions options, int latestYear, string headerZone = "")
{
    // Excel counts days from 30 December 1899. No date that is written with five digits falls among these.
    private const int FirstSerial = 32_874, LastSerial = 73_415;

    private readonly DateColumn _dates = new(options.DateOrder, latestYear);
    private readonly int? _siteOffset = Zones.OffsetOf(options.UtcOffset);
    private readonly int? _headerOffset = Zones.OffsetOf(headerZone, Zones.OffsetOf(options.UtcOffset));
    private Witness? _firstWithOffset, _otherOffset, _typed;
    private int _lowestOffset, _highestOffset;
    private bool _typedAboveTwelve;

    /// <summary>The stamps are in summer time and in winter time, and are taken as written.</summary>
    public bool ShowsClockChange => _highestOffset - _lowestOffset == TimeOfDay.Hour;

    /// <summary>A spreadsheet's count of days. Null for any other text.</summary>
    public static When? ReadSerial(ReadOnlySpan<char> text)
    {
        var hasFiveDigits = text.Length == 5 || (text.Length > 6 && text[5] is '.' or ',');
        var serial = hasFiveDigits ? Numeral.Read(text, text.Contains(',') ? ',' : '.') ?? 0 : 0;
        if (serial is < FirstSerial or >= LastSerial + 1)
        {
            return null;
        }

        var stamp = When.Stamp((long)Math.Round((serial - FirstSerial) * When.SecondsInDay));
        return double.IsInteger(serial) ? stamp?.AsDay() : stamp;
    }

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
        if (ReadSerial(text) is { } serial)
        {
            return serial;
        }

        isSerial = isTyped;
        if (text.IsEmpty)
        {
            return null;
        }

        var time = TimeOfDay.Read(text, out var date, _siteOffset) ?? PackedStamps.Read(text, out date);
        if (time is null && PackedStamps.ReadUnix(text) is { } unix)
        {
            return When.Stamp(unix + Shift(0, text, spot));
        }

        var when = _dates.Read(time is null ? text : date, spot);
        if (when is null && time is null)
        {
            time = TimeOfDay.ReadHour(text, out date, _siteOffset);
            when = time is null ? null : _dates.Read(date, spot);
        }

        if (when is not { } days)
        {
            var plain = UnusualStamps.InUsualForm(text);
            return text.SequenceEqual(plain) ? null : Read(plain, isTyped, spot, out isSerial);
        }

        if (isTyped && days.IsDay)
        {
            _typed ??= new Witness(spot, text.ToString());
            _typedAboveTwelve |= days.Start.Day > 12;
        }

        if (time is not { } clock)
        {
            return days;
        }

        var shift = (clock.Offset ?? _headerOffset) is { } offset ? Shift(offset, text, spot) : 0;
        return days.IsDay ? When.Stamp(days.Seconds + clock.Seconds + shift) : null;
    }

    /// <summary>What was expected in place of a text that is no period.</summary>
    public Phrase Expected(string text)
    {
        if (text.Length == 0)
        {
            return Phrases.Of($"Expected the row's period. If the row is a total, write Total here.");
        }

        if (text[0] is '=' or '#')
        {
            return NumberReader.Broken(text);
        }

        const int From = RunClock.EarliestYear, To = RunClock.LatestYear;
        return _dates.Conflict(TimeOfDay.Read(text, out var date) is null ? text : date.ToString()) ?? Phrases.Of(
            $"Expected a period that exists, from {From} to {To}, such as 2021, 2021-04, 2021-04-15 or 2021-04-15 10:30.");
    }

    /// <summary>Reports what the whole column leaves in doubt.</summary>
    public void Conclude(Remarks remarks)
    {
        if (_dates.Doubt is var (cell, readings))
        {
            var choices = Phrases.List(readings.Select(days => Phrases.Literal(days.ToString())), " or ");
            remarks.Refuse(
                cell,
                $"This can be {choices}, and no date in the column tells which.",
                $"Set reading_options.date_order to day_first, month_first or year_first.");
            remarks.Suggestions.Choose("date_order", "day_first | month_first | year_first");
        }
        else if (_dates.FirstBuddhist is var (buddhist, days))
        {
            remarks.Inform("YEARS_READ_AS_BUDDHIST",
                $"In {remarks.Table}, years of two digits are Buddhist: {buddhist.Text} is read as {days}.");
        }

        if (_typed is not null && !_typedAboveTwelve && _dates.HasOrderedText)
        {
            remarks.Refuse(
                _typed,
                $"Some dates of the column are text, and Excel has converted only those that it could read with day and month swapped.",
                $"Enter the column again, with the year first.");
        }

        ConcludeOffsets(remarks);
    }

    private void ConcludeOffsets(Remarks remarks)
    {
        if (_firstWithOffset is null || ShowsClockChange)
        {
            return;
        }

        if (_otherOffset is not null)
        {
            remarks.Refuse(
                _otherOffset,
                $"Its offset from UTC is not that of cell {_firstWithOffset.Spot}.",
                $"Set reading_options.utc_offset to that of the site's clock, such as \"+08:00\".");
            remarks.Suggestions.Choose("utc_offset", "\"+08:00\"");
        }
        else if (_lowestOffset == 0)
        {
            remarks.Warn("TIMES_IN_UTC",
                $"The time stamps of {remarks.Table} are in UTC, and are taken as the site's own time.",
                $"If they are not, set reading_options.utc_offset.");
        }
    }

    // The seconds that move a stamp to the site's clock.
    private int Shift(int offset, ReadOnlySpan<char> text, in Spot spot)
    {
        if (_siteOffset is { } site)
        {
            return site - offset;
        }

        if (_firstWithOffset is null)
        {
            _firstWithOffset = new Witness(spot, text.ToString());
            _lowestOffset = _highestOffset = offset;
        }
        else if (offset < _lowestOffset || offset > _highestOffset)
        {
            _otherOffset = new Witness(spot, text.ToString());
            _lowestOffset = Math.Min(_lowestOffset, offset);
            _highestOffset = Math.Max(_highestOffset, offset);
        }

        return 0;
    }
}
