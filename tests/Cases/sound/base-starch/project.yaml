# Made-up test input.
id: base-starch
title: Starch factory's wastewater digester
basis: monitored
crediting_period: {start: 2022-01-01, years: 10}
period: {start: 2022-01-01, end: 2023-12-31}
gas_reference: {temperature: 0 degC, pressure: 101325 Pa}
readings: [readings.csv]
acm0014:
  scenario: open_lagoon
  industrial_wastewater: true
  baseline:
    wastewater: w1
    lagoon: {depth: 3 m, residence_time: 45 d, anaerobic: true, records: year, cod_in: 12000 t, cod_out: 1800 t}
    power: e2
    electricity_use: 120 MWh
    heat: h2
    boiler_fuels:
    - {name: residual_fuel_oil, emission_factor: 0.0774 tCO2/GJ}
    boiler_efficiency: {stated: 90 %}
  treatments: [digester]
  digester:
    type: uasb
    digestates:
    - {fate: lagoon, lagoon_depth: 3 m}
  residue: open_lagoon
  biogas_uses: [electricity, heat, flare]
  gas_metering: {option: dry_volume, analyser_error: 2 %}
  flare: {type: enclosed, records: sorted_totals}
  power:
    source: grid
    grid: {emission_factor: 0.52 tCO2/MWh, losses: 20 %}
  sludge_to_land: true
  sludge_stored_on_site: false
baseline_scenario: {validation: Validation report 2020-114 of 3 November 2020}
additionality: {validation: Validation report 2020-114 of 3 November 2020}
evidence: {acm0014.scenario: 'Registered design document 2.1, annex 3', acm0014.industrial_wastewater: 'Registered design document 2.1,
    annex 3', acm0014.baseline.wastewater: 'Registered design document 2.1, annex 3', acm0014.baseline.lagoon.depth: 'Registered design
    document 2.1, annex 3', acm0014.baseline.lagoon.residence_time: 'Registered design document 2.1, annex 3', acm0014.baseline.lagoon.anaerobic: 'Registered
    design document 2.1, annex 3', acm0014.baseline.lagoon.records: 'Registered design document 2.1, annex 3', acm0014.baseline.lagoon.cod_in: 'Registered
    design document 2.1, annex 3', acm0014.baseline.lagoon.cod_out: 'Registered design document 2.1, annex 3', acm0014.baseline.power: 'Registered
    design document 2.1, annex 3', acm0014.baseline.electricity_use: 'Registered design document 2.1, annex 3', acm0014.baseline.heat: 'Registered
    design document 2.1, annex 3', 'acm0014.baseline.boiler_fuels[0].name': 'Registered design document 2.1, annex 3', 'acm0014.baseline.boiler_fuels[0].emission_factor': 'Registered
    design document 2.1, annex 3', acm0014.baseline.boiler_efficiency.stated: 'Registered design document 2.1, annex 3', acm0014.treatments: 'Registered
    design document 2.1, annex 3', acm0014.digester.type: 'Registered design document 2.1, annex 3', 'acm0014.digester.digestates[0].fate': 'Registered
    design document 2.1, annex 3', 'acm0014.digester.digestates[0].lagoon_depth': 'Registered design document 2.1, annex 3', acm0014.residue: 'Registered
    design document 2.1, annex 3', acm0014.biogas_uses: 'Registered design document 2.1, annex 3', acm0014.gas_metering.option: 'Registered
    design document 2.1, annex 3', acm0014.gas_metering.analyser_error: 'Registered design document 2.1, annex 3', acm0014.flare.type: 'Registered
    design document 2.1, annex 3', acm0014.flare.records: 'Registered design document 2.1, annex 3', acm0014.power.source: 'Registered
    design document 2.1, annex 3', acm0014.power.grid.emission_factor: 'Registered design document 2.1, annex 3', acm0014.power.grid.losses: 'Registered
    design document 2.1, annex 3', acm0014.sludge_to_land: 'Registered design document 2.1, annex 3', acm0014.sludge_stored_on_site: 'Registered
    design document 2.1, annex 3', baseline_scenario: Validation report 2020-114 of 3 November 2020, additionality: Validation report
    2020-114 of 3 November 2020}
