namespace Cdm.Rules.Investment;

/// <summary>One alternative for each service that the project gives.</summary>
internal sealed class Scenario(IReadOnlyList<Option> parts)
{
    public IReadOnlyList<Option> Parts => parts;

    public IReadOnlyList<Payment> Payments => field ??= [.. parts.SelectMany(part => part.CashFlow.Payments)];

    public bool IsProject => parts.All(part => part.Stated.InProject);

    public bool IsCurrentPractice => parts.All(part => part.Stated.CurrentPractice);

    public bool IsCostless => Payments.Count == 0;

    public bool HasRevenue => Payments.Any(payment => payment.IsRevenue);

    /// <summary>The cost of land and construction, without a sign.</summary>
    public double Investment => TotalOf(CashFlowKind.Construction);

    /// <summary>The investment however it is booked: construction, and any cost that ends before the plant earns.</summary>
    public IEnumerable<Payment> Outlays
    {
        get
        {
            var earnings = Payments.Where(payment => payment.IsRevenue && payment.Heading != CashFlowKind.Subsidy);
            var opening = Math.Max(earnings.Min(payment => (int?)payment.First) ?? 1, 1);
            return Payments.Where(payment =>
                payment.Heading == CashFlowKind.Construction || (!payment.IsRevenue && payment.Last < opening));
        }
    }

    /// <summary>The sum under one heading over all years, without a sign.</summary>
    public double TotalOf(CashFlowKind heading) =>
        Math.Abs(Payments.Where(payment => payment.Heading == heading).Sum(payment => payment.Total));

    /// <summary>The net flow of each year, from year 0.</summary>
    public double[] NetFlows(Variation? variation = null)
    {
        var flows = new double[Payments.Select(payment => payment.Last + 1).DefaultIfEmpty(1).Max()];
        foreach (var payment in Payments)
        {
            var factor = variation is not null && variation.Payments.Contains(payment) ? 1 + variation.Change : 1;
            for (var year = payment.First; year <= payment.Last; year++)
            {
                flows[year] += payment.Amount * factor;
            }
        }

        // Costs and revenues that cancel must leave no trace, whose sign would count as a turn of the cash flow.
        var noise = 1e-12 * flows.Max(Math.Abs);
        return Array.ConvertAll(flows, flow => Math.Abs(flow) < noise ? 0 : flow);
    }

    public override string ToString() => string.Join(" + ", parts.Select(part => part.Code));

    /// <summary>The project without credits, as a list of alternatives gives it. It has no parts if none is marked.</summary>
    public static Scenario OfProject(FactList<Alternative> alternatives) => new(
        alternatives.FindAll(one => one.Value is { InProject: true, RuledOut: "" }).ConvertAll(one => new Option(one)));

    /// <summary>The alternatives that the scenarios are made of, each once.</summary>
    public static List<Option> OptionsIn(IEnumerable<Scenario> scenarios) =>
        [.. scenarios.SelectMany(one => one.Parts).Distinct()];

    /// <summary>The names of the first twelve.</summary>
    public static string Names(IReadOnlyCollection<Scenario> scenarios) =>
        string.Join("; ", scenarios.Take(12)) + (scenarios.Count > 12 ? "; …" : "");
}
