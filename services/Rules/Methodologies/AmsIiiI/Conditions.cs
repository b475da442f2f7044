using Cdm.Rules.Applicability.Wastewater;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiIFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiI;

internal sealed class BaselineIsAnaerobic : Condition<Facts>
{
    public override string Code => "BASELINE_ANAEROBIC";
    public override string Title => "The baseline treatment is anaerobic";
    public override string Clause => "AMS-III.I v8.0, paragraph 1";

    protected override Judgement Judge(Facts facts) => facts.Baseline.Systems is [_, ..] systems
        ? Any(systems.Select(system => system.Kind.IsAnaerobic()))
            .Saying(met: $"The baseline has an anaerobic system.", notMet: $"The baseline has no anaerobic system.")
        : Missing(facts.Baseline.Systems);
}

internal sealed class ProjectIsAerobic : Condition<Facts>
{
    public override string Code => "PROJECT_AEROBIC";
    public override string Title => "The project's treatment is aerobic";
    public override string Clause => "AMS-III.I v8.0, paragraph 1 and footnote 2";

    protected override Judgement Judge(Facts facts) => facts.Project.Systems is [_, ..] systems
        ? All(systems.Select(system => system.Kind.IsAerobic()))
            .Saying(met: $"All the project's systems are aerobic.", notMet: $"One of the project's systems is not aerobic.")
        : Missing(facts.Project.Systems);
}

internal sealed class NoMethaneIsRecovered : Condition<Facts>
{
    public override string Code => "NO_METHANE_RECOVERY";
    public override string Title => "No methane is recovered";
    public override string Clause => "AMS-III.I v8.0, paragraph 1";

    protected override Judgement Judge(Facts facts)
    {
        var systems = facts.Project.Systems.Select(system => system.RecoversBiogas)
            .Concat(facts.Sludge.Project.Treatment.Select(system => system.RecoversBiogas));
        return Requirements.RecoversNothing(facts.RecoversMethane, systems)
            .Saying(notMet: $"Methane is recovered, which AMS-III.H covers.");
    }
}

internal sealed class LagoonIsDeep : Condition<Facts>
{
    public override string Code => "LAGOON_DEPTH";
    public override string Title => "A baseline lagoon is deeper than 2 m";
    public override string Clause => "AMS-III.I v8.0, footnote 1";

    protected override Judgement Judge(Facts facts) => facts.Baseline.Systems.EachLagoon(Requirements.IsDeep);
}

internal sealed class LagoonIsUnaerated : Condition<Facts>
{
    public override string Code => "LAGOON_UNAERATED";
    public override string Title => "A baseline lagoon is not aerated";
    public override string Clause => "AMS-III.I v8.0, footnote 1";

    protected override Judgement Judge(Facts facts) =>
        facts.Baseline.Systems.EachLagoon(Requirements.IsUnaerated);
}

internal sealed class LagoonIsWarm : Condition<Facts, Indicators>
{
    public override string Code => "LAGOON_TEMPERATURE";
    public override string Title => "A baseline lagoon has a month above 15 °C";
    public override string Clause => "AMS-III.I v8.0, footnote 1";

    protected override Judgement Judge(Facts facts, Indicators indicators)
    {
        var read = indicators.Named(AmsIiiIIndicator.WarmestMonth).Where(month => month.Value is { HasValue: true })
            .MaxBy(month => month.Value.Value);
        var cited = new CitedFact { Path = "temperature", Value = "given" };
        var byReadings = Figure.Of("The warmest month", read?.Value.Value, "degC", cited).Above(15, "degC");

        // A cold part of a year proves nothing, but a whole year of readings outweighs what the project states.
        var stated = facts.WarmestMonth;
        var isWholeYear = indicators.Calculation.Years.Sum(year => year.ShareOfYear) >= 1;
        var byRecord = (byReadings.IsNotMet && isWholeYear) || (byReadings.IsMet && !stated.IsStated);
        return facts.Baseline.Systems.EachLagoon(_ => byRecord ? byReadings : Requirements.IsWarm(stated));
    }
}

internal sealed class LagoonIsLoaded : Condition<Facts>
{
    public override string Code => "LAGOON_LOADING";
    public override string Title => "A baseline lagoon takes over 0.1 kg of COD a cubic metre a day";
    public override string Clause => "AMS-III.I v8.0, footnote 1";

