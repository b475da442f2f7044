namespace Cdm.Rules.Investment;

/// <summary>
/// Tests that a project's cash flow values all that it makes, for as long as it runs and is credited. Leaving a revenue out is
/// the easiest way to make a project look as if it needed credits.
/// </summary>
/// <param name="rivals">The other scenarios. Energy that the project saves may be a cost of theirs.</param>
internal sealed class Revenues(
    Scenario project, IEnumerable<Scenario> rivals, Fact<CreditingPeriod> period, Fact<string> currency)
{
    // Our own estimate: at less than this a year, energy would take over thirty years to repay the investment.
    private const double LeastUsualYield = 0.03;

    // TOOL27's shortest period of assessment, as we recall it. A shorter analysis needs the plant's residual value.
    private const int ShortestAnalysis = 10;

    public Judgement Cover(Products products) => All(
        products.Energy.Count > 0 ? OfEnergy(products) : DoesNotApply($"The project makes no energy."),
        products.Goods ? OfGoods() : DoesNotApply($"The project makes no goods."))
        .Provided(Lasts(CashFlowKind.ProductSales), Lasts(CashFlowKind.GateFees))
        .Provided(CashFlowDoubts.BaselineEarnsNoMore(project, rivals));

    private Judgement OfEnergy(Products products)
    {
        var kinds = products.Energy;
        var lines = EnergyLines();
        if (lines.Count == 0)
        {
            return Undecided($"The project makes energy, but its cash flow has no energy_sales or savings above 0.")
                .Remedied($"Add what the energy is sold for, or what it saves, at its market value.");
        }

        var years = Payment.YearsOf(lines).FindAll(year => AreValued(kinds, lines.FindAll(line => line.FallsIn(year))));
        if (years.Count == 0)
        {
            var names = Phrases.List(kinds.Select(NameOf));
            return Undecided($"The project's cash flow does not value each kind of energy that it makes: {names}.")
                .Remedied($"Give each kind a line of its own, or list under \"energy\" the kinds that one line values.");
        }

        // The first years may be a ramp, and the last a decline.
        var middle = years[years.Count / 2];
        var typical = lines.FindAll(line => line.FallsIn(middle));
        var prices = new EnergyPrices(typical, products.Yearly);
        return Met($"The energy that the project makes is valued.").Provided(
            Lasts(Phrases.Words("energy"), years),
            IsMoreThanToken(typical),
            prices.AreInProportion(),
            prices.AreUsual(currency),
            CashFlowDoubts.RunningCostsAreUsual(project, middle),
            CashFlowDoubts.OpensSoon(project, years[0]));
    }

    private List<Payment> EnergyLines()
    {
        var earned = project.Payments.Where(payment => payment.IsForEnergy);
        var saved = Scenario.OptionsIn(rivals).Except(project.Parts)
            .SelectMany(option => option.CashFlow.Payments)
            .Where(payment => payment.Heading == CashFlowKind.Fuel && payment.Energy.Count > 0);
        return [.. earned, .. saved];
    }

    // A line that names no kind of energy values one kind, and no more.
    private static bool AreValued(IReadOnlyList<EnergyKind> kinds, List<Payment> lines)
    {
        var named = lines.SelectMany(line => line.Energy).ToHashSet();
        if (named.Overlaps([EnergyKind.Electricity, EnergyKind.Heat]))
        {
            named.Add(EnergyKind.Unspecified);
        }

        return kinds.Count(kind => !named.Contains(kind)) <= lines.Count(line => line.Energy.Count == 0);
    }

    private static Phrase NameOf(EnergyKind kind) => kind switch
    {
        EnergyKind.Electricity => Phrases.Words("electricity"),
        EnergyKind.Heat => Phrases.Words("heat"),
        EnergyKind.Gas => Phrases.Words("gas"),
        _ => Phrases.Words("heat or power"),
    };

    private Judgement IsMoreThanToken(List<Payment> lines)
    {
        var investment = -project.Outlays.Sum(payment => payment.Total);
        return lines.Sum(line => Math.Abs(line.Amount)) >= LeastUsualYield * investment
            ? NoDoubt
            : Met($"The energy is valued at under {LeastUsualYield:P0} of the investment a year, which is unusually little.")
                .AsReservation();
    }

    // Compost may really have no buyer.
    private Judgement OfGoods()
    {
        if (project.Payments.Any(payment => payment.Heading == CashFlowKind.ProductSales))
        {
            return Met($"The project's products are valued.");
        }

        return project.Parts.SelectMany(part => part.Stated.CashFlow).Any(item => item.Kind == CashFlowKind.ProductSales)
            ? Met($"The project's products are said to be worth nothing.").AsReservation()
            : Undecided($"The project makes products or by-products, but its cash flow has no product_sales.")
                .Remedied($"Add the revenue at its market value, even if that is 0.");
    }

    private Judgement Lasts(CashFlowKind heading)
    {
        var years = Payment.YearsOf(project.Payments.Where(payment => payment.Heading == heading));
        return years.Count == 0 ? NoDoubt : Lasts(Variation.NameOf(heading), years);
    }

    /// <param name="years">Those in which the revenue is counted, in order. There is at least one.</param>
    private Judgement Lasts(Phrase revenue, List<int> years)
    {
        // Costs that start only after the revenue has ended are those of closing the plant.
        var lastRunning = project.Payments
            .Where(payment => payment.IsRunningCost || (payment.IsRecurringCost && payment.First <= years[^1]))
            .Max(payment => (int?)payment.Last);
        if (years[^1] < lastRunning)
        {
            return Undecided(
                    $"The revenue from {revenue} ends in year {years[^1]}, but running costs go on to year {lastRunning}.")
                .Remedied($"Count each revenue for as long as the plant runs.");
        }

        return StartsWithTheCosts(revenue, years).Provided(OutlastsTheCredits(revenue, years));
    }

    // A plant commonly has staff for a year before it earns, and seldom for two.
    private Judgement StartsWithTheCosts(Phrase revenue, List<int> years)
    {
        var unpaid = Payment.YearsOf(project.Payments.Where(payment => payment.IsRunningCost))
            .Count(year => year > 0 && !years.Contains(year));
        var gap = Met($"The plant has running costs in {unpaid} years that have no revenue from {revenue}.")
            .ChangedBy($"Count each revenue for as long as the plant runs.");
        return unpaid switch
        {
            < 2 => NoDoubt,
            2 => gap.AsReservation(),
            _ => gap with { Outcome = Outcome.EvidenceMissing },
        };
    }

    private Judgement OutlastsTheCredits(Phrase revenue, List<int> years)
    {
        var credited = period.Value?.Years ?? 0;
        var residual = project.TotalOf(CashFlowKind.ResidualValue);
        if (years.Count >= credited)
        {
            return credited > 0 && years.Count < ShortestAnalysis && residual == 0
                ? Met($"The revenue from {revenue} is counted for only {years.Count} years, and the plant has no residual value.")
                    .AsReservation()
                : NoDoubt;
        }

        // A plant lasts at least as long as it is credited. An analysis that counts its year 0 among the ten is one year short.
        var unused = project.Investment * (credited - years.Count) / credited;
        var shortfall = Met($"The revenue from {revenue} is counted for {years.Count} years, and credits for {credited}.")
            .Citing(period.Years);
        if (years.Count == credited - 1 || (residual > 0 && residual >= unused))
        {
            return shortfall.AsReservation();
        }

        var least = Figure.Write(unused, "");
        return (shortfall with { Outcome = Outcome.EvidenceMissing })
            .Remedied($"Run the cash flow through the crediting period, or end it with a residual_value of at least {least}.");
    }
}
