namespace Cdm.Rules.Investment;

/// <summary>What one alternative pays and receives, without credits and without financing.</summary>
internal sealed class CashFlow
{
    private const int LastYear = 100;

    private readonly List<Payment> _payments = [];

    public CashFlow(Fact<Alternative> alternative)
    {
        var items = alternative.CashFlow;
        if (items.Count > 0)
        {
            Completeness = All(items.ConvertAll(Read)).Citing([items.Cite(Summary())]);
        }
        else
        {
            Completeness = alternative.Costless.Value ? NoDoubt.Citing(alternative.Costless) : Missing(items);
        }
    }

    /// <summary>Met if every item can be read, or if the alternative is declared to have none.</summary>
    public Judgement Completeness { get; }

    public IReadOnlyList<Payment> Payments => _payments;

    private double TotalOf(int sign) =>
        _payments.Where(payment => Math.Sign(payment.Amount) == sign).Sum(payment => payment.Total);

    private string Summary() => $"-{Figure.Write(-TotalOf(-1), "")} +{Figure.Write(TotalOf(1), "")}";

    private Judgement Read(Fact<CashFlowItem> item)
    {
        var kind = item.Kind;
        if (!kind.IsStated || item.Amount.In("") is not { } sum || item.Year.In("") is not { } first)
        {
            return All(kind.IsGiven(), item.Amount.IsGiven(), item.Year.IsGiven());
        }

        var last = item.ThroughYear.In("") ?? first;
        if (!IsYear(first) || !IsYear(last) || last < first || sum is not (>= 0 and < 1e15))
        {
            return Undecided($"{item.Path} needs a sum without a sign, and whole years in order, from 0 to 100.");
        }

        if (sum > 0 && kind.Value is not (CashFlowKind.Financing or CashFlowKind.Credits))
        {
            var heading = kind.Value == CashFlowKind.Land ? CashFlowKind.Construction : kind.Value;
            _payments.Add(new Payment
            {
                Heading = heading,
                Amount = IsRevenue(heading) ? sum : -sum,
                First = (int)first,
                Last = (int)last,
                Energy = [.. item.Energy.Where(energy => energy.IsStated).Select(energy => energy.Value)],
            });
        }

        return NoDoubt;
    }

    private static bool IsYear(double year) => double.IsInteger(year) && year is >= 0 and <= LastYear;

    private static bool IsRevenue(CashFlowKind kind) => kind
        is CashFlowKind.EnergySales or CashFlowKind.Savings or CashFlowKind.ProductSales or CashFlowKind.GateFees
        or CashFlowKind.Subsidy or CashFlowKind.ResidualValue or CashFlowKind.OtherRevenue;
}
