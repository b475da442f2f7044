# Made-up test input.
id: shares-check-disabled
title: City composting plant
basis: monitored
crediting_period: {start: 2021-01-01, years: 10}
period: {start: 2021-01-01, end: 2022-12-31}
gwp: ar5
readings: [readings.csv]
acm0022:
  baseline:
    waste: m3
    landfill: {kind: managed_anaerobic, climate: temperate_wet, model: yearly, municipal_waste: true}
    landfill_gas_rule: none
  treatments:
  - process: composting
    feeds: [fresh_waste]
    products: [compost]
    required_by_law: true
    composting: {methane: default, nitrous_oxide: default, fuel: default, electricity: measured, compost: soil}
  power:
    source: grid
    grid: {emission_factor: 0.55 tCO2/MWh, losses: 20 %}
  run_off: {none: true}
  new_plant: true
  anaerobic_storage: false
  reduces_recycling: false
baseline_scenario: {validation: A made-up validation report}
additionality: {validation: A made-up validation report}
evidence:
  acm0022: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
