# Made-up test input.
id: positive-list-above-5mw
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
    lagoon: {depth: 3 m, residence_time: 45 d, anaerobic: true, records: year, cod_in: 120000 t, cod_out: 18000 t}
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
  positive_list: {existing_lagoon: true, discharge_compliant: true, biogas_regulated: false, capacity_increased: false, other_land_use_planned: false,
    power_capacity: 1.2 MW}
evidence:
  acm0014: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
