using Cdm.Calculation.Tests.Methodologies.LargeScale;

namespace Cdm.Calculation.Tests.Methodologies.Acm0001;

/// <summary>The sites that the tests start from, at the text's own warming potential of 25.</summary>
internal static class Landfills
{
    /// <summary>1,000 t of methane a year give 5,000 MWh, at an efficiency of 36%.</summary>
    public static Sketch Power { get; } = new Sketch("""
        acm0001:
          baseline:
            gas: released
            requirement: none
            existing_flaring: none
            power_supply: {source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 10 %}}
          uses: [electricity]
          working_records: sorted_totals
          power: {source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 10 %}}
        sources:
          PE_FC: {absent: none}
        """).Read("landfill_methane_to_power [t]", 1000).Read("electricity_generated [MWh]", 5000).Read("electricity [MWh]", 20);

    /// <summary>The same site, with no use of its gas yet.</summary>
    public static Sketch Site { get; } = Power.Without("landfill_methane_to_power", "electricity_generated");

    public static Sketch Boiler { get; } = Site.With("uses=[heat]", """
        heaters=[{kind: boiler, baseline_efficiency: {stated: 80 %}, baseline_fuel: {name: diesel}}]
        """).Read("landfill_methane_to_heat [t]", 1000);

    public static Sketch Trucks { get; } = Site.With("uses=[trucks]", "trucks={vehicles: heavy, return_distance: 200 km}")
        .Read("landfill_methane_to_trucks [t]", 1000).Read("methane_delivered [t]", 990).Read("freight [t]", 1100);

    /// <summary>A closed site in the wet tropics, which took 100,000 t of food waste in 2020.</summary>
    public static Sketch Forecast { get; } = Power.Without("landfill_methane_to_power").Read("electricity_generated [MWh]", 1000)
        .With("basis=estimate", """
            forecast={closed: true, landfill: {kind: managed_anaerobic, climate: tropical_wet, application: a,
              earlier_waste: [{date: 2020-06-01, type: food, mass: 100000 t}]}}
            """);
}
