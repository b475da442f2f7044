namespace Cdm.Calculation.Models.SmallScale;

/// <summary>The shares in which a baseline divides its sludge or its manure among its systems.</summary>
internal sealed class BaselineShares(Year year, IReadOnlyList<Fact<Quantity>> stated, string symbol, Clause clause)
    : Equations(year)
{
    // Three thirds may be written as 33.3% each. More than the whole would earn credits, so nothing above it is rounding.
    private static readonly Limits Rounded = (99.9, 100);

    public IReadOnlyList<Fact<Quantity>> Facts => stated;

    /// <summary>A single system need not state that it takes the whole.</summary>
    public bool IsImplied => stated is [{ IsStated: false }];

    /// <summary>Each system's share, in the order in which the systems are listed.</summary>
    public List<Term> Shares => field ??= IsImplied ? [1] : Settled();

    /// <summary>The shares as the project states them, before any small difference from 100% is settled.</summary>
    public List<Term> AsStated => field ??= [.. stated.Select(Share)];

    private List<Term> Settled() => stated.Count == 0 ? [] : NearlyWholeShares.Settled(
        y, stated[0].Path.Split('[')[0], y.Time, [.. AsStated.Select((share, place) => ($"system-{place + 1}", share))], Rounded);

    private Term Share(Fact<Quantity> share, int place) =>
        y.Stated(share, symbol, "Share of the baseline system", "%", clause, $"system-{place + 1}");
}
