namespace Cdm.Calculation.Checks;

/// <summary>A law of mass or energy that several methodologies are held to: one amount may not pass a limit.</summary>
/// <param name="Title">What must hold, as a short sentence.</param>
/// <param name="Amount">What the amount is.</param>
/// <param name="Limit">What the limit is.</param>
/// <param name="Tolerance">The share of the limit by which honest meters and samples can pass it.</param>
internal sealed record BalanceRule(
    string Code, Consequence Consequence, Clause Clause, string Title, string Amount, string Limit, Unit Unit, double Tolerance);

/// <summary>The two sides of a balance for some days. Both add up over time.</summary>
/// <param name="Subject">The plant, treatment or meter, if there can be several.</param>
internal sealed record Weighing(Term Amount, Term Limit, string Subject = "")
{
    /// <summary>The t CO2e that a unit of the excess would emit, if it is an emission that no equation counts.</summary>
    public Term? EmissionsOfExcess { get; init; }

    /// <summary>The unit of both sides, if it is not the rule's.</summary>
    public Unit? Unit { get; init; }

    /// <summary>Weighs an excess, in the rule's unit, where the text itself shows which tonnes rest on it.</summary>
    public Func<Stakes, double, double?>? StakeOfExcess { get; init; }

    /// <summary>The amount is usually at most this share of the limit. More is a reservation, though it closes.</summary>
    public double? UsualShare { get; init; }

    /// <summary>What an honest project can do, if that is more than to check its meters.</summary>
    public FormattableString? Remedy { get; init; }
}

/// <summary>Holds a methodology to a balance, year by year, and records how it came out.</summary>
internal abstract class BalanceCheck(BalanceRule rule) : Check(rule.Code, rule.Consequence, rule.Clause, rule.Title)
{
    public sealed override double? Tolerance => rule.Tolerance;

    public sealed override IEnumerable<Remark> Examine(Account account)
    {
        var weighings = account.Sheets.Count == 1 ? WeighingsOf(account.Sheet) : SpanningBalances.Of(this, account);
        return weighings.Count == 0 ? [] : Balancing.Strike(rule, weighings, account.Pass.Balances);
    }

    public abstract List<(Year Year, Weighing Weighing)> WeighingsOf(Worksheet sheet);
}

/// <summary>A balance on each <typeparamref name="T"/> that the equations made.</summary>
internal abstract class BalanceCheck<T>(BalanceRule rule) : BalanceCheck(rule)
    where T : class
{
    public sealed override List<(Year Year, Weighing Weighing)> WeighingsOf(Worksheet sheet)
    {
        List<(Year Year, Weighing Weighing)> weighings = [];
        foreach (var (year, subject) in sheet.SubjectsOf<T>())
        {
            foreach (var weighing in Weigh(year, subject))
            {
                weighings.Add((year, weighing));
            }
        }

        return weighings;
    }

    /// <summary>Nothing, if the balance does not concern it. A side that cannot be known is an unknown term.</summary>
    protected abstract IEnumerable<Weighing> Weigh(Year y, T subject);
}
