using System.Text.RegularExpressions;

namespace Cdm.Vocabulary;

/// <summary>Tells a reference to a document from the words that people write while they have none.</summary>
public static partial class References
{
    /// <summary>Whether a text names something that a verifier could ask to see. "TBD", "n/a" and "待定" do not.</summary>
    public static bool IsGiven(string? reference) =>
        reference is not null && reference.Count(char.IsLetterOrDigit) >= 2
        && !Placeholder().IsMatch(reference) && !Promise().IsMatch(reference);

    /// <summary>Whether evidence names a document, and is not marked as assumed.</summary>
    public static bool IsGiven(Evidence? evidence) => evidence is { Assumed: false } && IsGiven(evidence.Reference);

    /// <summary>Whether a text says that what it stands for is yet to come, as "TBD" and "not validated yet" do.</summary>
    public static bool IsPromise(string text) => Promise().IsMatch(text);

    // The whole text says nothing.
    [GeneratedRegex(
        @"^\W*(n\W?a|nil|null|none|no|yes|ok|true|false|x+|0+|unknown|not (available|applicable|known|given|yet( \w+)?)"
        + @"|missing|later"
        + @"|pending|awaited|assumed|estimated?|guess|dummy|test|reference|ref|source|see (above|below|attached)|coming soon"
        + @"|none yet|no (source|reference|document)|无|無|暂无|暫無|没有|沒有|未知|不详|不詳|不适用|不適用)\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Placeholder();

    // Some of the text says that the document is yet to come.
    [GeneratedRegex(
        @"\b(t\.?b\.?[dca]|to-?do|fixme|placeholder|lorem ipsum|forthcoming|to follow|to come|in preparation"
        + @"|(to|will) be (determined|decided|confirmed|provided|added|advised|announced|supplied|submitted"
        + @"|completed|defined|done))\b"
        + @"|^\W*(not|no)( \w+){1,2} yet\W*$|^\W*(not (yet )?|un)validated\W*$"
        + @"|^\W*(under validation|(validation )?in progress)\W*$"
        + @"|\b(pending|awaited)\W*$|^\W*(pending|awaiting)\b|^\s*<[^>]*>\s*$|待定|待补|待補|待确认|待確認|待提供|待查|后补|後補",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Promise();
}
