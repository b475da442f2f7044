using System.Globalization;

namespace Cdm.Intake.Cells;

/// <summary>
/// Reads the time stamps that are only digits: <c>202104151030</c>, Minguo's <c>1100415 1030</c>, and Unix time.
/// </summary>
internal static class PackedStamps
{
    private const int GregorianDay = 8, MinguoDay = 7;

    private static readonly long UnixEpoch = When.SecondsTo(DateTime.UnixEpoch);

    /// <summary>The time of day in a stamp that starts with a packed day. Null if the text is no such stamp.</summary>
    public static TimeOfDay? Read(ReadOnlySpan<char> text, out ReadOnlySpan<char> date)
    {
        date = text;
        var digits = text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length;

        // A time has an even number of digits, so the count shows which calendar the day is in.
        var dayLength = digits % 2 == 0 ? GregorianDay : MinguoDay;
        if (digits < dayLength || text.Length == dayLength || !IsDay(text[..dayLength], standsAlone: digits == dayLength))
        {
            return null;
        }

        var time = text[dayLength..].TrimStart("T _-");
        var isUtc = time.EndsWith('Z');
        if (TimeOfDay.ReadPacked(isUtc ? time[..^1] : time) is not { } seconds)
        {
            return null;
        }

        date = text[..dayLength];
        return new TimeOfDay(seconds, isUtc ? 0 : null);
    }

    /// <summary>
    /// Unix seconds or milliseconds, as <see cref="When.Seconds"/> counts them, in UTC. Null for anything else.
    /// </summary>
    public static long? ReadUnix(ReadOnlySpan<char> text)
    {
        var whole = text.IndexOf('.') is var point and >= 0 ? text[..point] : text;
        if (whole.Length is not (10 or 13)
            || !double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count))
        {
            return null;
        }

        // From 2033 on, Unix seconds start with 19 or 20, and a slip in a stamp such as 2021043110 must not pass for them.
        var seconds = (long)Math.Round(whole.Length == 13 ? count / 1000 : count);
        return seconds is >= 1_000_000_000 and < 1_990_000_000 ? seconds + UnixEpoch : null;
    }

    private static bool IsDay(ReadOnlySpan<char> digits, bool standsAlone)
    {
        var year = int.Parse(digits[..^4], CultureInfo.InvariantCulture);
        if (digits.Length == GregorianDay)
        {
            return year >= RunClock.EarliestYear;
        }

        // After Minguo 125, thirteen digits are more probably Unix milliseconds, which reached 126 in 2009.
        return standsAlone || year <= 125;
    }
}
