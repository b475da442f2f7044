namespace Cdm.Calculation.Crediting;

/// <summary>Shares each crediting year's whole tonnes between the calendar years in which they were earned.</summary>
internal static class Vintages
{
    /// <param name="byCalendarYear">The same account with its years cut on 1 January. It is worked only if needed.</param>
    public static IEnumerable<Vintage> Of(Account account, Func<Account> byCalendarYear)
    {
        var cut = new Lazy<Account>(byCalendarYear);
        var tonnes = account.Period.Split(Interval.Year).ToDictionary(time => time.Start.Year, time => new Vintage
        {
            Year = time.Start.Year,
            Period = time.ToPeriod(),
            IssuableTco2E = 0,
        });
        foreach (var year in account.Years)
        {
            if (year.Credit.Issuable.Value is not (> 0 and var issuable))
            {
                continue;
            }

            // The earlier vintage is rounded down and the later takes the rest, so the two add up exactly.
            var earlier = year.Time.Split(Interval.Year) is [var first, var second]
                ? (int)(issuable * ShareOf(first, second, cut.Value) + 1e-6)
                : 0;
            tonnes[year.Time.Start.Year].IssuableTco2E += earlier;
            tonnes[year.Time.LastDay.Year].IssuableTco2E += (int)issuable - earlier;
        }

        return tonnes.Values;
    }

    private static double ShareOf(Interval first, Interval second, Account cut)
    {
        var a = Earned(first);
        var b = Earned(second);
        return a + b > 0 ? a / (a + b) : first.Days / (first.Days + second.Days);

        double Earned(Interval time) =>
            Math.Max(0, cut.Reductions.Where(part => time.Contains(part.Time)).Sum(part => part.Reduction.Number));
    }
}
