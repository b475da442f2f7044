using static System.FormattableString;

namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>The parts into which a baseline divides its sludge or its manure.</summary>
internal static class Shares
{
    // Three thirds may be written as 33.3% each. More than the whole would earn credits, so nothing is allowed above.
    private const double Least = 99.9 - 1e-9, Most = 100 + 1e-9;

    /// <summary>The stated shares. A single system need not state that it takes the whole.</summary>
    /// <exception cref="BadInputException">They do not add up to 100%.</exception>
    public static List<Term> Of(Year y, IReadOnlyList<Fact<Quantity>> stated, string symbol, Clause clause)
    {
        if (stated is [{ IsStated: false }])
        {
            return [1];
        }

        List<Term> shares =
            [.. stated.Select((share, i) =>
                y.Stated(share, symbol, "Share of the baseline system", "%", clause, $"system-{i + 1}"))];
        return shares.Count > 0 && Sum(shares).Value is { } total and (< Least or > Most)
            ? throw new BadInputException(stated[^1].Path, Invariant($"The shares add up to {total:0.###}%. Expected 100%."))
            : shares;
    }
}
