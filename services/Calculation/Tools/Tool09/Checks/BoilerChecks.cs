namespace Cdm.Calculation.Tools;

/// <summary>The methodologies ask the tool only about heat. A power plant's low efficiency would multiply the fuel.</summary>
internal sealed class BoilerIsNoPowerPlant() : Check<EquipmentInBaseline>(
    "BOILER_IS_A_POWER_PLANT", Consequence.Withheld, Tool09Defaults.Table1, "A boiler does not take a power plant's efficiency")
{
    protected override IEnumerable<Remark> Examine(Year y, EquipmentInBaseline boiler)
    {
        var technology = boiler.Facts.Technology;
        var makesHeat = Tool09Defaults.Thermal.Find(technology.Value) is not null
            || technology.Value is EnergyTechnology.CogenerationSteamTurbine or EnergyTechnology.CogenerationGasTurbine
                or EnergyTechnology.CogenerationEngine or EnergyTechnology.CogenerationMicroturbine;
        if (boiler.TakesDefault && !makesHeat && boiler.Efficiency.Value is not null)
        {
            yield return Say($"{technology.Path} is {technology.ToString()}, which makes power and not heat.")
                .About(technology.Path)
                .Remedied($"Name a kind of boiler, or state its efficiency.")
                .Staking(boiler.Efficiency, Tool09Defaults.Thermal[EnergyTechnology.OtherThermal]);
        }
    }
}

internal sealed class BoilerEfficiencyFitsItsKind() : RangeCheck<EquipmentInBaseline>(
    Tool09Defaults.Table1, "A boiler's stated efficiency fits its kind")
{
    private static readonly Ranges OfSolidFuel = TypicalRanges.Estimated(possible: (25, 100), usual: (55, 100));
    private static readonly Ranges OfAnyOther = TypicalRanges.Estimated(possible: (25, 100), usual: (70, 100));

    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, EquipmentInBaseline boiler)
    {
        var burnsSolidFuel = boiler.Technology is EnergyTechnology.BiomassBoiler or EnergyTechnology.CoalBoiler;
        yield return (boiler.Facts.Stated, "%", burnsSolidFuel ? OfSolidFuel : OfAnyOther);
    }
}
