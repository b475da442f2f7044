# Made-up test input.
id: silent-override-waste-carbon
title: Waste-to-power plant
basis: monitored
crediting_period: {start: 2022-07-24, years: 7, renewable: true}
period: {start: 2022-07-24, end: 2023-07-23}
gwp: ar5
readings: [readings.csv]
acm0022:
  baseline:
    waste: m3
    landfill:
      kind: managed_anaerobic
      climate: tropical_wet
      model: yearly
      municipal_waste: true
      wastes:
        rubber_leather: {degradable_carbon: 0 %}
    landfill_gas_rule: none
    power: p6
    power_supply:
      source: grid
      grid: {emission_factor: 0.8458 tCO2/MWh, losses: 3 %}
  treatments:
  - process: incineration
    feeds: [fresh_waste]
    products: [electricity]
    by_products: [ash, run_off]
    required_by_law: false
    combustor: {furnace: grate, operation: continuous, efficiency: 100 %, fossil_carbon: by_waste_type, stack_gases: default}
  run_off: {pathway: anaerobic_reactor, burning: none}
  new_plant: true
  only_claimed_waste: true
  anaerobic_storage: false
  reduces_recycling: false
  waste_carbon:
    plastic: {carbon: 40 %}
    other_inert: {carbon: 0 %}
sources:
  PE_EC: {absent: 'The plant runs on its own power, and electricity_generated is its net export.'}
baseline_scenario: {validation: A made-up validation report}
additionality: {validation: A made-up validation report}
evidence:
  acm0022: {reference: A made-up project description}
  acm0022.new_plant: {assumed: true}
  acm0022.only_claimed_waste: {assumed: true}
  acm0022.anaerobic_storage: {assumed: true}
  acm0022.reduces_recycling: {assumed: true}
  acm0022.baseline.landfill_gas_rule: {assumed: true}
  acm0022.treatments[0].by_products: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
