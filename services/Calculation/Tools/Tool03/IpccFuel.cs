namespace Cdm.Calculation.Tools;

/// <summary>A fuel of the IPCC's 2006 Guidelines, volume 2, with the 95% bounds of its values.</summary>
/// <param name="CalorificValue">In GJ/t, from table 1.2, which has none for industrial waste.</param>
/// <param name="EmissionFactor">In kg CO2/TJ, from table 1.4. Null for biomass, whose carbon dioxide is not counted.</param>
internal sealed record IpccFuel(
    string Name, (double Lower, double Upper)? CalorificValue, (double Lower, double Upper)? EmissionFactor)
{
    public static readonly IReadOnlyList<IpccFuel> All =
    [
        new("crude_oil", (40.1, 44.8), (71_100, 75_500)),
        new("orimulsion", (27.5, 28.3), (69_300, 85_400)),
        new("natural_gas_liquids", (40.9, 46.9), (58_300, 70_400)),
        new("motor_gasoline", (42.5, 44.8), (67_500, 73_000)),
        new("aviation_gasoline", (42.5, 44.8), (67_500, 73_000)),
        new("jet_gasoline", (42.5, 44.8), (67_500, 73_000)),
        new("jet_kerosene", (42.0, 45.0), (69_700, 74_400)),
        new("other_kerosene", (42.4, 45.2), (70_800, 73_700)),
        new("shale_oil", (32.1, 45.2), (67_800, 79_200)),
        new("diesel", (41.4, 43.3), (72_600, 74_800)),
        new("residual_fuel_oil", (39.8, 41.7), (75_500, 78_800)),
        new("lpg", (44.8, 52.2), (61_600, 65_600)),
        new("ethane", (44.9, 48.8), (56_500, 68_600)),
        new("naphtha", (41.8, 46.5), (69_300, 76_300)),
        new("bitumen", (33.5, 41.2), (73_000, 89_900)),
        new("lubricants", (33.5, 42.3), (71_900, 75_200)),
        new("petroleum_coke", (29.7, 41.9), (82_900, 115_000)),
        new("refinery_feedstocks", (36.3, 46.4), (68_900, 76_600)),
        new("refinery_gas", (47.5, 50.6), (48_200, 69_000)),
        new("paraffin_waxes", (33.7, 48.2), (72_200, 74_400)),
        new("white_spirit", (33.7, 48.2), (72_200, 74_400)),
        new("other_petroleum_products", (33.7, 48.2), (72_200, 74_400)),
        new("anthracite", (21.6, 32.2), (94_600, 101_000)),
        new("coking_coal", (24.0, 31.0), (87_300, 101_000)),
        new("other_bituminous_coal", (19.9, 30.5), (89_500, 99_700)),
        new("sub_bituminous_coal", (11.5, 26.0), (92_800, 100_000)),
        new("lignite", (5.50, 21.6), (90_900, 115_000)),
        new("oil_shale", (7.1, 11.1), (90_200, 125_000)),
        new("brown_coal_briquettes", (15.1, 32.0), (87_300, 109_000)),
        new("patent_fuel", (15.1, 32.0), (87_300, 109_000)),
        new("coke", (25.1, 30.2), (95_700, 119_000)),
        new("gas_coke", (25.1, 30.2), (95_700, 119_000)),
        new("coal_tar", (14.1, 55.0), (68_200, 95_300)),
        new("gas_works_gas", (19.6, 77.0), (37_300, 54_100)),
        new("coke_oven_gas", (19.6, 77.0), (37_300, 54_100)),
        new("blast_furnace_gas", (1.20, 5.00), (219_000, 308_000)),
        new("oxygen_steel_furnace_gas", (3.80, 15.0), (145_000, 202_000)),
        new("natural_gas", (46.5, 50.4), (54_300, 58_300)),
        new("municipal_waste_fossil", (7, 18), (73_300, 121_000)),
        new("industrial_waste", null, (110_000, 183_000)),
        new("waste_oil", (20.3, 80.0), (72_200, 74_400)),
        new("peat", (7.80, 12.5), (100_000, 108_000)),
        new("wood", (7.90, 31.0), null),
        new("black_liquor", (5.90, 23.0), null),
        new("other_solid_biomass", (5.90, 23.0), null),
        new("charcoal", (14.9, 58.0), null),
        new("biogasoline", (13.6, 54.0), null),
        new("biodiesel", (13.6, 54.0), null),
        new("other_liquid_biofuels", (13.8, 54.0), null),
        new("landfill_gas", (25.4, 100), null),
        new("sludge_gas", (25.4, 100), null),
        new("other_biogas", (25.4, 100), null),
        new("municipal_waste_biomass", (6.80, 18.0), null),
    ];

    private static readonly Clause CalorificValues = new("IPCC 2006, volume 2", "table 1.2");
    private static readonly Clause EmissionFactors = new("IPCC 2006, volume 2", "table 1.4");
    private static readonly Dictionary<string, IpccFuel> ByName = All.ToDictionary(fuel => fuel.Name);

    public static IpccFuel NaturalGas => ByName["natural_gas"];

    public bool IsBiomass => EmissionFactor is null;

    public static IpccFuel? Named(string name) => ByName.GetValueOrDefault(name);

    public static string Suggest(string name) => Spelling.Suggest(name, ByName.Keys);

    /// <summary>The bound that gives fewer credits: the lower in a baseline, and else the upper.</summary>
    public Default? CalorificValueFor(Side side)
    {
        if (CalorificValue is not { } bounds || FuelRanges.CalorificValue(this) is not { } ranges)
        {
            return null;
        }

        Default bound = side == Side.Baseline
            ? new("NCV", "Net calorific value, lower bound", bounds.Lower, "GJ/t", CalorificValues) { Row = Name }
            : new("NCV", "Net calorific value, upper bound", bounds.Upper, "GJ/t", CalorificValues) { Row = Name };
        return bound.Open(ranges);
    }

    /// <inheritdoc cref="CalorificValueFor"/>
    public Default? EmissionFactorFor(Side side)
    {
        if (EmissionFactor is not { } bounds || FuelRanges.EmissionFactorAsPrinted(this) is not { } ranges)
        {
            return null;
        }

        Default bound = side == Side.Baseline
            ? new("EF_CO2", "CO2 factor of the fuel, lower bound", bounds.Lower, "kgCO2/TJ", EmissionFactors) { Row = Name }
            : new("EF_CO2", "CO2 factor of the fuel, upper bound", bounds.Upper, "kgCO2/TJ", EmissionFactors) { Row = Name };
        return bound.Open(ranges);
    }
}
