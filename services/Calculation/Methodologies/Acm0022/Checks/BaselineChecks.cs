using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class WastewaterIsCountedOnce() : Check<Plant>(
    "WASTEWATER_COUNTED_ONCE", Consequence.Note, Eq(1), "The wastewater counts once, however many treatments there are")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        if (plant.Treatments.Count > 1 && plant.Treatments.Exists(t => t.TakesWastewater))
        {
            yield return Say(
                $"The equation prints the wastewater inside the sum over treatments. It is counted once, at the lowest discount factor.");
        }
    }
}

internal sealed class ComplianceRateHasALaw() : Check<Plant>(
    "COMPLIANCE_WITHOUT_LAW", Consequence.Refused, Eq(2), "A treatment that no law requires has no compliance rate")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments)
        {
            if (t.Facts.RequiredByLaw.Value == false && HasRate(y, plant, t))
            {
                yield return Refuse(
                    t.Facts.RequiredByLaw.Path, "No law is said to require it, and the readings have its compliance_rate.");
            }
        }
    }

    // A rate that names no treatment belongs to those that a law requires, if there are any.
    private static bool HasRate(Year y, Plant plant, Treatment t)
    {
        var isOwn = y.Readings.QualifiersOf(ComplianceParameters.Compliance).Contains(t.Name)
            || plant.Treatments.TrueForAll(other => other.Facts.RequiredByLaw.Value == false);
        return isOwn && y.Readings.Shows(ComplianceParameters.Compliance[t.Name]);
    }
}

internal sealed class ComplianceIsBelowHalf() : Check<BaselineEmissions>(
    "COMPLIANCE_BARS_YEAR", Consequence.Warning, Eq(2), "Compliance with a law that requires the treatment is below 50%")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, BaselineEmissions baseline)
    {
        foreach (var t in baseline.Plant.Treatments.Where(t => t.Facts.RequiredByLaw.Value == true))
        {
            var rate = baseline.ComplianceRate(t);
            if (rate.Value >= BaselineEmissions.BarringRate.Value)
            {
                yield return Say(
                    $"In {y.Crediting}, compliance with the law that requires {t.Name} is {rate.Number:0.##}%. From 50% the year has no baseline, and keeps its project emissions.")
                    .About(t.Name);
            }
        }
    }
}

internal sealed class DisposalSiteTakesApplicationB() : Check<DisposalSite>(
    "APPLICATION_NOT_B", Consequence.Refused, ProcedureA, "The disposal site takes TOOL04's application B")
{
    protected override IEnumerable<Remark> Examine(Year y, DisposalSite disposal)
    {
        var application = disposal.Site.Application;
        if (application.Value == LandfillApplication.A)
        {
            yield return Refuse(application.Path, $"{Acm0022Text.Methodology.Name} takes application B.");
        }
    }
}

internal sealed class PowerSupplyFitsTheScenario() : Check<Plant>(
    "POWER_SUPPLY_NOT_SCENARIO", Consequence.Refused, ProcedureC11,
    "The electricity that is displaced is that of the baseline scenario")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        var supply = plant.Facts.Baseline.PowerSupply.Source;
        var disagrees = plant.Facts.Baseline.Power.Value switch
        {
            Acm0022Power.P4 => supply.Value is PowerSource.Grid or PowerSource.BothGridAffected,
            Acm0022Power.P6 => supply.Value is PowerSource.CaptivePlant or PowerSource.BothPlantAffected,
            _ => false,
        };
        if (disagrees && y.DefinedSources.Any(IsDisplacedElectricity))
        {
            yield return Refuse(supply.Path, "P4 is a captive plant and P6 is the grid. This source says otherwise.");
        }
    }

    private static bool IsDisplacedElectricity(Source source) =>
        source is { Label.Symbol: "BE_EC", Accounting: not (Accounting.Absent or Accounting.Excluded) };
}

internal sealed class NetworkGasIsInNormalVolume() : Check<SuppliedEnergy>(
    "VOLUME_NOT_NORMAL", Consequence.Refused, Eq(17), "The gas sent to the network is given in Nm3")
{
    protected override IEnumerable<Remark> Examine(Year y, SuppliedEnergy energy)
    {
        if (energy.NetworkGas is not null && y.Readings.Has(GasToGrid) && !y.Readings.IsNormalVolume(GasToGrid))
        {
            yield return Refuse("readings", $"Expected {GasToGrid.Name} in Nm3, at 0 degC and 101,325 Pa.");
        }
    }
}

internal sealed class ComplianceIsAPercentage() : Check<BaselineEmissions>(
    RangeRemarks.Code, Consequence.Reservation, Eq(2), "The compliance rate is not a fraction that is written as a percentage")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineEmissions baseline)
    {
        foreach (var t in baseline.Plant.Treatments.Where(t => t.Facts.RequiredByLaw.Value == true))
        {
            var rate = baseline.ComplianceRate(t);
            var ranges = TypicalRanges.OfPercentage(rate.Number, usualMost: 100);
            var name = ComplianceParameters.Compliance[t.Qualifier].Name;
            if (rate.Value is { } percent && RangeRemarks.On(name, percent, "%", ranges) is { } remark)
            {
                yield return remark.Staking(rate, percent * 100);
            }
        }
    }
}

internal sealed class BoilerBurnsACommonFuel() : DisplacedFuelFitsItsUse(
    Eq(15), "The baseline's boiler burns a common fuel", OfBoilerFuel)
{
    protected override IEnumerable<Fact<Fuel>> FuelsOf(Year y) => [y.Facts.Acm0022.Baseline.Fuel];
}

/// <summary>The IPCC's upper bound for natural gas is 0.0583 t CO2/GJ, and that for LPG 0.0656.</summary>
internal sealed class NetworkCarriesNaturalGas() : DisplacedFuelFitsItsUse(
    Eq(17), "The gas that is displaced in the network is natural gas",
    TypicalRanges.Estimated(possible: (0, 0.0656), usual: (0, 0.0583)))
{
    protected override IEnumerable<Fact<Fuel>> FuelsOf(Year y) => [y.Facts.Acm0022.Baseline.NetworkGas];
}
