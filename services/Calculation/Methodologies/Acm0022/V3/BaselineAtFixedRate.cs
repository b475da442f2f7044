using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>The baseline of v3.0, whose rate of compliance is fixed for the crediting period.</summary>
internal sealed class BaselineAtFixedRate(Year year, Plant plant) : BaselineEmissions(year, plant)
{
    private const string RateTitle = "Compliance with the law that requires the treatment";

    private readonly Memo<Treatment, Term> _rates = new();

    /// <summary>RATE_compliance,t, by footnote 13.</summary>
    public override Term ComplianceRate(Treatment t) => _rates.Of(t, () =>
        y.Indicate(Acm0022Indicator.Compliance, RateTitle, "%", Eq(1),
            y.Stated(t.Facts.ComplianceRate, "RATE_stated", RateTitle, "%", Eq(1), t.Qualifier), t.Qualifier));

    /// <summary>Equation 1: the factor 1 - RATE_compliance,t. From 50% the project fails paragraph 3(m) instead.</summary>
    protected override Term DiscountFactor(Treatment t) => y.Define(
        "DF_RATE", "Discount for compliance with the law", Fraction, Eq(1), 1 - ComplianceRate(t), t.Qualifier);

    /// <summary>BE_WW,t takes the rate of the treatment that receives the wastewater.</summary>
    protected override Term? DiscountOfWastewater(Treatment t) => Discount(t);
}
