# A real plant. Its figures are from its VCS joint project description and monitoring report (version 13, 2025), whose pages
# are cited. docs/real-projects.md compares the results.
id: bergama
title: Bergama integrated solid waste management facility
description:
  summary: A landfill's gas and a waste digester's feed one power plant.
  location: Bergama, İzmir province
  country: Türkiye
basis: monitored
crediting_period: {start: 2020-10-31, years: 7, renewable: true, calendar_years: true}
period: {start: 2020-10-31, end: 2023-01-31}
gwp: ar5
readings: [readings.csv]

acm0001:
  baseline:
    gas: released # vented, with no duty to destroy it (pages 38 and 94)
    new_site: false
    requirement: none
    existing_flaring: none
    power_supply: &grid
      source: grid
      grid: {emission_factor: 0.5410 tCO2/MWh} # each year's losses are in the readings
  capture: new_system
  uses: [electricity]
  power_capacity: 9.898 MW
  simplified_procedure: true
  reduces_recycling: false
  management_changed: false
  existing_equipment: false
  working_records: sorted_totals
  power: *grid
  fuels: &fuels
    - {name: diesel, density: 0.85 kg/L}

kept_apart: The landfill's gas and the digester's are metered apart (page 40).
combined_with:
  - edition: "3.0"
    acm0022:
      baseline:
        waste: m3
        landfill: {kind: managed_anaerobic, climate: temperate_dry, model: yearly, municipal_waste: true}
        landfill_gas_rule: none
        landfill_capacity_sufficient: true
        power: p6
        power_supply: *grid
      treatments:
        - process: digestion
          feeds: [fresh_waste]
          products: [electricity, flared_biogas]
          by_products: [digestate]
          required_by_law: false
          digester:
            type: solid_waste # thermophilic plug flow
            construction: monolithic
            digestates:
              - {fate: lagoon, lagoon_depth: 2 m}
              - {fate: disposal_site}
          flare: {type: open, records: always_working}
      run_off: {none: true}
      power: *grid
      fuels: *fuels
      new_plant: true
      anaerobic_storage: false
      reduces_recycling: false
      hazardous_waste: false
    overrides:
      F_ww: {value: 0.05, source: "The filing, page 116. It is TOOL14's factor for a two-stage digester."}
      F_SD: {value: 0.15, source: "The filing, page 116. It is TOOL14's factor for a two-phase digester."}
    baseline_scenario: {validation: "The filing's analysis by TOOL02. That its validation stands is assumed."}
    additionality: {validation: "The filing's analysis by TOOL02. That its validation stands is assumed."}

evidence:
  acm0001: {reference: "VCS joint project description and monitoring report, version 13 (2025)"}
  acm0001.existing_equipment: {assumed: true}
  acm0001.working_records: {assumed: true}
  acm0022: {reference: "VCS joint project description and monitoring report, version 13 (2025)"}
  acm0022.baseline.landfill_capacity_sufficient: {assumed: true}
  acm0022.run_off: {assumed: true}
  acm0022.anaerobic_storage: {assumed: true}
  acm0022.hazardous_waste: {assumed: true}
  "acm0022.treatments[0].digester.digestates[0]": {assumed: true}
  "acm0022.treatments[0].flare.records": {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
