using Cdm.Calculation.Models.SmallScale;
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

internal sealed class OnlyAnaerobicSystemsEarn() : Check<AerobicSite>(
    "AEROBIC_BASELINE_NOT_COUNTED", Consequence.Note, Ams.Equation(2), "Only the baseline's anaerobic systems earn credits")
{
    protected override IEnumerable<Remark> Examine(Year y, AerobicSite subject)
    {
        if (subject.Facts.Baseline.Systems.Find(one => one.Kind.Value == WastewaterSystemKind.AerobicOverloaded) is { } system)
        {
            yield return Say($"Equation 2 sums the anaerobic systems only, so the methane of {system.Path} earns nothing.")
                .About(system.Path);
        }
    }
}

internal sealed class NoMonthIsWarmerThanTheWarmest() : Check<WarmMonths>(
    "WARMER_THAN_STATED", Consequence.Reservation, Ams.At("footnote 1"),
    "No month reads far warmer than the site's warmest month is said to be")
{
    // A heat wave can put one month this far above its usual mean.
    private const double MostDegreesAbove = 5;

    protected override IEnumerable<Remark> Examine(Year y, WarmMonths subject)
    {
        var stated = Unit.Of("degC").ValueOf(y.Facts.AmsIiiI.WarmestMonth.Value);
        var read = y.AsRead(subject.Warmest);
        if (read - stated is { } excess and > MostDegreesAbove)
        {
            yield return Say($"The warmest month of {y.Time} reads {read:0.#} °C, and warmest_month is {stated:0.#} °C.")
                .About(AirTemperature.Name)
                .Remedied($"Give the temperature of the air, and not of the water.")
                .Staking(stakes => stakes.IfChanged(AirTemperature.Name, month => month.Number - excess));
        }
    }
}

/// <summary>An afternoon can be far hotter than any month's mean, so the column's own range does not show this.</summary>
internal sealed class WarmestMonthIsUsual() : Check<WarmMonths>(
    RangeRemarks.Code, Consequence.Withheld, Ams.Equation(2), "No month's mean temperature is above what a climate has")
{
    private static readonly Ranges OfAMonth = TypicalRanges.Estimated(possible: (-60, 45), usual: (-60, 38));

    protected override IEnumerable<Remark> Examine(Year y, WarmMonths subject)
    {
        var warmest = y.AsRead(subject.Warmest);
        if (warmest > OfAMonth.Usual.Most
            && RangeRemarks.On(AirTemperature.Name, Phrases.Of($"The warmest month of {y.Time}"), warmest, "degC", OfAMonth) is { } remark)
        {
            yield return remark;
        }
    }
}

/// <summary>One mean for a whole year would let its cold months count.</summary>
internal sealed class TemperatureIsMonthly() : Check<WarmMonths>(
    "TEMPERATURE_NOT_MONTHLY", Consequence.Withheld, Ams.Equation(2), "A monitored period has the temperature of each month")
{
    protected override IEnumerable<Remark> Examine(Year y, WarmMonths subject)
    {
        if (!y.IsEstimate && y.HasLongReading(AirTemperature))
        {
            yield return Say(
                $"In {y.Time}, a reading of temperature covers more than a month, so it cannot show which months were above 15 °C.")
                .About(AirTemperature.Name)
                .Remedied($"Give the mean temperature of each month.");
        }
    }
}

/// <summary>A plant that runs mostly in its cold season would earn on flow that the warm months never had.</summary>
internal sealed class FlowOfWarmMonthsIsKnown() : Check<WarmMonths>(
    "TOTAL_NOT_BY_MONTH", Consequence.Reservation, Ams.Equation(2), "No total of the flow spans both warm and cold months")
{
    protected override IEnumerable<Remark> Examine(Year y, WarmMonths subject) =>
        from plant in y.IsEstimate ? [] : y.Readings.QualifiersOf(WastewaterFlow)
        let flow = WastewaterFlow[plant]
        where y.LogOf(flow)?.LongReadings.Exists(total => SpansBoth(y, subject, total.Time)) == true
        select ReadingPatterns.OnTotalThatIsCut(y, flow);

    private static bool SpansBoth(Year y, WarmMonths months, Interval time) =>
        time.Days > LogStatistics.LongestMonthInDays && y.Months.Where(time.Overlaps).DistinctBy(months.IsWarm).Count() > 1;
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

internal sealed class NoAbsentSourceIsImplied() : PlantImpliesNoAbsentSource<AerobicSite>(Ams.Equation(8))
{
    protected override Remark? SignOf(Year y, AerobicSite subject, string symbol) => symbol switch
    {
        "PE_EC" when subject.Facts.Power.Source.IsStated => SupplyIsStated(),
        "PE_sludge" when subject.Sludge.Systems.Count > 0 => SludgeSystemIsListed(),

        // Paragraph 21 (b) has the sludge measured, whatever becomes of it.
        "PE_final_sludge" when !subject.Facts.Sludge.Project.FinalUse.IsStated =>
            EndIsUnstated(subject.Facts.Sludge.Project.FinalUse),
        _ => SignAt(y, subject, symbol),
    };
}
