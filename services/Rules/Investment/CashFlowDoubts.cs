namespace Cdm.Rules.Investment;

/// <summary>The ways to lower a project's return, or to raise its baseline's, that leave every revenue in place.</summary>
internal static class CashFlowDoubts
{
    // Our own estimates. A plant that makes energy commonly costs 4% to 12% of its investment a year, and is built in two years.
    private const double HighestUsualCosts = 0.25;
    private const int LongestBuilding = 4;

    /// <summary>For a project that makes energy.</summary>
    /// <param name="year">A year in which it runs.</param>
    public static Judgement RunningCostsAreUsual(Scenario project, int year)
    {
        var costs = -project.Payments
            .Where(payment => payment.IsRecurringCost && payment.FallsIn(year))
            .Sum(payment => payment.Amount);
        var investment = -project.Outlays.Sum(payment => payment.Total);
        return investment > 0 && costs > HighestUsualCosts * investment
            ? Met($"The running costs are {costs / investment:P0} of the investment a year, which is unusually much.")
                .AsReservation()
            : NoDoubt;
    }

    /// <param name="opening">The first year with a revenue from energy.</param>
    public static Judgement OpensSoon(Scenario project, int opening)
    {
        var wait = opening - project.Outlays.Min(payment => (int?)payment.First);
        return wait > LongestBuilding
            ? Met($"The plant earns nothing for {wait} years after its investment starts, which is unusually long.")
                .AsReservation()
            : NoDoubt;
    }

    /// <summary>A fee for taking the waste is paid in every scenario. Another revenue may really be lost.</summary>
    public static Judgement BaselineEarnsNoMore(Scenario project, IEnumerable<Scenario> rivals)
    {
        var doubts =
            from option in Scenario.OptionsIn(rivals).Except(project.Parts)
            where option.Stated.CurrentPractice
            from revenue in option.CashFlow.Payments.Where(payment => payment.IsRevenue).GroupBy(payment => payment.Heading)
            where revenue.Key != CashFlowKind.ResidualValue
            let kept = BestYear(project.Payments.Where(payment => payment.Heading == revenue.Key))
            where BestYear(revenue) > kept
            select Lost(option, revenue.Key, isLeftOut: kept == 0);
        return NoDoubt.Provided(doubts);
    }

    // Totals would differ by the years in which the plant is being built.
    private static double BestYear(IEnumerable<Payment> revenues) => Payment.YearsOf(revenues)
        .Select(year => revenues.Where(payment => payment.FallsIn(year)).Sum(payment => payment.Amount))
        .DefaultIfEmpty()
        .Max();

    private static Judgement Lost(Option today, CashFlowKind heading, bool isLeftOut)
    {
        var revenue = Variation.NameOf(heading);
        var lost = Met($"{today.Code} is today's practice, and earns more from {revenue} than the project does.")
            .ChangedBy($"Count the same revenues in every alternative that earns them.");
        return heading == CashFlowKind.GateFees && isLeftOut
            ? lost with { Outcome = Outcome.EvidenceMissing }
            : lost.AsReservation();
    }
}
