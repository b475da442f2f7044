namespace Cdm.Intake.Cells;

/// <summary>
/// The time in a stamp, and the offset from UTC that follows it, both in seconds. Reading one allocates nothing.
/// </summary>
internal readonly record struct TimeOfDay(int Seconds, int? Offset)
{
    public const int Hour = 3_600;

    private const int Noon = 12 * Hour;
    private const string Digits = "0123456789", HourSigns = "时時点點hH";

    /// <summary>Takes a stamp such as <c>2021-04-15 10:30</c> apart. Null if it does not end in a time with a colon.</summary>
    /// <param name="date">What comes before the time.</param>
    /// <param name="siteOffset">Tells which zone a name such as CST means.</param>
    public static TimeOfDay? Read(ReadOnlySpan<char> text, out ReadOnlySpan<char> date, int? siteOffset = null)
    {
        date = text;
        var colon = text.IndexOf(':');
        if (colon < 0)
        {
            return null;
        }

        if (ReadWholeMinute(text, colon) is { } minute)
        {
            date = text[..(colon - 3)];
            return minute;
        }

        var before = text[..colon];
        var rest = text[colon..];
        var hours = TakeLastNumber(ref before);
        var minutes = TakeSixtieths(ref rest);
        var seconds = rest.StartsWith(':') ? TakeSixtieths(ref rest) : 0;
        if (hours < 0 || minutes < 0 || seconds < 0)
        {
            return null;
        }

        seconds += (hours * Hour) + (minutes * 60) + TakeFraction(ref rest);
        date = before;
        return Complete(seconds, hours, ref date, rest, siteOffset);
    }

    /// <summary>
    /// The same for a time with no colon: <c>10</c>, <c>10时</c>, <c>10时30分</c>, <c>3 PM</c>, <c>10~11</c>, <c>10.30 น.</c>
    /// </summary>
    public static TimeOfDay? ReadHour(ReadOnlySpan<char> text, out ReadOnlySpan<char> date, int? siteOffset = null)
    {
        date = text;
        var clock = text.EndsWith("น.") ? text[..^2].TrimEnd() : text;
        var hasThaiMinutes = clock.Length < text.Length && clock.Length > 3 && clock[^3] == '.';
        var seconds = TakeLastPart(ref clock, '秒');
        var minutes = hasThaiMinutes ? TakeLastNumber(ref clock) : TakeLastPart(ref clock, '分');
        clock = hasThaiMinutes ? clock.TrimEnd('.') : clock;

        var rest = clock[(clock.LastIndexOfAnyInRange('0', '9') + 1)..];
        date = clock[..^rest.Length];
        var hours = TakeLastNumber(ref date);
        if (date.EndsWith('~') || date.EndsWith('-'))
        {
            // An hour that is written as a range is stamped by its start.
            var end = hours;
            date = date[..^1].TrimEnd(HourSigns);
            hours = TakeLastNumber(ref date);
            hours = (hours + 1) % 24 == end % 24 ? hours : -1;
        }

        var standsApart = date.IsEmpty || date[^1] is ' ' or 'T' or '_' or '日' or '午';
        if (hours < 0 || minutes is < 0 or > 59 || seconds is < 0 or > 59 || !standsApart)
        {
            return null;
        }

        rest = rest.Length == 1 ? rest.TrimStart(HourSigns) : rest;
        return Complete((hours * Hour) + (minutes * 60) + seconds, hours, ref date, rest, siteOffset);
    }

    /// <summary>The seconds in <c>HH</c>, <c>HHmm</c> or <c>HHmmss</c>. Null for anything else.</summary>
    public static int? ReadPacked(ReadOnlySpan<char> digits)
    {
        if (digits.Length is not (2 or 4 or 6))
        {
            return null;
        }

        var hours = NumberOf(digits[..2]);
        var minutes = digits.Length > 2 ? NumberOf(digits[2..4]) : 0;
        var seconds = digits.Length > 4 ? NumberOf(digits[4..]) : 0;
        var total = (hours * Hour) + (minutes * 60) + seconds;
        return hours >= 0 && minutes is >= 0 and < 60 && seconds is >= 0 and < 60 && total <= 24 * Hour ? total : null;
    }

    /// <summary>The value of one or two digits. It is -1 for anything else.</summary>
    public static int NumberOf(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > 2 || !char.IsAsciiDigit(text[0]) || !char.IsAsciiDigit(text[^1]))
        {
            return -1;
        }

        return text.Length == 1 ? text[0] - '0' : ((text[0] - '0') * 10) + text[1] - '0';
    }

    // The quick way for what most loggers write: a date that ends in a digit, a space or a T, and HH:mm or HH:mm:00.
    private static TimeOfDay? ReadWholeMinute(ReadOnlySpan<char> text, int colon)
    {
        var endsAfterMinutes = text.Length == colon + 3 || (text.Length == colon + 6 && text.EndsWith(":00"));
        if (!endsAfterMinutes || colon < 4 || text[colon - 3] is not (' ' or 'T') || !char.IsAsciiDigit(text[colon - 4]))
        {
            return null;
        }

        var hours = NumberOf(text.Slice(colon - 2, 2));
        var minutes = NumberOf(text.Slice(colon + 1, 2));
        return hours is >= 0 and < 24 && minutes is >= 0 and < 60 ? new((hours * Hour) + (minutes * 60), null) : null;
    }

    /// <param name="rest">What follows the time: AM or PM, a zone, or the end of a range.</param>
    private static TimeOfDay? Complete(
        int seconds, int hours, ref ReadOnlySpan<char> date, ReadOnlySpan<char> rest, int? siteOffset)
    {
        var isIso = date.Length > 1 && date[^1] is 'T' or 't' && char.IsAsciiDigit(date[^2]);
        date = isIso ? date[..^1] : date.TrimEnd(" ,_");
        if ((TakeChineseAfternoon(ref date) ?? TakeAfternoon(ref rest)) is { } isAfternoon)
        {
            if (hours > 12)
            {
                return null;
            }

            seconds = (seconds % Noon) + (isAfternoon ? Noon : 0);
        }

        // A logger may call the end of a day 24:00.
        if (seconds > 24 * Hour)
        {
            return null;
        }

        if (rest.IsEmpty || rest.Trim() is "น." || (!isIso && EndsRange(rest, seconds)))
        {
            return new(seconds, null);
        }

        return Zones.OffsetOf(rest, siteOffset) is { } offset ? new(seconds, offset) : null;
    }

    // In 10:00-11:00 the second time is no offset from UTC: it is at most an hour after the first.
    private static bool EndsRange(ReadOnlySpan<char> rest, int start)
    {
        rest = rest.TrimStart();
        var end = rest.TrimStart("-~ ");
        var colon = end.IndexOf(':');
        if (end.Length == rest.Length || colon < 0 || end.Length != colon + 3)
        {
            return false;
        }

        var hours = NumberOf(end[..colon]);
        var minutes = NumberOf(end[^2..]);
        var length = ((hours * Hour) + (minutes * 60) - start + (24 * Hour)) % (24 * Hour);
        return hours >= 0 && minutes >= 0 && length is > 0 and <= Hour;
    }

    private static bool? TakeChineseAfternoon(ref ReadOnlySpan<char> date)
    {
        if (date.Length < 2 || date[^1] != '午' || date[^2] is not ('上' or '下'))
        {
            return null;
        }

        var isAfternoon = date[^2] == '下';
        date = date[..^2].TrimEnd();
        return isAfternoon;
    }

    private static bool? TakeAfternoon(ref ReadOnlySpan<char> rest)
    {
        var word = rest.TrimStart();
        if (word.Length < 2 || word[0] is not ('a' or 'A' or 'p' or 'P') || word[1] is not ('m' or 'M')
            || (word.Length > 2 && word[2] == 'e'))
        {
            return null;
        }

        rest = word[2..];
        return word[0] is 'p' or 'P';
    }

    // The digits at the end of the text.
    private static int TakeLastNumber(ref ReadOnlySpan<char> text)
    {
        var start = text.Length;
        while (start > 0 && char.IsAsciiDigit(text[start - 1]))
        {
            start--;
        }

        var number = NumberOf(text[start..]);
        text = text[..start];
        return number;
    }

    // The 30 of 30分, or 0 if the text does not end in that sign.
    private static int TakeLastPart(ref ReadOnlySpan<char> text, char sign)
    {
        if (!text.EndsWith(sign))
        {
            return 0;
        }

        text = text[..^1];
        return TakeLastNumber(ref text);
    }

    // A colon and two digits.
    private static int TakeSixtieths(ref ReadOnlySpan<char> text)
    {
        var value = text.Length >= 3 ? NumberOf(text[1..3]) : -1;
        text = text[Math.Min(3, text.Length)..];
        return value < 60 ? value : -1;
    }

    // A fraction of a second, rounded to 0 or 1.
    private static int TakeFraction(ref ReadOnlySpan<char> text)
    {
        if (text.Length < 2 || text[0] is not ('.' or ',') || !char.IsAsciiDigit(text[1]))
        {
            return 0;
        }

        var rounded = text[1] >= '5' ? 1 : 0;
        text = text[1..].TrimStart(Digits);
        return rounded;
    }
}
