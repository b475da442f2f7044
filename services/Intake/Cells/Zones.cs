namespace Cdm.Intake.Cells;

/// <summary>
/// Reads an offset from UTC, or the name of a time zone. No result depends on the machine's own table of zones.
/// </summary>
internal static class Zones
{
    private const int Hour = 3_600;

    private static readonly Dictionary<string, int> Named = Table(
        (0, "Z|UTC|GMT|Etc/UTC"),
        (1, "BST|CET|MEZ"),
        (2, "CEST|MESZ|EET|SAST"),
        (3, "EEST|TRT|Europe/Istanbul"),
        (5.5, "IST|India Standard Time|Asia/Kolkata|Asia/Calcutta"),
        (7, "ICT|WIB|Indochina Time|SE Asia Standard Time|Asia/Bangkok|Asia/Jakarta|Asia/Ho_Chi_Minh|Asia/Saigon"),
        (8, "WITA|MYT|SGT|HKT|PHT|China Standard Time|Taipei Standard Time|北京时间|中国标准时间|台北時間|台灣時間|台北標準時間"),
        (8, "Asia/Shanghai|Asia/Chongqing|Asia/Hong_Kong|Asia/Taipei|Asia/Kuala_Lumpur|Asia/Kuching|Asia/Singapore|Asia/Manila"),
        (9, "WIT|JST|KST|Asia/Tokyo|Asia/Seoul"),
        (10, "AEST"),
        (11, "AEDT"),
        (-3, "BRT|America/Sao_Paulo"),
        (-4, "EDT|Eastern Daylight Time"),
        (-5, "EST|CDT|Eastern Standard Time|Central Daylight Time"),
        (-6, "CST|MDT|Central Standard Time|Mountain Daylight Time"),
        (-7, "MST|PDT|Mountain Standard Time|Pacific Daylight Time|America/Phoenix"),
        (-8, "PST|AKDT|Pacific Standard Time"),
        (-9, "AKST"),
        (-10, "HST"));

    // These change their clocks, so each name tells only that the stamps are in the local time, near this offset.
    private static readonly Dictionary<string, int> Changing = Table(
        (0, "Europe/London|Europe/Dublin|Europe/Lisbon"),
        (1, "Europe/Amsterdam|Europe/Berlin|Europe/Brussels|Europe/Budapest|Europe/Copenhagen|Europe/Madrid|Europe/Oslo"),
        (1, "Europe/Paris|Europe/Prague|Europe/Rome|Europe/Stockholm|Europe/Vienna|Europe/Warsaw|Europe/Zurich"),
        (2, "Europe/Athens|Europe/Bucharest|Europe/Helsinki|Europe/Kyiv|Europe/Sofia"),
        (-5, "ET|Eastern Time|America/New_York|America/Toronto|US/Eastern"),
        (-6, "CT|Central Time|America/Chicago|US/Central"),
        (-7, "MT|Mountain Time|America/Denver|US/Mountain"),
        (-8, "PT|Pacific Time|America/Los_Angeles|America/Vancouver|US/Pacific"));

    /// <summary>
    /// The seconds in <c>Z</c>, <c>+08:00</c>, <c>+0800</c>, <c>UTC+8</c> or <c>ICT</c>. Null for anything else.
    /// </summary>
    /// <param name="site">The offset of the site's clock, if the project states it.</param>
    public static int? OffsetOf(ReadOnlySpan<char> text, int? site = null)
    {
        text = text.Trim(" ()[]");
        if (text.ContainsAnyInRange('0', '9'))
        {
            return text.StartsWith("UTC") || text.StartsWith("GMT") ? Signed(text[3..].TrimStart()) : Signed(text);
        }

        // CST is also China's and Taiwan's standard time, and PST that of the Philippines.
        if (text is "CST" or "PST" && site > 0)
        {
            return 8 * Hour;
        }

        if (Named.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var offset))
        {
            return offset;
        }

        if (!Changing.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var winter))
        {
            return null;
        }

        var local = site ?? winter;
        return local == winter || local == winter + Hour ? local : null;
    }

    private static int? Signed(ReadOnlySpan<char> text)
    {
        if (text.Length < 2 || text[0] is not ('+' or '-'))
        {
            return null;
        }

        var digits = text[1..];
        var hasMinutes = digits.Length > 3;
        var hours = TimeOfDay.NumberOf(hasMinutes ? digits[..^2].TrimEnd(':') : digits);
        var minutes = hasMinutes ? TimeOfDay.NumberOf(digits[^2..]) : 0;
        if (hours is < 0 or > 14 || minutes is < 0 or > 59)
        {
            return null;
        }

        var seconds = (hours * Hour) + (minutes * 60);
        return text[0] == '-' ? -seconds : seconds;
    }

    private static Dictionary<string, int> Table(params (double Hours, string Names)[] rows) =>
        rows.SelectMany(row => row.Names.Split('|'), (row, name) => KeyValuePair.Create(name, (int)(row.Hours * Hour)))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
}
