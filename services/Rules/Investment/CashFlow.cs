namespace Cdm.Rules.Investment;

/// <summary>A cost or a revenue that counts, in each of its years.</summary>
/// <param name="Heading">Its kind. Land goes under construction, and the two are the investment.</param>
/// <param name="Amount">Negative for a cost.</param>
internal sealed record Payment(CashFlowKind Heading, double Amount, int First, int Last)
{
    public double Total => Amount * (Last - First + 1);
}

/// <summary>What one alternative pays and receives, without credits and without financing.</summary>
internal sealed class CashFlow
{
    private const int LastYear = 100;

    // TOOL27: the investment, and whatever makes up more than this share of all costs or of all revenues, is varied.
    private const double MaterialShare = 0.2;

    private readonly List<Payment> _payments = [];

    public CashFlow(Fact<Alternative> alternative)
    {
        var items = alternative.CashFlow;
        Completeness = items.Count > 0 ? All(items.ConvertAll(Read)).Citing([alternative.CashFlow.Cite(Summary())])
            : alternative.Value?.Costless == true ? new Judgement(Outcome.Met).Citing(alternative.Costless)
            : Missing(alternative.CashFlow);
    }

    /// <summary>Met if every item can be read, or if the alternative is declared to have none.</summary>
    public Judgement Completeness { get; }

    public IReadOnlyList<Payment> Payments => _payments;

    /// <summary>The headings that a sensitivity analysis must vary.</summary>
    public IEnumerable<CashFlowKind> MaterialHeadings =>
        from payment in _payments
        group payment.Total by payment.Heading into heading
        let total = heading.Sum()
        where heading.Key == CashFlowKind.Construction || total / TotalOf(Math.Sign(total)) > MaterialShare
        select heading.Key;

    private double TotalOf(int sign) =>
        _payments.Where(payment => Math.Sign(payment.Amount) == sign).Sum(payment => payment.Total);

    private string Summary() => $"-{Figure.Write(-TotalOf(-1), "")} +{Figure.Write(TotalOf(1), "")}";

    private Judgement Read(Fact<CashFlowItem> item)
    {
        var (kind, amount, year) = (item.Kind, item.Amount, item.Year);
        if (!kind.IsStated || amount.In("") is not { } sum || year.In("") is not { } first)
        {
            return All(kind.IsGiven(), amount.IsGiven(), year.IsGiven());
        }

        var last = item.ThroughYear.In("") ?? first;
        if (!IsYear(first) || !IsYear(last) || last < first || sum is not (>= 0 and < 1e15))
        {
            return Undecided($"{item.Path} needs a sum without a sign, and whole years in order, from 0 to 100.");
        }

        if (sum > 0 && kind.Value is not (CashFlowKind.Financing or CashFlowKind.Credits))
        {
            var heading = kind.Value == CashFlowKind.Land ? CashFlowKind.Construction : kind.Value;
            _payments.Add(new Payment(heading, IsRevenue(heading) ? sum : -sum, (int)first, (int)last));
        }

        return new Judgement(Outcome.Met);
    }

    private static bool IsYear(double year) => double.IsInteger(year) && year is >= 0 and <= LastYear;

    private static bool IsRevenue(CashFlowKind kind) => kind
        is CashFlowKind.EnergySales or CashFlowKind.Savings or CashFlowKind.ProductSales or CashFlowKind.GateFees
        or CashFlowKind.Subsidy or CashFlowKind.ResidualValue or CashFlowKind.OtherRevenue;
}
