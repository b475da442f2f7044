using Cdm.Rules.Applicability;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0022Facts>;

namespace Cdm.Rules.Methodologies.Acm0022;

internal static class Baselines
{
    public static bool SeeksCreditForHeat(this Facts plant) =>
        plant.Makes(WasteProduct.Heat) && plant.Value?.Baseline is { Heat: not Acm0022Heat.Unspecified };

    public static Judgement IfWastewaterIsTaken(this Judgement judgement, Facts plant) => judgement.OnlyIf(
        plant.Has(treatment => treatment.Feeds.Contains(WasteFeed.Wastewater)), $"The plant takes no wastewater.");
}

internal sealed class BaselineWasteIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_WASTE_ALLOWED";
    public override string Title => "The waste would have gone to a disposal site: M2 or M3";
    public override string Clause => "ACM0022 v1.0, applicability (a)";

    protected override Judgement Judge(Facts plant) => plant.Baseline.Waste.IsOneOf(Acm0022Waste.M2, Acm0022Waste.M3);
}

internal sealed class BaselineWastewaterIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_WASTEWATER_ALLOWED";
    public override string Title => "The wastewater would have gone to an anaerobic lagoon or pit without recovery: W1 or W4";
    public override string Clause => "ACM0022 v1.0, applicability (b)";

    protected override Judgement Judge(Facts plant) => All(
        plant.Baseline.Wastewater.IsOneOf(Acm0022Wastewater.W1, Acm0022Wastewater.W4),
        plant.Baseline.Lagoon.IsAnaerobic()).IfWastewaterIsTaken(plant);
}

internal sealed class LagoonHasRecords : Condition<Facts>
{
    public override string Code => "LAGOON_RECORDS";
    public override string Title => "The lagoon's COD rests on a year's records, a ten-day campaign or its design";
    public override string Clause => "ACM0022 v1.0, parameter COD_out,x";

    protected override Judgement Judge(Facts plant) => plant.Baseline.Lagoon
        .HasRecords(isNew: plant.Value?.Baseline?.Wastewater == Acm0022Wastewater.W4).IfWastewaterIsTaken(plant);
}

internal sealed class BaselinePowerIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_POWER_ALLOWED";
    public override string Title => "The baseline's electricity is P2, P4 or P6";
    public override string Clause => "ACM0022 v1.0, applicability (c)";

    protected override Judgement Judge(Facts plant) =>
        plant.Baseline.Power.IsOneOf(Acm0022Power.P2, Acm0022Power.P4, Acm0022Power.P6)
            .OnlyIf(plant.Makes(WasteProduct.Electricity), $"The project makes no electricity.");
}

internal sealed class BaselineHeatIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_HEAT_ALLOWED";
    public override string Title => "The baseline's heat is H2 or H4";
    public override string Clause => "ACM0022 v1.0, applicability (d)";

    protected override Judgement Judge(Facts plant) => plant.Baseline.Heat.IsOneOf(Acm0022Heat.H2, Acm0022Heat.H4)
        .OnlyIf(plant.SeeksCreditForHeat(), $"The project seeks no credit for heat.");
}

internal sealed class BaselineFuelIsAvailable : Condition<Facts>
{
    public override string Code => "BASELINE_FUEL_AVAILABLE";
    public override string Title => "The baseline's fuel is plentiful, or its cleanest substitute is counted";
    public override string Clause => "ACM0022 v1.0, baseline fuel";

    protected override Judgement Judge(Facts plant)
    {
        var isAbundant = plant.Baseline.FuelAbundant.IsTrue();
        var substitute = plant.Baseline.SubstituteFuel;
        var burnsFuel = plant.SeeksCreditForHeat()
            || (plant.Makes(WasteProduct.Electricity) && plant.Value?.Baseline?.Power == Acm0022Power.P2);
        var judgement = substitute.IsStated
            ? Any(isAbundant, substitute.IsGiven())
            : isAbundant.Remedied($"Show that the fuel is plentiful, or name its substitute.");
        return judgement.OnlyIf(burnsFuel, $"The baseline has no boiler or cogeneration plant.");
    }
}

internal sealed class DemandIsSuppressed : Condition<Facts>
{
    public override string Code => "SUPPRESSED_DEMAND";
    public override string Title => "Suppressed demand is shown for all of the waste";
    public override string Clause => "ACM0022 v1.0, suppressed demand";

    protected override Judgement Judge(Facts plant)
    {
        var claim = plant.Baseline.SuppressedDemand;
        var isMunicipal = plant.Baseline.Landfill.MunicipalWaste;
        return All(
            claim.UncontrolledDumping.IsTrue(),
            claim.OnlyMunicipalWaste.IsTrue(),
            isMunicipal.IsFalse().IsMet || plant.Has(treatment => treatment.Feeds.Contains(WasteFeed.IndustrialWaste))
                ? NotMet($"The plant's other facts show waste that is not municipal.").Citing(isMunicipal)
                    .ChangedBy($"Only municipal waste may be treated.")
                : DoesNotApply($"No other fact shows waste that is not municipal."),
            claim.HoldsForAllWaste.IsTrue())
            .OnlyIf(claim.IsStated, $"The project does not rely on suppressed demand.");
    }
}
