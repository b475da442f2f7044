namespace Cdm.Rules.Investment;

/// <summary>One line of a cash flow: a cost or a revenue that counts, in each of its years.</summary>
internal sealed class Payment
{
    /// <summary>Its kind. Land goes under construction, and the two are the investment.</summary>
    public required CashFlowKind Heading { get; init; }

    /// <summary>Negative for a cost.</summary>
    public required double Amount { get; init; }

    public required int First { get; init; }

    public required int Last { get; init; }

    /// <summary>The kinds of energy that it says it values.</summary>
    public required IReadOnlyList<EnergyKind> Energy { get; init; }

    public double Total => Amount * (Last - First + 1);

    public bool IsRevenue => Amount > 0;

    public bool IsForEnergy => IsRevenue && (Heading is CashFlowKind.EnergySales or CashFlowKind.Savings || Energy.Count > 0);

    public bool IsRunningCost => Heading is CashFlowKind.Operation or CashFlowKind.Labour;

    /// <summary>A cost of running the plant, under whatever heading it is booked. Tax follows the revenues.</summary>
    public bool IsRecurringCost => !IsRevenue && Last > First && Heading is not (CashFlowKind.Construction or CashFlowKind.Tax);

    public bool FallsIn(int year) => First <= year && year <= Last;

    /// <summary>The years in which any of these falls, in order.</summary>
    public static List<int> YearsOf(IEnumerable<Payment> payments) =>
        [.. payments.SelectMany(payment => Enumerable.Range(payment.First, payment.Last - payment.First + 1)).Distinct().Order()];
}
