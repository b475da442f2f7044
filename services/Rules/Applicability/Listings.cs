namespace Cdm.Rules.Applicability;

/// <summary>Tests of a field that lists options.</summary>
internal static class Listings
{
    /// <summary>Every item is one that is allowed. An empty list lacks evidence.</summary>
    public static Judgement AreAmong<T>(this IReadOnlyList<Fact<T>> items, string path, params T[] allowed)
        where T : struct, Enum
    {
        if (items.Count == 0 || items.Any(item => !item.IsStated))
        {
            return Missing(path);
        }

        var barred = items.Where(item => !allowed.Contains(item.Value)).ToList();
        var list = string.Join(", ", allowed.Select(one => one.Written()));
        return (barred.Count == 0
            ? Met($"Each of these is allowed: {string.Join(", ", items)}.").ChangedBy($"Anything but these would fail: {list}.")
            : NotMet($"These are not allowed: {string.Join(", ", barred)}.").ChangedBy($"Only these are allowed: {list}."))
                .Citing(items);
    }
}
