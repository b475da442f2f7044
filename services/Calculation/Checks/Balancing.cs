namespace Cdm.Calculation.Checks;

/// <summary>Strikes a balance over each crediting year's assessed days, as the meters read them.</summary>
internal static class Balancing
{
    private const double Rounding = 1e-9;

    // A balance that closes narrowly is remarked on only if this share of the reduction rests on it.
    private const double Material = 0.01;

    /// <param name="record">Gets every balance, closed or not.</param>
    /// <returns>A remark on each that is open, or closes more narrowly than is usual.</returns>
    public static List<Remark> Strike(BalanceRule rule, List<(Year Year, Weighing Weighing)> weighings, List<Balance> record)
    {
        List<Remark> remarks = [];

        // A scheme's change of potentials can cut a year after a few days, which are too few to balance alone.
        foreach (var parts in weighings.GroupBy(part => (part.Year.Number, part.Weighing.Subject)))
        {
            var (y, first) = parts.First();
            var days = y.Time.Joined(parts.Last().Year.Time);
            var own = first.Unit is { } unit ? rule with { Unit = unit } : rule;
            var amount = Sum(parts, part => part.Weighing.Amount).In(own.Unit);
            var limit = Sum(parts, part => part.Weighing.Limit).In(own.Unit);
            var balance = Describe(own, y.AsRead(amount), y.AsRead(limit));
            balance.Subject = first.Subject;
            balance.Period = days.ToPeriod();
            record.Add(balance);
            if (balance.State == BalanceState.Open)
            {
                remarks.Add(Weighed(Say(balance, OnOpenBalance(balance, days), first), share: 1));
            }
            else if (first.UsualShare is { } usual && balance.State == BalanceState.Closed && ExcessOf(balance, usual) > Rounding)
            {
                var remark = Weighed(Say(balance, OnNarrowBalance(balance, days, usual), first), usual);
                remarks.Add(remark.Only(Consequence.Reservation).UnlessSlight(Material).UnlessNothingRestsOnIt());
            }

            Remark Weighed(Remark remark, double share) => remark.Staking(stakes => first.StakeOfExcess is { } weigh
                ? weigh(stakes, ExcessOf(balance, share))
                : StakeOf(stakes, own, amount - limit * share, first, days));
        }

        return remarks;
    }

    private static Balance Describe(BalanceRule rule, double amount, double limit) => new()
    {
        Code = rule.Code,
        Title = rule.Title,
        Clause = rule.Clause.ToString(),
        Tolerance = rule.Tolerance,
        Amount = SideOf(rule.Amount, amount, rule.Unit),
        Limit = SideOf(rule.Limit, limit, rule.Unit),
        State = (amount - limit - Math.Abs(limit) * rule.Tolerance) switch
        {
            double.NaN => BalanceState.Unknown,
            > Rounding => BalanceState.Open,
            _ => BalanceState.Closed,
        },
    };

    private static BalanceSide SideOf(string title, double value, Unit unit)
    {
        var side = new BalanceSide { Title = title, Value = new Quantity { Unit = unit.ToString() } };
        if (!double.IsNaN(value))
        {
            side.Value.Value = value;
        }

        return side;
    }

    private static double ExcessOf(Balance balance, double share) =>
        balance.Amount.Value.Value - balance.Limit.Value.Value * share;

    private static Remark Say(Balance balance, Phrase message, Weighing weighing)
    {
        var remark = new Remark(message).About(balance.Subject);
        return weighing.Remedy is { } remedy
            ? remark.Remedied(remedy)
            : remark.Remedied($"Check the meters, samples and units behind both amounts, and give any stream that is left out.");
    }

    private static Phrase OnOpenBalance(Balance balance, Interval days) => Phrases.Of(
        $"The balance for {days} does not close. {Written(balance.Amount)}. {Written(balance.Limit)}. The first may pass the second by at most {balance.Tolerance:P0}.");

    private static Phrase OnNarrowBalance(Balance balance, Interval days, double usual) => Phrases.Of(
        $"The balance for {days} closes, but more narrowly than is usual. {Written(balance.Amount)}. {Written(balance.Limit)}. The first is usually at most {usual:P0} of the second.");

    private static FormattableString Written(BalanceSide side) =>
        $"{Phrases.Words(side.Title)}: {side.Value.Value:#,0.#} {side.Value.Unit}";

    private static double? StakeOf(Stakes stakes, BalanceRule rule, Term excess, Weighing weighing, Interval days)
    {
        var ofWrongInput = stakes.ToRemove(excess, days);
        if (ofWrongInput is null || weighing.EmissionsOfExcess is not { } factor)
        {
            return ofWrongInput;
        }

        var emitted = (Term.Constant(excess.Number, rule.Unit) * factor).In(TCo2e);
        return emitted.Value is { } tonnes ? Math.Max(ofWrongInput.Value, tonnes) : null;
    }
}
