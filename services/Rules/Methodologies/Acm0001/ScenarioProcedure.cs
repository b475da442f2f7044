using Cdm.Rules.Additionality;
using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0001Facts>;

namespace Cdm.Rules.Methodologies.Acm0001;

/// <summary>
/// No source of ours has the text's lists, so their codes are recalled. Only the project without credits and the baselines that
/// paragraph 4 allows have to be weighed. Any further code is taken as given.
/// </summary>
internal sealed class IdentifyAlternatives : AlternativesStep<Acm0001Facts>
{
    public override string Clause => "ACM0001, section 5.3.2, alternatives recalled; TOOL02, step 1a";

    protected override Judgement? Prescribed(Facts site) => site.SimplifiedProcedure.IsTrue()
        .Saying(
            $"By the simplified procedure, the gas is taken to be released or flared, and electricity to displace the grid's.");

    protected override Terms TermsOf(Facts site)
    {
        var baseline = site.Baseline;
        var gas = baseline.Gas.Value switch
        {
            LandfillGasFate.Unspecified => "",
            LandfillGasFate.Used => "LFG1",
            _ => "LFG2",
        };
        List<BaselineService> services = [new("LFG", 2, baseline.Gas.Cite(gas), "LFG2")];
        if (site.Uses.Contains(LandfillGasUse.Electricity))
        {
            var source = baseline.PowerSupply.Source;
            var power = source.Value switch
            {
                PowerSource.Unspecified => "",
                PowerSource.CaptivePlant or PowerSource.BothPlantAffected => "E2",
                _ => "E3",
            };
            services.Add(new("E", 3, source.Cite(power), "E2", "E3"));
        }

        if (site.Uses.Contains(LandfillGasUse.Heat))
        {
            services.Add(new("H", 4, site.Heaters.Cite("H4"), "H4"));
        }

        var energy = site.Uses.Select(use => EnergyOf(use.Value)).OfType<EnergyKind>().Distinct();
        return new Terms(services, [("E1", "LFG1"), ("H1", "LFG1")], new Products([.. energy], Goods: false), Lagoon: null);
    }

    private static EnergyKind? EnergyOf(LandfillGasUse use) => use switch
    {
        LandfillGasUse.Electricity => EnergyKind.Electricity,
        LandfillGasUse.Heat => EnergyKind.Heat,
        LandfillGasUse.GasNetwork or LandfillGasUse.Trucks or LandfillGasUse.Pipeline => EnergyKind.Gas,
        _ => null,
    };
}

internal sealed class DropUnlawful : LawStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 1b";
}

internal sealed class DropPrevented : BarrierStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 2";
}

internal sealed class CountRevenues : RevenuesStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 3";
}

internal sealed class CompareReturns : ReturnsStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 3";
}

internal sealed class VaryAssumptions : SensitivityStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 3";
}

internal sealed class Choose : ChoiceStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 3";
}

internal sealed class AlternativesOfTheBaseline : SharedAlternativesStep
{
    public override string Clause => "ACM0001, section 5.3.2; TOOL02, step 1";
}

internal sealed class ResultIsAllowed : AllowedStep
{
    public override string Clause => "ACM0001, paragraph 4";
}

internal sealed class ResultIsDeclared : DeclaredStep
{
    public override string Clause => "ACM0001, paragraph 4";
}
