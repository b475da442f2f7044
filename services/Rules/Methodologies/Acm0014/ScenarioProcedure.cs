using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class IdentifyAlternatives : AlternativesStep<Acm0014Facts>
{
    public override string Clause => "ACM0014, baseline scenario, step 1";

    protected override Terms TermsOf(Fact<Acm0014Facts> facts)
    {
        var project = facts.Value ?? new Acm0014Facts();
        var baseline = facts.Baseline;
        var sludgePit = project.Scenario == Acm0014Scenario.SludgePit;
        List<BaselineService> services = [new("W", 7, baseline.Wastewater.Cite(), sludgePit ? "W3" : "W1")];
        if (sludgePit)
        {
            services.Add(new("S", 6, baseline.Sludge.Cite(), "S1"));
        }

        if (project.BiogasUses.Contains(Acm0014BiogasUse.Electricity))
        {
            services.Add(new("E", 3, baseline.Power.Cite(), "E1", "E2"));
        }

        if (project.BiogasUses.Contains(Acm0014BiogasUse.Heat))
        {
            services.Add(new("H", 3, baseline.Heat.Cite(), "H1", "H2", "H3"));
        }

        if (!sludgePit && project.SolidMaterials is not null)
        {
            services.Add(new("SM", 4, baseline.Solids.Cite(), "SM1", "SM2", "SM3"));
        }

        var energy = project.BiogasUses.Select(EnergyOf).OfType<EnergyKind>().Distinct();
        var products = new Products([.. energy], Goods: false);
        return new Terms(services, Ties: [], products, project.Greenfield ? baseline.Lagoon : null);
    }

    private static EnergyKind? EnergyOf(Acm0014BiogasUse use) => use switch
    {
        Acm0014BiogasUse.Electricity => EnergyKind.Electricity,
        Acm0014BiogasUse.Heat => EnergyKind.Heat,
        Acm0014BiogasUse.GasGrid => EnergyKind.Gas,
        _ => null,
    };
}

internal sealed class DesignLagoon : LagoonDesignStep
{
    public override string Clause => "ACM0014, baseline scenario, step 1, greenfield facilities";
}

internal sealed class DropUnlawful : LawStep
{
    public override string Clause => "ACM0014, baseline scenario, step 2";
}

internal sealed class DropPrevented : BarrierStep
{
    public override string Clause => "ACM0014, baseline scenario, step 3";
}

internal sealed class CountRevenues : RevenuesStep
{
    public override string Clause => "ACM0014, baseline scenario, step 4";
}

internal sealed class CompareReturns : ReturnsStep
{
    public override string Clause => "ACM0014, baseline scenario, step 4";
}

internal sealed class VaryAssumptions : SensitivityStep
{
    public override string Clause => "ACM0014, baseline scenario, step 4";
}

internal sealed class Choose : ChoiceStep
{
    public override string Clause => "ACM0014, baseline scenario, step 4";
}

internal sealed class ResultIsAllowed : AllowedStep
{
    public override string Clause => "ACM0014, baseline scenario, last paragraph";
}

internal sealed class ResultIsDeclared : DeclaredStep
{
    public override string Clause => "ACM0014, table 1, footnote 2";
}
