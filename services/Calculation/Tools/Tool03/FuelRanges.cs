namespace Cdm.Calculation.Tools;

/// <summary>
/// What a fuel's values can be, by its kind. TOOL03 asks that they lie within the IPCC's bounds, so those are the usual range.
/// Each is null where the IPCC has no such value for the fuel.
/// </summary>
internal static class FuelRanges
{
    private const string Source = "The 95% bounds of IPCC 2006, volume 2, with our own margin beyond them.";

    // Carbon and energy go closely together, while water and ash can dilute a fuel a good deal.
    private static readonly Limits FactorMargin = (0.8, 1.2);
    private static readonly Limits ContentMargin = (0.5, 1.25);

    // In kg/m3. A gas may be metered under pressure or as a liquid, and a solid as it is heaped.
    private static readonly Ranges NaturalGasDensity = TypicalRanges.Estimated(possible: (0.4, 500), usual: (0.6, 1));
    private static readonly Ranges GasDensity = TypicalRanges.Estimated(possible: (0.2, 600), usual: (0.4, 1.5));
    private static readonly Ranges LpgDensity = TypicalRanges.Estimated(possible: (1.5, 700), usual: (1.8, 600));
    private static readonly Ranges LiquidDensity = TypicalRanges.Estimated(possible: (400, 1600), usual: (500, 1400));
    private static readonly Ranges SolidDensity = TypicalRanges.Estimated(possible: (50, 2500), usual: (150, 1600));

    /// <summary>In t CO2/GJ.</summary>
    public static Ranges? EmissionFactor(IpccFuel fuel) =>
        fuel.EmissionFactor is { } bounds ? Around(bounds.Lower / 1e6, bounds.Upper / 1e6, FactorMargin) : null;

    /// <summary>In kg CO2/TJ, as the IPCC prints it.</summary>
    public static Ranges? EmissionFactorAsPrinted(IpccFuel fuel) =>
        fuel.EmissionFactor is { } bounds ? Around(bounds.Lower, bounds.Upper, FactorMargin) : null;

    /// <summary>In GJ/t.</summary>
    public static Ranges? CalorificValue(IpccFuel fuel) =>
        fuel.CalorificValue is { } bounds ? Around(bounds.Lower, bounds.Upper, ContentMargin) : null;

    /// <summary>In GJ/m3: the calorific value by mass times the density.</summary>
    public static Ranges? CalorificValueByVolume(IpccFuel fuel)
    {
        if (CalorificValue(fuel) is not { } byMass)
        {
            return null;
        }

        var density = Density(fuel);
        return TypicalRanges.Estimated(Product(byMass.Possible, density.Possible), Product(byMass.Usual, density.Usual));

        static Limits Product(Limits perTonne, Limits kilograms) =>
            (perTonne.Least * kilograms.Least / 1000, perTonne.Most * kilograms.Most / 1000);
    }

    /// <summary>In percent of the mass: the carbon that the calorific value and the emission factor imply.</summary>
    public static Ranges? CarbonContent(IpccFuel fuel)
    {
        if (fuel is not { CalorificValue: { } energy, EmissionFactor: { } factor })
        {
            return null;
        }

        const double toPercent = 12.0 / 44 / 1e6 * 100;
        return Around(energy.Lower * factor.Lower * toPercent, energy.Upper * factor.Upper * toPercent, ContentMargin);
    }

    /// <summary>In kg/m3.</summary>
    public static Ranges Density(IpccFuel fuel) => fuel.Name switch
    {
        "natural_gas" => NaturalGasDensity,
        "lpg" => LpgDensity,
        "ethane" or "refinery_gas" or "gas_works_gas" or "coke_oven_gas" or "blast_furnace_gas" or "oxygen_steel_furnace_gas"
            or "landfill_gas" or "sludge_gas" or "other_biogas" => GasDensity,
        "petroleum_coke" or "anthracite" or "coking_coal" or "other_bituminous_coal" or "sub_bituminous_coal" or "lignite"
            or "oil_shale" or "brown_coal_briquettes" or "patent_fuel" or "coke" or "gas_coke" or "peat" or "wood" or "charcoal"
            or "other_solid_biomass" or "industrial_waste" or "municipal_waste_fossil" or "municipal_waste_biomass" =>
            SolidDensity,
        _ => LiquidDensity,
    };

    private static Ranges Around(double lower, double upper, Limits margin) =>
        new(Possible: (lower * margin.Least, upper * margin.Most), Usual: (lower, upper), Source);
}