    protected override Judgement Judge(Facts facts) => facts.Baseline.Systems
        .EachLagoon(lagoon => lagoon.Loading.Called("The lagoon's loading").Above(0.1, "kgCOD/m3/d"));
}

internal sealed class RecordsAreLongEnough : Condition<Facts>
{
    public override string Code => "BASELINE_RECORDS";
    public override string Title => "The baseline rests on a year's records or a ten-day campaign";
    public override string Clause => "AMS-III.I v8.0, paragraphs 5 and 6";

    protected override Judgement Judge(Facts facts) => facts.Records.AreLongEnough();
}

internal sealed class BodIsMeasuredDirectly : Condition<Facts>
{
    public override string Code => "BOD_MEASURED";
    public override string Title => "BOD, if it is used, is measured directly";
    public override string Clause => "AMS-III.I v8.0, footnote 5";

    protected override Judgement Judge(Facts facts) =>
        Requirements.BodIsMeasured(facts.OxygenDemand, facts.BodMeasuredDirectly);
}

internal sealed class AerationIsWatched : Condition<Facts>
{
    public override string Code => "AEROBIC_QUALITY_CONTROL";
    public override string Title => "A well-managed system is shown to stay aerobic";
    public override string Clause => "AMS-III.I v8.0, paragraph 22";

    protected override Judgement Judge(Facts facts)
    {
        var isClaimed = facts.Project.Systems
            .Exists(system => system.Value?.Kind == WastewaterSystemKind.AerobicWellManaged);
        return All(
                facts.AerobicCheck.IsOneOf(AerobicCheck.DesignRange, AerobicCheck.DissolvedOxygen),
                facts.QualityControl.IsTrue())
            .OnlyIf(isClaimed, $"No system is taken as well managed.");
    }
}

internal sealed class FinalUseIsMonitored : Condition<Facts>
{
    public override string Code => "FINAL_USE_MONITORED";
    public override string Title => "A final use whose methane is neglected is monitored";
    public override string Clause => "AMS-III.I v8.0, paragraphs 18 and 23";

    protected override Judgement Judge(Facts facts) => facts.Sludge.Project.NeglectedEndIsMonitored();
}

internal sealed class BaselineLandfillIsConfirmed : Condition<Facts>
{
    public override string Code => "DISPOSAL_SITE_CONFIRMED";
    public override string Title => "The baseline's disposal site is confirmed";
    public override string Clause => "AMS-III.I v8.0, paragraph 24";

    protected override Judgement Judge(Facts facts) => facts.Sludge.Baseline.LandfillIsConfirmed();
}

internal sealed class ReplacedEquipmentIsScrapped : Condition<Facts, Fact<Project>>
{
    public override string Code => "EQUIPMENT_SCRAPPED";
    public override string Title => "In a programme, replaced equipment is scrapped";
    public override string Clause => "AMS-III.I v8.0, paragraph 25";

    protected override Judgement Judge(Facts facts, Fact<Project> project)
    {
        var scrapping = facts.Scrapping;
        return All(
                NumbersAgree(scrapping.Installed, scrapping.Scrapped),
                scrapping.KeptUntilChecked.IsTrue(),
                scrapping.IndependentlyVerified.IsTrue())
            .OnlyIf(scrapping.ReplacesEquipment.IsTrue(), $"The project replaces no equipment.")
            .OnlyIf(facts.Value?.Equipment?.Transferred != true, $"The leakage of the equipment is counted.")
            .OnlyIf(project.Value?.Programme is not null, $"The project is in no programme.");
    }

    private static Judgement NumbersAgree(Fact<Quantity> installed, Fact<Quantity> scrapped)
    {
        if (installed.In("") is not { } added || scrapped.In("") is not { } removed)
        {
            return All(installed.IsGiven(), scrapped.IsGiven());
        }

        var judgement = added == removed
            ? Met($"Units installed and units scrapped are both {added:N0}.")
            : NotMet($"Units installed are {added:N0}, and units scrapped {removed:N0}.")
                .Remedied($"The two numbers would have to agree.");
        return judgement.Citing(installed, scrapped);
    }
}
