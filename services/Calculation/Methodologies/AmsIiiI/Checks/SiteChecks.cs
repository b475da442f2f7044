using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

internal sealed class CampaignDiscountOnlyLowersTheBaseline() : Check<AerobicSite>(
    "CAMPAIGN_DISCOUNT", Consequence.Note, Ams.At("paragraph 6"), "A campaign's discount only ever lowers the baseline")
{
    protected override IEnumerable<Remark> Examine(Year y, AerobicSite subject)
    {
        if (subject.Facts.Records.Campaign.IsStated)
        {
            yield return Say(
                $"The campaign's discount lowers the baseline's removal and its sludge. It does not raise the baseline's discharge.");
        }
    }
}

/// <summary>One mean for a whole year would let its cold months count.</summary>
internal sealed class TemperatureIsMonthly() : Check<WarmMonths>(
    "TEMPERATURE_NOT_MONTHLY", Consequence.Withheld, Ams.Equation(2), "A monitored period has the temperature of each month")
{
    private const int LongestMonthInDays = 31;

    protected override IEnumerable<Remark> Examine(Year y, WarmMonths subject)
    {
        if (!y.IsEstimate && y.Readings.Each(AirTemperature).Any(reading => reading.Time.Days > LongestMonthInDays))
        {
            yield return Say(
                $"In {y.Time}, a reading of temperature covers more than a month, so it cannot show which months were above 15 °C.")
                .About(AirTemperature.Name)
                .Remedied($"Give the mean temperature of each month.");
        }
    }
}

internal sealed class DischargeIsToWater() : Check<DischargeFactor>(
    "NO_FACTOR_FOR_LAND", Consequence.Refused, Ams.At("table III.I.1"), "The treated wastewater goes to a sea, a river or a lake")
{
    protected override IEnumerable<Remark> Examine(Year y, DischargeFactor subject)
    {
        if (subject.Route.Value == DischargeRoute.LandApplication)
        {
            yield return Refuse(subject.Route.Path, $"{Clause} has no factor for land application. Expected sea_river_lake.");
        }
    }
}

internal sealed class AbsentSourceIsNotAtTheSite() : AbsentSourceIsNotDescribed<AmsIiiIEquations>(Ams.Equation(8))
{
    protected override bool IsDescribed(Year y, AmsIiiIEquations subject, Label source) => source.Symbol switch
    {
        "PE_EC" => subject.Project.Power.UsesElectricity,
        "PE_FC" => subject.Project.Power.BurnsFuelThatIsLeftOut,
        "PE_treatment" => subject.Facts.Project.Systems.IsStated,
        "PE_discharge" => subject.Facts.Project.Discharge.IsStated,
        "PE_sludge" => subject.Site.Sludge.Systems.Exists(system => system.RecoversBiogas.Value != true),
        "PE_final_sludge" => subject.Facts.Sludge.Project.FinalUse.Value == SludgeUse.Landfill,
        "LE_equipment" => subject.Facts.Equipment.Transferred.Value == true,
        _ => false,
    };
}
