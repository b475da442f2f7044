namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

/// <summary>The projects that the tests start from. Each takes its edition's own warming potentials.</summary>
internal static class Sketches
{
    /// <summary>10 t of COD a month, of which the lagoon kept 8, at a temperature that degrades 95% in a month.</summary>
    public static Sketch Dewatering { get; } = new Sketch("""
        acm0014:
          scenario: open_lagoon
          treatments: [dewatering]
          baseline:
            lagoon: {depth: 3 m, records: year, cod_in: 100 t, cod_out: 20 t}
          sludge_to_land: false
        sources:
          PE_EC: {absent: none}
          PE_FC: {absent: none}
        """).WithWastewater().Read("dewatered_applied [t]", 0, 0)
        .Read("dewatered_cod [t/t]", 0.1, 0.1).Read("dewatered_nitrogen [t/t]", 0.01, 0.01);

    /// <summary>The same wastewater, in a digester that makes 10,000 Nm3 of methane.</summary>
    public static Sketch Digester { get; } = Dewatering.With(
            "treatments=[digester]", "digester={type: uasb, digestates: [{fate: aerobic}]}", "gas_metering.option=dry_volume",
            "flare={type: enclosed, records: always_working}", "biogas_uses=[flare]", "power.grid.emission_factor=0.9 tCO2/MWh")
        .Without("dewatered_applied", "dewatered_cod", "dewatered_nitrogen")
        .Read("biogas [Nm3]", 20_000).Read("methane_fraction [%]", 50).Read("biogas_flared [Nm3]", 0);

    /// <summary>1,000 t of food waste a year, kept from a managed landfill in the wet tropics.</summary>
    public static Sketch Compost { get; } = new Sketch("""
        acm0022:
          baseline:
            waste: m3
            landfill: {kind: managed_anaerobic, climate: tropical_wet, municipal_waste: true}
            landfill_gas_rule: none
          treatments:
            - {process: composting, feeds: [fresh_waste], required_by_law: false, composting: {compost: soil}}
          power: {source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 10 %}}
          run_off: {none: true}
        """).Read("waste [t]", 1000, 1000, 1000).Read("share:food [%]", 100, 100, 100)
        .Read("electricity [MWh]", 0, 0, 0).Read("diesel [t]", 0, 0, 0);

    /// <summary>The same waste, with a tenth of it plastic, burnt on a grate.</summary>
    public static Sketch Incinerator { get; } = Compost.With("""
        treatments=[{process: incineration, feeds: [fresh_waste], required_by_law: false,
          combustor: {furnace: grate, operation: continuous, fossil_carbon: by_waste_type, stack_gases: default}}]
        """).Read("share:food [%]", 90, 90, 90).Read("share:plastic [%]", 10, 10, 10);

    /// <summary>The same waste, digested into 100,000 Nm3 of methane.</summary>
    public static Sketch WasteDigester { get; } = Compost.With("""
        treatments=[{process: digestion, feeds: [fresh_waste], products: [flared_biogas], required_by_law: false,
          digester: {type: solid_waste, construction: monolithic, digestates: [{fate: aerobic}]},
          gas_metering: {option: dry_volume}, flare: {type: enclosed, records: always_working}}]
        """).Read("biogas [Nm3]", 200_000).Read("methane_fraction [%]", 50).Read("biogas_flared [Nm3]", 0);

    /// <summary>The same waste, made into fuel that goes to a ceramics works.</summary>
    public static Sketch Fuel { get; } = Compost.With(
        "treatments=[{process: mechanical, feeds: [fresh_waste], required_by_law: false, rdf: {end_uses: [no_leakage], residues: [none]}}]");

    /// <summary>Tonnes of methane in a normal cubic metre, by the ideal gas law.</summary>
    public const double Density = 101_325 * 16.04 / (8314 * 273.15) / 1000;

    /// <summary>The COD that degrades in twelve months of 8 t at 95%: all but what the last months leave.</summary>
    public static double Degraded => 96 - Enumerable.Range(1, 12).Sum(age => 8 * Math.Pow(0.05, age));

    /// <summary>phi x GWP x (1 - OX) x 16/12 x F x DOCf x MCF for that landfill, times the 150 t of carbon in the food.</summary>
    public static double FoodPotential => 0.85 * 25 * 0.9 * 16 / 12 * 0.5 * 0.5 * 150;

    public static double FoodInFirstYear => FoodPotential * (1 - Math.Exp(-0.4));

    public static double[] Months(double value, int count = 12) => [.. Enumerable.Repeat(value, count)];

    public static Sketch WithWastewater(this Sketch sketch) =>
        sketch.Monthly("flow [m3]", Months(1000, 24)).Monthly("cod_in [mg/L]", Months(10_000, 24))
            .Monthly("temperature [degC]", Months(31, 24));
}
