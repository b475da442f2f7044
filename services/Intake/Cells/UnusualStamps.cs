using System.Text.RegularExpressions;
using Cdm.Intake.Text;

namespace Cdm.Intake.Cells;

/// <summary>Rewrites the rarer forms of a time stamp, so that the reader of the usual ones can stay quick.</summary>
internal static partial class UnusualStamps
{
    private const int Longest = 100;

    public static string InUsualForm(ReadOnlySpan<char> written)
    {
        var text = Typography.Plain(written);
        if (text.Length > Longest)
        {
            return text;
        }

        text = DottedHalfOfDay().Replace(text, "$1m");
        text = WordForHours().Replace(text, "");
        text = ZoneAfterOffset().Replace(text, "");
        text = EndOfRange().Replace(text, "");
        return YearAfterTime().Replace(text, "${day} ${year} ${time}");
    }

    // 2:00 p.m.
    [GeneratedRegex(@"(?<=[0-9] ?)([ap])\. ?m\.?", RegexOptions.IgnoreCase)]
    private static partial Regex DottedHalfOfDay();

    // 08:00 hrs, 08:00 Uhr.
    [GeneratedRegex(@"(?<= [0-9]{1,2}(:?[0-9]{2}){0,2}) ?(hrs?\.?|hours|uhr)$", RegexOptions.IgnoreCase)]
    private static partial Regex WordForHours();

    // 02:00+01:00[Europe/Paris], 02:00:00 +0800 CST.
    [GeneratedRegex(@"(?<=:[0-9]{2}(\.[0-9]+)? ?[+-][0-9]{2}:?[0-9]{2}) ?[\[(]?[A-Za-z][A-Za-z/_ ]+[\])]?$")]
    private static partial Regex ZoneAfterOffset();

    // 08:00~16:00.
    [GeneratedRegex("(?<=:[0-9]{2}) ?[~至] ?[0-9]{1,2}:[0-9]{2}$")]
    private static partial Regex EndOfRange();

    // Tue Jan 03 02:00:00 EST 2023.
    [GeneratedRegex("^(?<day>[^:]+) (?<time>[0-9]{1,2}(:[0-9]{2})+( [A-Za-z]+)?) (?<year>[0-9]{4})$")]
    private static partial Regex YearAfterTime();
}
