namespace Cdm.Presentation.Results;

/// <summary>One balance of one plant, treatment or meter, in each of the periods for which it was struck.</summary>
public sealed record BalanceRecord(IReadOnlyList<Balance> Periods)
{
    /// <summary>The period that speaks for all: an open one, or else an unknown one, or else the nearest to its limit.</summary>
    public Balance Worst => Periods.OrderBy(RankOf).ThenByDescending(ShareOfLimit).First();

    /// <summary>The open ones first, and then the unknown.</summary>
    public static List<BalanceRecord> AllOf(Assessment assessment) =>
    [
        .. assessment.Balances.GroupBy(balance => (balance.Code, balance.Title, balance.Subject, balance.Tolerance))
            .Select(periods => new BalanceRecord([.. periods]))
            .OrderBy(record => RankOf(record.Worst)),
    ];

    public static string StateOf(Balance balance, Catalogue catalogue) => balance.State switch
    {
        BalanceState.Closed => catalogue.Words("Closed"),
        BalanceState.Open => catalogue.Words("Open"),
        _ => catalogue.Words("Unknown"),
    };

    private static int RankOf(Balance balance) => balance.State switch
    {
        BalanceState.Open => 0,
        BalanceState.Closed => 2,
        _ => 1,
    };

    private static double? ShareOfLimit(Balance balance) => balance.Amount?.Value?.Value / balance.Limit?.Value?.Value;
}
