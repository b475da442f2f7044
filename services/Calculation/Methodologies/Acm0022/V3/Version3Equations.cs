namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>Puts what v3.0 changes in its place among the equations of v1.0.</summary>
internal sealed class Version3Equations(Year year) : Acm0022Equations(year)
{
    protected override BaselineEmissions CreateBaseline() => new BaselineAtFixedRate(y, Plant);

    protected override ProjectEmissions CreateProject() => new ProjectWithBalance(y, Plant);

    private sealed class ProjectWithBalance(Year year, Plant plant) : ProjectEmissions(year, plant)
    {
        private readonly Plant _plant = plant;

        protected override Combustion CreateCombustion(Treatment t) =>
            t.Facts.Combustor.FossilCarbon.Value == FossilCarbonMethod.Balance
                ? new BalancedCombustion(y, _plant, t)
                : base.CreateCombustion(t);
    }

    private sealed class BalancedCombustion(Year year, Plant plant, Treatment t) : Combustion(year, plant, t)
    {
        protected override Clause ClauseOfCo2 => Version3Text.Eq(22);

        protected override CombustionCo2 CreateCo2() => new BalancedCo2(y, Plant, Treatment);
    }
}
