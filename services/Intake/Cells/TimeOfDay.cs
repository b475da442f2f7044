namespace Cdm.Intake.Cells;

/// <summary>
/// The time in a stamp, and the offset from UTC that follows it, both in seconds. Reading one allocates nothing.
/// </summary>
internal readonly record struct TimeOfDay(int Seconds, int? Offset)
{
    private const int Hour = 3_600, Noon = 12 * Hour;

    /// <summary>Takes a stamp apart. Null if the text does not end in a time.</summary>
    /// <param name="date">What comes before the time.</param>
    public static TimeOfDay? Read(ReadOnlySpan<char> text, out ReadOnlySpan<char> date)
    {
        date = text;
        var colon = text.IndexOf(':');
        if (colon < 0)
        {
            return ReadPacked(ref date);
        }

        var start = colon > 1 && char.IsAsciiDigit(text[colon - 2]) ? colon - 2 : colon - 1;
        if (start < 0 || (start > 0 && char.IsAsciiDigit(text[start - 1]))
            || Digits(text[start..colon]) is not (>= 0 and var hours))
        {
            return null;
        }

        var rest = text[colon..];
        if (Sixtieths(ref rest) is not (>= 0 and var minutes)
            || (rest is [':', ..] ? Sixtieths(ref rest) : 0) is not (>= 0 and var seconds))
        {
            return null;
        }

        seconds += (hours * Hour) + (minutes * 60);
        if (rest is ['.' or ',', >= '0' and <= '9' and var tenths, ..])
        {
            seconds += tenths >= '5' ? 1 : 0;
            rest = rest[1..].TrimStart("0123456789");
        }

        date = text[..start];
        date = date is [.. var day, >= '0' and <= '9', 'T' or 't' or ' '] ? date[..(day.Length + 1)] : date.TrimEnd(" ,_");
        if ((ChineseAfternoon(ref date) ?? Afternoon(ref rest)) is { } afternoon)
        {
            seconds = hours > 12 ? int.MaxValue : seconds - (hours == 12 ? Noon : 0) + (afternoon ? Noon : 0);
        }

        // A logger may call the end of a day 24:00.
        return seconds > 24 * Hour ? null
            : rest.IsEmpty ? new(seconds, null)
            : OffsetOf(rest) is { } offset ? new(seconds, offset)
            : null;
    }

    /// <summary>The seconds in <c>Z</c>, <c>+08:00</c>, <c>+0800</c> or <c>UTC+8</c>.</summary>
    public static int? OffsetOf(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text is "Z" or "z" or "UTC" or "GMT")
        {
            return 0;
        }

        text = text is ['U', 'T', 'C', ..] or ['G', 'M', 'T', ..] ? text[3..] : text;
        var (hours, minutes) = text switch
        {
            ['+' or '-', .. var whole, ':', _, _] => (Digits(whole), Digits(text[^2..])),
            ['+' or '-', _, _, _, _] => (Digits(text[1..3]), Digits(text[3..])),
            ['+' or '-', .. var whole] => (Digits(whole), 0),
            _ => (-1, 0),
        };
        return hours is >= 0 and <= 14 && minutes is >= 0 and < 60
            ? ((hours * Hour) + (minutes * 60)) * (text[0] == '-' ? -1 : 1)
            : null;
    }

    // 202104151030, 20210415103000 and 20210415T103000.
    private static TimeOfDay? ReadPacked(ref ReadOnlySpan<char> text)
    {
        var time = text.Length < 12 || text[..8].ContainsAnyExceptInRange('0', '9') ? [] : text[8..].TrimStart("T ");
        if (time.Length is not (4 or 6)
            || (Digits(time[..2]), Digits(time[2..4]), time.Length == 6 ? Digits(time[4..]) : 0)
                is not ( >= 0 and < 24 and var hours, >= 0 and < 60 and var minutes, >= 0 and < 60 and var seconds))
        {
            return null;
        }

        text = text[..8];
        return new((hours * Hour) + (minutes * 60) + seconds, null);
    }

    private static bool? ChineseAfternoon(ref ReadOnlySpan<char> date)
    {
        if (date is [.. var day, ('上' or '下') and var half, '午'])
        {
            date = day.TrimEnd();
            return half == '下';
        }

        return null;
    }

    private static bool? Afternoon(ref ReadOnlySpan<char> rest)
    {
        if (rest.TrimStart() is [('a' or 'A' or 'p' or 'P') and var letter, 'm' or 'M', .. var after])
        {
            rest = after;
            return letter is 'p' or 'P';
        }

        return null;
    }

    private static int Sixtieths(ref ReadOnlySpan<char> text)
    {
        var value = text.Length >= 3 ? Digits(text[1..3]) : -1;
        text = text[Math.Min(3, text.Length)..];
        return value < 60 ? value : -1;
    }

    private static int Digits(ReadOnlySpan<char> text) => text switch
    {
        [>= '0' and <= '9' and var ones] => ones - '0',
        [>= '0' and <= '9' and var tens, >= '0' and <= '9' and var ones] => ((tens - '0') * 10) + ones - '0',
        _ => -1,
    };
}
