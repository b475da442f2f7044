using Cdm.Rules.Applicability;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0014Facts>;

namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class LagoonIsAnaerobic : Condition<Facts>
{
    public override string Code => "LAGOON_ANAEROBIC";
    public override string Title => "The lagoon or sludge pit is clearly anaerobic";
    public override string Clause => "ACM0014, table 1";

    protected override Judgement Judge(Facts project) => project.Baseline.Lagoon.IsAnaerobic();
}

internal sealed class LagoonIsDeepEnough : Condition<Facts>
{
    public override string Code => "LAGOON_DEPTH";
    public override string Title => "The lagoon or sludge pit is at least 1 m deep";
    public override string Clause => "ACM0014, applicability and footnote 4";

    protected override Judgement Judge(Facts project) =>
        project.Baseline.Lagoon.Depth.Called("Mean depth").AtLeast(1, "m");
}

internal sealed class ResidenceIsLongEnough : Condition<Facts>
{
    public override string Code => "RESIDENCE_TIME";
    public override string Title => "Organic matter stays at least 30 days";
    public override string Clause => "ACM0014, applicability and footnote 5";

    protected override Judgement Judge(Facts project)
    {
        var time = project.Baseline.Lagoon.ResidenceTime;
        return project.Value?.Scenario == Acm0014Scenario.SludgePit && time.In("d") is >= 30 and < 365
            ? time.AtLeast(30, "d").Noting($"The methodology defines a sludge pit as keeping its sludge for a year.").AsWarning()
            : time.AtLeast(30, "d");
    }
}

internal sealed class LagoonHasRecords : Condition<Facts>
{
    public override string Code => "LAGOON_RECORDS";
    public override string Title => "The lagoon's COD rests on a year's records, a ten-day campaign or its design";
    public override string Clause => "ACM0014, parameter COD_out,x";

    protected override Judgement Judge(Facts project) =>
        project.Baseline.Lagoon.HasRecords(isNew: project.Value?.Greenfield == true);
}

/// <summary>A new facility is held to the cheapest lagoon and to natural gas, so not saying so could earn more.</summary>
internal sealed class NewFacilityIsDeclared : Condition<Facts, Fact<Project>>
{
    public override string Code => "GREENFIELD_DECLARED";
    public override string Title => "Whether the facility is new";
    public override string Clause => "ACM0014, baseline scenario, step 1, greenfield facilities";

    protected override Judgement Judge(Facts facts, Fact<Project> project)
    {
        var greenfield = facts.Greenfield;
        if (greenfield.Value)
        {
            return Met($"The facility is declared new.").Citing(greenfield);
        }

        var designs = project.BaselineScenario.LagoonDesigns;
        if (designs.IsStated)
        {
            return Undecided($"The facility is not declared new, yet gives {designs.Path}, which only a new one needs.")
                .Remedied($"Set {greenfield.Path} if the facility is new. Otherwise leave out {designs.Path}.");
        }

        var gas = facts.Baseline.NaturalGasAvailable;
        return gas.Value == true && facts.Baseline.Heat.Value == Acm0014Heat.H2
            ? Reservation($"The facility is not declared new, yet gives {gas.Path}, which only a new one needs.")
                .ChangedBy($"Set {greenfield.Path} if the facility is new. Otherwise leave out {gas.Path}.")
                .Citing(gas)
            : Met($"Nothing shows the facility to be new.");
    }
}

internal sealed class BaselineTreatmentIsAllowed : Condition<Facts, Table1Row>
{
    public override string Code => "BASELINE_WASTEWATER_ALLOWED";
    public override string Title => "The baseline is W1 in scenario 1, or W3 with S1 in scenario 2";
    public override string Clause => "ACM0014, baseline scenario";

    protected override Judgement Judge(Facts project, Table1Row row) => row.Scenario switch
    {
        Acm0014Scenario.OpenLagoon => project.Baseline.Wastewater.IsOneOf(Acm0014Wastewater.W1),
        Acm0014Scenario.SludgePit => All(
            project.Baseline.Wastewater.IsOneOf(Acm0014Wastewater.W3),
            project.Baseline.Sludge.IsOneOf(Acm0014Sludge.S1)),
        _ => Missing(project.Scenario),
    };
}

internal sealed class BaselinePowerIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_POWER_ALLOWED";
    public override string Title => "The baseline's electricity is E1 or E2";
    public override string Clause => "ACM0014, baseline scenario";

    protected override Judgement Judge(Facts project) =>
        project.Baseline.Power.IsOneOf(Acm0014Power.E1, Acm0014Power.E2)
            .OnlyIf(project.Value?.BiogasUses.Contains(Acm0014BiogasUse.Electricity) == true,
                $"The project makes no electricity.");
}

internal sealed class BaselineSolidsAreAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_SOLIDS_ALLOWED";
    public override string Title => "The baseline's solid materials are SM1, SM2 or SM3";
    public override string Clause => "ACM0014, baseline scenario";

    protected override Judgement Judge(Facts project) =>
        project.Baseline.Solids.IsOneOf(Acm0014Solids.Sm1, Acm0014Solids.Sm2, Acm0014Solids.Sm3)
            .IfSolidsAreTreated(project);
}
