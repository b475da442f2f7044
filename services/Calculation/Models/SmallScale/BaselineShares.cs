namespace Cdm.Calculation.Models.SmallScale;

/// <summary>The shares in which a baseline divides its sludge or its manure among its systems.</summary>
internal sealed class BaselineShares(Year year, IReadOnlyList<Fact<Quantity>> stated, string symbol, Clause clause)
    : Equations(year)
{
    public IReadOnlyList<Fact<Quantity>> Facts => stated;

    /// <summary>A single system need not state that it takes the whole.</summary>
    public bool IsImplied => stated is [{ IsStated: false }];

    /// <summary>Each system's share, in the order in which the systems are listed.</summary>
    public List<Term> Shares => field ??= IsImplied ? [1] : [.. stated.Select(Share)];

    private Term Share(Fact<Quantity> share, int place) =>
        y.Stated(share, symbol, "Share of the baseline system", "%", clause, $"system-{place + 1}");
}
