namespace Cdm.Calculation.Monitoring;

/// <summary>
/// Shares that should make a whole, and miss it by a little. Nobody can tell which of them is wrong, so the difference is put
/// where it gives the fewest credits.
/// </summary>
internal static class NearlyWholeShares
{
    /// <summary>The totals that are settled, in percent. Any other is a mistake for the project to mend.</summary>
    public static readonly Limits Settleable = (95, 105);

    /// <summary>The shares, each with its part of the difference. They stay as stated unless they are to be settled.</summary>
    /// <param name="name">What a finding calls them together.</param>
    /// <param name="rounded">The totals, in percent, that rounding alone explains.</param>
    public static List<Term> Settled(Year y, string name, Interval time, List<(string Name, Term Share)> stated, Limits rounded)
    {
        var total = y.AsRead(Sum(stated, one => one.Share).In("%"));
        if (rounded.Contains(total) || !Settleable.Contains(total))
        {
            return stated.ConvertAll(one => one.Share);
        }

        return stated.ConvertAll(one => one.Share + PartOfDifference(one.Name, y.AsRead(one.Share.In("%"))));

        Term PartOfDifference(string part, double percent)
        {
            var most = Math.Max(100 - total, -percent);
            var label = new Label("settled", "Part of what the shares miss 100% by", default, part, time);
            var from = new Provenance(OriginKind.Adjustment, $"{name} ({part})")
            {
                Note = $"The shares do not add up to 100%. The difference is put where it gives the fewest credits.",
            };
            var key = new DoubtKey(DoubtKind.Share, name, time, part);
            return y.Doubts.Between(key, (Math.Min(most, 0), 0, Math.Max(most, 0)), "%", label, from, time.Length);
        }
    }

    /// <summary>Whether shares leave out more than rounding explains.</summary>
    public static bool FallShort(Year y, IEnumerable<Term> stated, Limits rounded) =>
        y.AsRead(Sum(stated).In("%")) is var total && total < rounded.Least && !rounded.Contains(total);

    /// <summary>Gives each difference to the shares in which it costs the most, as far as each can take it.</summary>
    /// <param name="slope">How the reduction changes with a doubt.</param>
    public static Dictionary<DoubtKey, double> Allot(Doubts doubts, Func<Doubt, double> slope)
    {
        Dictionary<DoubtKey, double> allotted = [];
        var shares = doubts.All.Where(doubt => doubt.Key.Kind == DoubtKind.Share);
        foreach (var whole in shares.GroupBy(doubt => (doubt.Key.Name, doubt.Key.Time)))
        {
            var direction = whole.Any(doubt => doubt.High > 0) ? 1 : -1;

            // The largest share has room for all of the difference.
            var left = whole.Max(doubt => doubt.High - doubt.Low);
            foreach (var doubt in whole.OrderBy(doubt => direction * slope(doubt)))
            {
                var part = direction * slope(doubt) < 0 ? Math.Min(left, doubt.High - doubt.Low) : 0;
                allotted[doubt.Key] = part == 0 ? 0 : direction * part;
                left -= part;
            }
        }

        return allotted;
    }
}
