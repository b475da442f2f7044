using Cdm.Calculation.Models.Lagoon;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The baseline emissions: the four procedures of each treatment, less what the law would have done anyway.</summary>
internal class BaselineEmissions(Year year, Plant plant) : Equations(year)
{
    /// <summary>From this rate of compliance, a treatment has no baseline.</summary>
    public static readonly Term BarringRate = Term.Constant(50, "%");

    private readonly Memo<Treatment, Term> _rates = new();
    private readonly Memo<Treatment, Term?> _discounts = new();
    private readonly Memo<Treatment, DisplacedEnergy> _energy = new();

    public Plant Plant => plant;

    /// <summary>BE_y, in t CO2e.</summary>
    public Term Emissions => field ??= y.Define("BE", "Baseline emissions", TCo2e, Eq(1),
        plant.Treatments.Count > 0 ? Sources.Total() : y.Missing(plant.Facts.Treatments, "The plant's treatments"));

    /// <summary>Equation 1: BE_y, the sum over t of (BE_CH4,t + BE_WW + BE_EN,t + BE_NG,t) x DF_RATE,t.</summary>
    public virtual BaselineSources Sources => field ??= BaselineSources.SumOver(plant.Treatments, t =>
        (LandfillMethane(t) + WastewaterMethane(t) + Energy(t) + NaturalGas(t)) * Discount(t));

    /// <summary>Equation 2: DF_RATE,t.</summary>
    protected virtual Term DiscountFactor(Treatment t)
    {
        var rate = ComplianceRate(t);
        return y.Define("DF_RATE", "Discount for compliance with the law", Fraction, Eq(2),
            If(rate.IsBelow(BarringRate), 1 - rate, 0), t.Qualifier);
    }

    /// <summary>RATE_compliance,t. The highest that is read in a crediting year holds for all of it.</summary>
    public virtual Term ComplianceRate(Treatment t) => _rates.Of(t, () =>
    {
        var compliance = ComplianceParameters.Compliance;
        var read = y.Define(IndicatorSymbols.Of(Acm0022Indicator.Compliance), compliance.Title, "%", Eq(2),
            y.On(y.Crediting).Readings.Highest(compliance[t.Qualifier]), t.Qualifier);
        return y.Indicate(y.HighestAnnual(read));
    });

    /// <summary>The factor of equation 2, or null if no law requires the treatment.</summary>
    protected Term? Discount(Treatment t) => _discounts.Of(t, () => t.Facts.RequiredByLaw.Value switch
    {
        true => DiscountFactor(t),
        false => null,
        null => y.Missing(t.Facts.RequiredByLaw, "Whether a law requires the treatment"),
    });

    /// <summary>BE_WW has no t, though equation 1 prints it inside the sum. It counts once, at the lowest factor.</summary>
    protected virtual Term? DiscountOfWastewater(Treatment t)
    {
        var discounts = plant.Treatments.Select(Discount).OfType<Term>().ToList();
        return discounts.Count > 0 ? Lowest(discounts) : null;
    }

    /// <summary>Procedure A: BE_CH4,t.</summary>
    protected BaselineSources LandfillMethane(Treatment t)
    {
        var label = new Label("BE_CH4", "Methane of the disposal site", ProcedureA, t.Qualifier);
        return t.TakesSolidWaste
            ? BaselineSources.Of(y, Avoided.Waste, label, () => CreateDisposalSite(t).Methane)
            : BaselineSources.None;
    }

    /// <summary>Procedure B: BE_WW. Equations 3 to 13 stand in <see cref="LagoonModel"/>, which ACM0014 shares.</summary>
    protected BaselineSources WastewaterMethane(Treatment t)
    {
        if (!t.TakesWastewater)
        {
            return BaselineSources.None;
        }

        var label = new Label("BE_ww", "Methane of the lagoon or sludge pit", Eq(3), plant.WastewaterQualifier(t));
        return BaselineSources.Of(y, Avoided.Wastewater, label, () => CreateLagoon(t).Emissions) * DiscountOfWastewater(t);
    }

    /// <summary>Procedure C: BE_EN,t.</summary>
    protected BaselineSources Energy(Treatment t) => EnergyOf(t).SeparateGeneration() + EnergyOf(t).Cogeneration();

    /// <summary>Procedure D: BE_NG,t.</summary>
    protected BaselineSources NaturalGas(Treatment t) => EnergyOf(t).NaturalGas();

    protected virtual DisposalSite CreateDisposalSite(Treatment t) => new(y, plant, t);

    protected virtual LagoonModel CreateLagoon(Treatment t) => new(
        y, Lagoon, plant.Facts.Baseline.Lagoon, plant.WastewaterQualifier(t), t.Digests ? plant.Digester.MethaneProduced : null);

    protected virtual DisplacedEnergy CreateEnergy(Treatment t) => new(y, plant, t);

    private DisplacedEnergy EnergyOf(Treatment t) => _energy.Of(t, () => CreateEnergy(t));
}
