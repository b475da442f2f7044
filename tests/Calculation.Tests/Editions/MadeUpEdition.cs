using Cdm.Calculation.Accounts;
using Cdm.Calculation.Formulas;
using Cdm.Calculation.Methodologies.Acm0022;

namespace Cdm.Calculation.Tests.Editions;

/// <summary>A made-up later edition of ACM0022, which states only how it differs. It is not the real version 3.0.</summary>
internal sealed class MadeUpEdition : Acm0022Edition
{
    private static readonly Document Later = new("ACM0022 made up");

    public override string Version => "3.0";

    public override Document Text => Later;

    protected override IEnumerable<Check> Checks =>
        [.. base.Checks.Where(check => check is not ComplianceIsBelowHalf), new PlantHasSeveralTreatments()];

    public override Emissions Calculate(Year y) => new LaterEquations(y).Calculate();

    protected override Revision Revise(Revision earlier)
    {
        var plastic = Acm0022Defaults.FossilShare.Row("plastic");
        return base.Revise(earlier)
            .Replacing(plastic, plastic with { Value = 0.8 })
            .Citing(Acm0022Text.Methodology, Later, (Acm0022Text.Eq(35), Later.Equation(36)));
    }

    private sealed class LaterEquations(Year year) : Acm0022Equations(year)
    {
        protected override BaselineEmissions CreateBaseline() => new LaterBaseline(y, Plant);
    }

    private sealed class LaterBaseline(Year year, Plant plant) : BaselineEmissions(year, plant)
    {
        // Equation 2, with no bar at 50%.
        protected override Term DiscountFactor(Treatment t) => y.Define(
            "DF_RATE", "Discount for compliance with the law", Formula.Fraction, Later.Equation(2),
            1 - ComplianceRate(t), t.Qualifier);
    }

    private sealed class PlantHasSeveralTreatments() : Check<Plant>(
        "ONE_TREATMENT", Consequence.Warning, Later.At("paragraph 99"), "The plant has several treatments")
    {
        protected override IEnumerable<Remark> Examine(Year y, Plant plant)
        {
            if (plant.Treatments.Count == 1)
            {
                yield return Say($"The plant has one treatment.");
            }
        }
    }
}
