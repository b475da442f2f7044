# Made-up test input.
id: rival-is-not-the-baseline
title: Starch digester
basis: monitored
crediting_period: {start: 2022-01-01, years: 10}
period: {start: 2022-01-01, end: 2022-12-31}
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
baseline_scenario: {validation: Validation report 2020-114}
additionality:
  common_practice:
    region: the province
    capacity: 1800 m3/d
    survey_complete: true
    plants:
    - {name: Mill A, capacity: 1500 m3/d, carbon_project: true}
    - {name: Mill B, capacity: 2200 m3/d, carbon_project: false, different_technology: false}
    - {name: Distillery C, capacity: 1000 m3/d, carbon_project: false, different_technology: true}
    - {name: Mill D, capacity: 6000 m3/d, carbon_project: false}
  alternatives:
  - code: digester
    in_project: true
    lawful: true
    cash_flow:
    - {kind: construction, amount: 3000, year: 0}
    - {kind: operation, amount: 240, year: 1, through_year: 15}
    - {kind: energy_sales, amount: 550, year: 1, through_year: 15}
    - {kind: savings, amount: 400, year: 1, through_year: 15}
  - {code: lagoon, lawful: true, costless: true, current_practice: true}
  - code: covered lagoon with boiler
    lawful: true
    cash_flow:
    - {kind: construction, amount: 900, year: 0}
    - {kind: energy_sales, amount: 300, year: 1, through_year: 15}
  benchmark: 12 %
evidence:
  acm0014: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
