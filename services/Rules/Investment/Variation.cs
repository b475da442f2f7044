namespace Cdm.Rules.Investment;

/// <summary>Some lines of the cash flows, raised or lowered together.</summary>
/// <param name="Item">What they are, such as "investment of W5".</param>
internal sealed record Variation(Phrase Item, IReadOnlySet<Payment> Payments, double Change)
{
    private const double Range = 0.1;

    // TOOL27: the investment, and whatever makes up more than this share of all costs or of all revenues, is varied.
    private const double MaterialShare = 0.2;

    public Phrase Words => Phrases.Of($"{Item} {Change:+0%;-0%}");

    public bool Moves(Scenario scenario) => scenario.Payments.Any(Payments.Contains);

    /// <summary>
    /// Each alternative's material headings. Booking a sum in parts must not shrink its variation, so the project's headings
    /// are varied across its alternatives too, and so is each scenario's whole investment.
    /// </summary>
    public static List<Variation> AllOf(IReadOnlyList<Scenario> scenarios)
    {
        List<Variation> variations = [];
        foreach (var option in Scenario.OptionsIn(scenarios))
        {
            AddMaterialHeadings(option.Code, option.CashFlow.Payments);
        }

        foreach (var scenario in scenarios)
        {
            if (scenario.IsProject)
            {
                AddMaterialHeadings($"{scenario}", scenario.Payments);
            }

            Add(Phrases.Words("whole investment"), $"{scenario}", scenario.Outlays);
        }

        return variations;

        void AddMaterialHeadings(string owner, IReadOnlyList<Payment> payments)
        {
            foreach (var heading in payments.GroupBy(payment => payment.Heading).Where(heading => IsMaterial(heading, payments)))
            {
                Add(NameOf(heading.Key), owner, heading);
            }
        }

        void Add(Phrase name, string owner, IEnumerable<Payment> payments)
        {
            var varied = payments.ToHashSet();
            if (varied.Count > 0 && !variations.Exists(known => varied.SetEquals(known.Payments)))
            {
                var item = Phrases.Of($"{name} of {owner}");
                variations.Add(new Variation(item, varied, -Range));
                variations.Add(new Variation(item, varied, Range));
            }
        }
    }

    public static Phrase NameOf(CashFlowKind heading) =>
        heading == CashFlowKind.Construction ? Phrases.Words("investment") : Phrases.Words(heading.Written().Replace('_', ' '));

    private static bool IsMaterial(IGrouping<CashFlowKind, Payment> heading, IReadOnlyList<Payment> all)
    {
        var isRevenue = heading.First().IsRevenue;
        var whole = all.Where(payment => payment.IsRevenue == isRevenue).Sum(payment => payment.Total);
        return heading.Key == CashFlowKind.Construction || heading.Sum(payment => payment.Total) / whole > MaterialShare;
    }
}
