using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Methodologies.Acm0022;

internal class IdentifyAlternatives : AlternativesStep<Acm0022Facts>
{
    // P1 and H1 come from the project's own plant. P2 and H2 are one cogeneration plant, and so are P3 and H3 (footnotes 2, 3).
    private static readonly (string, string)[] Ties =
        [("P1", "M1"), ("H1", "M1"), ("P2", "H2"), ("H2", "P2"), ("P3", "H3"), ("H3", "P3")];

    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 1a";

    protected override Terms TermsOf(Fact<Acm0022Facts> facts)
    {
        var treatments = (facts.Value ?? new Acm0022Facts()).Treatments;
        var baseline = facts.Baseline;
        var wastewater = baseline.Wastewater;
        List<BaselineService> services = [new("M", 9, baseline.Waste.Cite(), "M2", "M3")];
        if (treatments.Any(treatment => treatment.Feeds.Contains(WasteFeed.Wastewater)))
        {
            services.Add(new("W", 7, wastewater.Cite(), "W1", "W4"));
        }

        if (treatments.Any(treatment => treatment.Products.Contains(WasteProduct.Electricity)))
        {
            services.Add(new("P", 6, baseline.Power.Cite(), "P2", "P4", "P6"));
        }

        if (treatments.Any(treatment => treatment.Products.Contains(WasteProduct.Heat)))
        {
            services.Add(new("H", 7, baseline.Heat.Cite(), "H2", "H4"));
        }

        var made = treatments.SelectMany(treatment => treatment.Products).ToList();
        var products = new Products(
            Energy: [.. made.Select(EnergyOf).OfType<EnergyKind>().Distinct()],
            Goods: made.Exists(product => product is WasteProduct.Compost or WasteProduct.Rdf)
                || treatments.SelectMany(treatment => treatment.ByProducts)
                    .Any(one => one is WasteByProduct.Glass or WasteByProduct.Metals or WasteByProduct.Plastics));
        return new Terms(services, Ties, products, wastewater.Value == Acm0022Wastewater.W4 ? baseline.Lagoon : null);
    }

    private static EnergyKind? EnergyOf(WasteProduct product) => product switch
    {
        WasteProduct.Electricity => EnergyKind.Electricity,
        WasteProduct.Heat => EnergyKind.Heat,
        WasteProduct.GasToGrid => EnergyKind.Gas,
        _ => null,
    };
}

internal sealed class DesignLagoon : LagoonDesignStep
{
    public override string Clause => "ACM0022, parameter D; ACM0014, baseline scenario, step 1";
}

internal sealed class DropUnlawful : LawStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 1b";
}

internal sealed class DropPrevented : BarrierStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 2";
}

internal sealed class CountRevenues : RevenuesStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 3";
}

internal sealed class CompareReturns : ReturnsStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 3";
}

internal sealed class VaryAssumptions : SensitivityStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 3";
}

internal sealed class Choose : ChoiceStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 3";
}

internal sealed class ResultIsAllowed : AllowedStep
{
    public override string Clause => "ACM0022, applicability, baseline scenarios";
}

internal sealed class ResultIsDeclared : DeclaredStep
{
    public override string Clause => "ACM0022, applicability, baseline scenarios";
}
