# Made-up test input.
id: rdf-biomass-only-zero-plastic
title: Fuel plant
basis: monitored
crediting_period: {start: 2023-01-01, years: 7, renewable: true}
period: {start: 2023-01-01, end: 2023-12-31}
readings: [readings.csv]
acm0022:
  baseline:
    waste: m3
    landfill: {kind: managed_anaerobic, climate: tropical_wet, model: yearly, municipal_waste: true}
    landfill_gas_rule: none
  treatments:
  - process: mechanical
    feeds: [fresh_waste]
    products: [rdf]
    required_by_law: false
    rdf:
      end_uses: [burnt_off_site]
      residues: [landfill]
      landfill: {kind: managed_anaerobic, climate: tropical_wet, model: yearly, municipal_waste: true}
  run_off: {none: true}
  new_plant: true
  only_claimed_waste: true
  anaerobic_storage: false
  reduces_recycling: false
  power:
    source: grid
    grid: {emission_factor: 0.8458 tCO2/MWh, losses: 20 %}
baseline_scenario: {validation: Validation report 2020-114 of 3 November 2020}
additionality: {validation: Validation report 2020-114 of 3 November 2020}
evidence: {acm0022.baseline.waste: 'Registered design document 2.1, annex 3', acm0022.baseline.landfill.kind: 'Registered design document
    2.1, annex 3', acm0022.baseline.landfill.climate: 'Registered design document 2.1, annex 3', acm0022.baseline.landfill.model: 'Registered
    design document 2.1, annex 3', acm0022.baseline.landfill.municipal_waste: 'Registered design document 2.1, annex 3', acm0022.baseline.landfill_gas_rule: 'Registered
    design document 2.1, annex 3', 'acm0022.treatments[0].process': 'Registered design document 2.1, annex 3', 'acm0022.treatments[0].feeds': 'Registered
    design document 2.1, annex 3', 'acm0022.treatments[0].products': 'Registered design document 2.1, annex 3', 'acm0022.treatments[0].required_by_law': 'Registered
    design document 2.1, annex 3', acm0022.new_plant: 'Registered design document 2.1, annex 3', acm0022.only_claimed_waste: 'Registered
    design document 2.1, annex 3', acm0022.anaerobic_storage: 'Registered design document 2.1, annex 3', acm0022.reduces_recycling: 'Registered
    design document 2.1, annex 3', baseline_scenario: Validation report 2020-114 of 3 November 2020, additionality: Validation report
    2020-114 of 3 November 2020}
