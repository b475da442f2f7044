using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// The baseline emissions: equations 1 and 2, and procedures A and B. Each source is listed after its discount.
/// </summary>
internal sealed partial class Baseline(Year y, Plant plant)
{
    private readonly Fact<Acm0022Baseline> _facts = plant.Facts.Baseline;
    private readonly List<Term> _undiscounted = [];

    /// <summary>What <see cref="Emissions"/> came to before any discount.</summary>
    public Term Undiscounted => Sum(_undiscounted);

    public Term Emissions()
    {
        var discounts = plant.Treatments.ConvertAll(Discount);
        var lowest = discounts.OfType<Term>().ToList() is [_, ..] some ? Lowest(some) : null;
        List<Term> terms =
        [
            .. plant.Treatments.Zip(discounts, (t, discount) => t.TakesSolidWaste ? Landfill(t, discount) : 0),
            .. plant.Treatments.Where(t => t.TakesWastewater).Select(t => Wastewater(t, lowest)),
            .. plant.Treatments.Zip(discounts).SelectMany(pair => EnergyAndGas(pair.First, pair.Second)),
        ];
        return y.Define("BE", "Baseline emissions", TCo2e, Eq(1),
            terms.Count > 0 ? Sum(terms) : y.Missing(plant.Facts.Treatments, "The plant's treatments"));
    }

    /// <summary>
    /// Equation 2, or null if no law requires the treatment. The crediting year's highest rate holds for all of it.
    /// </summary>
    private Term? Discount(Treatment t)
    {
        var isRequired = t.Facts.RequiredByLaw;
        if (isRequired.Value != true)
        {
            return isRequired.IsStated ? null : y.Missing(isRequired, "Whether a law requires the treatment");
        }

        var read = Rate(y.On(y.Crediting).Readings.Highest(Compliance[t.Qualifier]));
        var rate = y.EarlierThisYear(y.Remember(read)) is [_, ..] earlier ? Rate(Highest([read, .. earlier])) : read;
        if (y.Indicate(rate).Value >= 50)
        {
            y.Note(Findings.Warning(Topic.Calculation, "COMPLIANCE_BARS_YEAR", Eq(2).ToString(),
                $"In {y.Crediting}, compliance with the law that requires {t.Name} is {rate.Number:0.##}%. From 50% the year has no baseline, and keeps its project emissions.")
                .About(t.Name));
        }

        return y.Define("DF_RATE", "Discount for compliance with the law", Fraction, Eq(2),
            If(rate.IsBelow(Term.Constant(50, "%")), 1 - rate, 0), t.Qualifier);

        Term Rate(Term formula) => y.Define(Compliance.Symbol, Compliance.Title, "%", Eq(2), formula, t.Qualifier);
    }

    // A rate that rises late in the year also discounts the days that were assessed before it.
    private Term Source(string symbol, string title, Clause clause, string qualifier, Term? discount, Func<Term> formula) =>
        y.Source(Side.Baseline, symbol, title, clause, () =>
        {
            var gross = formula();
            _undiscounted.Add(gross);
            return discount is null || gross.Provenance?.Kind == OriginKind.Absent ? gross
                : y.PartOf(y.Define($"{symbol},discounted", title, TCo2e, Eq(1),
                    y.ToDate(y.Define($"{symbol},gross", title, TCo2e, clause, gross, qualifier)) * discount, qualifier));
        }, qualifier);

    private Term Landfill(Treatment t, Term? discount) =>
        Source("BE_CH4", "Methane of the disposal site", ProcedureA, t.Qualifier, discount, () => MethaneOfLandfill(t));

    private Term MethaneOfLandfill(Treatment t)
    {
        var site = _facts.Landfill;
        if (site.Value?.Application == LandfillApplication.A)
        {
            throw new BadInputException($"{site.Path}.application", $"{Acm0022Text.Methodology.Name} takes application B.");
        }

        var tool = new Tool04(y, Side.Baseline, site, t.Name)
        {
            LeastCaptured = Captured(site),
            GivenCorrectionFactor = _facts.Value?.SuppressedDemand is null ? null : y[SuppressedMcf],
        };
        return tool.Methane(days => RdfLeakage.Avoided(days, t, plant.WasteOf(t, days)));
    }

    // TOOL04 raises this to the site's required or historic capture, where one is stated.
    private Term Captured(Fact<Landfill> site)
    {
        var rule = _facts.LandfillGasRule;
        return rule.Value switch
        {
            LandfillGasRule.Unspecified => y.Missing(rule, "What the law asks of the disposal site's gas"),
            LandfillGasRule.Percentage => Needed(site.RequiredCapture, "Methane that must be destroyed"),
            LandfillGasRule.CaptureAndFlare => y[FlaredByLaw],
            _ when _facts.Value?.Waste == Acm0022Waste.M2 && site.Value?.RequiredCapture is null =>
                Needed(site.HistoricCapture, "Methane that was destroyed in the past"),
            _ => 0,
        };

        Term Needed(Fact<Quantity> share, string title) => share.IsStated ? 0 : y.Missing(share, title);
    }

    private Term Wastewater(Treatment t, Term? lowestDiscount)
    {
        if (plant.Treatments.Count > 1)
        {
            y.NoteRuling("WASTEWATER_COUNTED_ONCE", Eq(1),
                $"The equation prints the wastewater inside the sum over treatments. It is counted once, at the lowest discount factor.");
        }

        var qualifier = plant.WastewaterOf(t);
        return Source("BE_ww", "Methane of the lagoon or sludge pit", Eq(3), qualifier, lowestDiscount,
            () => new LagoonModel(y, Lagoon, _facts.Lagoon, qualifier)
                .Emissions(t.Process == WasteProcess.Digestion ? plant.Digester.MethaneProduced : null));
    }
}
