# A made-up factory. Its digester makes 0.19 t of methane from a tonne of COD in 2022, and 0.10 t in 2023.
id: starch-digester
title: Starch factory's wastewater digester
description:
  summary: A UASB digester takes the wastewater that went to an open lagoon. The factory and its readings are made up.
basis: monitored
crediting_period: {start: 2022-01-01, years: 10}
period: {start: 2022-01-01, end: 2023-12-31}
gwp: ar5
gas_reference: {temperature: 0 degC, pressure: 101325 Pa}
readings: [readings.csv]

acm0014:
  scenario: open_lagoon
  industrial_wastewater: true
  baseline:
    wastewater: w1 # open lagoons
    lagoon:
      depth: 3 m
      residence_time: 45 d
      anaerobic: true
      records: year
      cod_in: 12000 t
      cod_out: 1800 t
    power: e2 # the grid
    electricity_use: 120 MWh
    heat: h2 # a fossil boiler
    boiler_fuels: [{name: residual_fuel_oil, emission_factor: 0.0774 tCO2/GJ}]
    boiler_efficiency: {stated: 90 %}
  treatments: [digester]
  digester:
    type: uasb
    digestates: [{fate: lagoon, lagoon_depth: 3 m}]
  residue: open_lagoon
  biogas_uses: [electricity, heat, flare]
  gas_metering: {option: dry_volume, analyser_error: 2 %} # the text takes the error off
  flare: {type: enclosed, records: sorted_totals}
  power:
    source: grid
    grid: {emission_factor: 0.52 tCO2/MWh, losses: 20 %}
  sludge_to_land: true
  sludge_stored_on_site: false

baseline_scenario: {validation: "A made-up validation report"}
additionality: {validation: "A made-up validation report"}

evidence:
  acm0014: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
