namespace Cdm.Rules.Investment;

/// <summary>One alternative, with the tests that TOOL01 and TOOL02 put to it.</summary>
internal sealed class Option(Fact<Alternative> fact)
{
    public Fact<Alternative> Fact => fact;

    public Alternative Stated { get; } = fact.Value ?? new Alternative();

    public string Code => Stated.Code.Trim();

    public CashFlow CashFlow { get; } = new(fact);

    public FactList<AlternativeBarrier> Barriers => fact.Barriers;

    /// <summary>Sub-step 1b. Breaking a law that is systematically not enforced does not rule an alternative out.</summary>
    public Judgement IsLawful()
    {
        var (lawful, unenforced) = (fact.Lawful, fact.LawUnenforced);
        return lawful.Value switch
        {
            null => Missing(lawful),
            true => new Judgement(Outcome.Met).Citing(lawful),
            false => unenforced.IsTrue().Citing(lawful).Saying(
                met: $"{Code} breaks a law that is systematically not enforced, and stays.",
                notMet: $"{Code} is unlawful."),
        };
    }

    /// <summary>Met if a barrier prevents it. A barrier counts only with its kind and the document that shows it.</summary>
    public Judgement IsPrevented() => Barriers.Count == 0
        ? new Judgement(Outcome.NotMet)
        : All(Barriers.Select(barrier => All(barrier.Kind.IsGiven(), barrier.Reference.IsGiven())))
            .Saying($"{Code} is prevented by barriers: {Phrases.List(Barriers.Select(Describe), "; ")}.");

    private static Phrase Describe(Fact<AlternativeBarrier> barrier)
    {
        var kind = Phrases.Words(barrier.Kind.ToString());
        return barrier.Value?.Description is { Length: > 0 } description ? Phrases.Of($"{kind} ({description})") : kind;
    }
}

/// <summary>One alternative for each service that the project gives.</summary>
internal sealed class Scenario(IReadOnlyList<Option> parts)
{
    public IReadOnlyList<Option> Parts => parts;

    public bool IsProject => parts.All(part => part.Stated.InProject);

    public bool IsCurrentPractice => parts.All(part => part.Stated.CurrentPractice);

    public bool IsCostless => parts.All(part => part.CashFlow.Payments.Count == 0);

    public bool HasRevenue => parts.Any(part => part.CashFlow.Payments.Any(payment => payment.Amount > 0));

    /// <summary>The net flow of each year, from year 0.</summary>
    public double[] NetFlows(Variation? variation = null)
    {
        var payments = parts.SelectMany(part => part.CashFlow.Payments, (part, payment) => (part, payment)).ToList();
        var flows = new double[payments.Select(one => one.payment.Last + 1).DefaultIfEmpty(1).Max()];
        foreach (var (part, payment) in payments)
        {
            var factor = variation?.Option == part && variation.Heading == payment.Heading ? 1 + variation.Change : 1;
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

    /// <summary>The alternatives that the scenarios are made of, each once.</summary>
    public static List<Option> OptionsIn(IEnumerable<Scenario> scenarios) =>
        [.. scenarios.SelectMany(one => one.Parts).Distinct()];

    /// <summary>The names of the first twelve.</summary>
    public static string Names(IReadOnlyCollection<Scenario> scenarios) =>
        string.Join("; ", scenarios.Take(12)) + (scenarios.Count > 12 ? "; …" : "");
}
