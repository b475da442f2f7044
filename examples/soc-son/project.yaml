# A real plant. Its figures are from the Soc Son waste-to-power project's VCS project description (version 3.0, 2023).
id: soc-son
title: Soc Son waste-to-power plant
description:
  summary: Hanoi's municipal waste is burnt for power in place of being landfilled.
  location: Soc Son district, Hanoi
  country: Viet Nam
edition: "3.0"
basis: estimate
crediting_period: {start: 2022-07-24, years: 7, renewable: true}
period: {start: 2022-07-24, end: 2029-07-23}
gwp: ar5
readings: [readings.csv]

acm0022:
  baseline:
    waste: m3 # a landfill that captures no gas
    landfill:
      kind: managed_anaerobic
      climate: tropical_wet
      model: yearly
      municipal_waste: true
      wastes:
        rubber_leather: {degradable_carbon: 0 %}
    landfill_gas_rule: none
    landfill_capacity_sufficient: true
    power: p6 # the grid
    power_supply:
      source: grid
      grid: {emission_factor: 0.8458 tCO2/MWh, losses: 3 %}
  treatments:
    - process: incineration
      feeds: [fresh_waste]
      products: [electricity]
      by_products: [ash, run_off]
      required_by_law: false
      combustor:
        furnace: grate
        operation: continuous
        efficiency: 100 %
        fossil_carbon: by_waste_type
        stack_gases: default
  run_off: {pathway: anaerobic_reactor, burning: none, lawful: true}
  new_plant: true
  only_claimed_waste: true
  anaerobic_storage: false
  reduces_recycling: false
  hazardous_waste: false

sources:
  PE_EC: {absent: "The plant runs on its own power, and electricity_generated is its net export."}

baseline_scenario: {validation: "The VCS project description, version 3.0. That its validation stands is assumed."}
additionality: {validation: "The VCS project description, version 3.0. That its validation stands is assumed."}

# All of these are assumed: the project description gives none.
uncertainties:
  waste: {spread: 2 %}
  "DOC:food": {spread: 10 %}
  "k:food": {spread: 20 %, distribution: triangular}
  acm0022.baseline.power_supply.grid.emission_factor: {spread: 5 %}
  wastewater_cod: {spread: 15 %}

evidence:
  acm0022: {reference: "VCS project description, version 3.0 (2023)"}
  acm0022.new_plant: {assumed: true}
  acm0022.only_claimed_waste: {assumed: true}
  acm0022.anaerobic_storage: {assumed: true}
  acm0022.reduces_recycling: {assumed: true}
  acm0022.hazardous_waste: {assumed: true}
  acm0022.run_off.lawful: {assumed: true}
  acm0022.baseline.landfill_capacity_sufficient: {assumed: true}
  acm0022.baseline.landfill_gas_rule: {assumed: true}
  "acm0022.treatments[0].by_products": {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
