# A real plant. Its figures are from a draft of its VCS project description (version 01, 2022), whose pages are cited.
# docs/real-projects.md compares the results, and lists the readings that are inferred.
id: odemis
title: Ödemiş integrated solid waste facility
description:
  summary: Municipal waste and farm manure are digested together for power and heat, and some waste is made into fuel.
  location: Ödemiş, İzmir province
  country: Türkiye
edition: "3.0"
basis: estimate
# Crediting starts on 2020-12-29 (page 7). The filing tabulates the calendar years 2021 to 2027 (page 94), and so do we.
crediting_period: {start: 2021-01-01, years: 7, renewable: true}
period: {start: 2021-01-01, end: 2027-12-31}
gwp: ar5
gas_reference: {temperature: 20 degC, pressure: 101325 Pa}
readings: [readings.csv]

acm0022:
  baseline:
    waste: m3
    landfill: {kind: managed_anaerobic, climate: temperate_wet, model: yearly, municipal_waste: true}
    landfill_gas_rule: none
    landfill_capacity_sufficient: true
    power: p2 # the filing calculates with cogeneration (page 72)
    heat: h2
    fuel: {name: natural_gas, emission_factor: 58.3 tCO2/TJ}
    fuel_abundant: true
    cogeneration_efficiency: 84.2 %
  treatments:
    - process: digestion
      feeds: [fresh_waste]
      products: [electricity, heat, flared_biogas]
      by_products: [digestate]
      required_by_law: false
      digester: &digester {type: solid_waste, construction: monolithic, digestates: [{fate: disposal_site}]}
      gas_metering: &metering {option: dry_volume}
      flare: &flare {type: open}
    - process: mechanical
      feeds: [fresh_waste]
      products: [rdf]
      required_by_law: false
      rdf: {end_uses: [burnt_off_site], residues: [none]}
  run_off: {none: true}
  power: &grid
    source: grid
    grid: {emission_factor: 0.5552 tCO2/MWh, losses: 3 %}
  new_plant: true
  only_claimed_waste: true
  anaerobic_storage: false
  reduces_recycling: false
  hazardous_waste: false
  heat_to_cement_works: false
overrides:
  eta_flare: {value: 0, source: "The filing, page 84"}
sources:
  PE_FC: &no_fuel {absent: "No fossil fuel is burnt (page 80)."}
  LE_storage: &digestate {excluded: "The filing counts no leakage for the digestate (page 85)."}

kept_apart: ACM0022 earns on the municipal waste, and ACM0010 on the manure.
combined_with:
  - edition: "8.0"
    acm0010:
      farm:
        region: middle_east
        confined: true
        discharges_to_water: false
        animals: # pages 89, 90, 109 and 110
          dairy_cow: {methane_capacity: 0.24 m3/kg, solids_per_tonne: 10.7 kg/t/d, nitrogen_per_tonne: 0.50 kg/t/d}
          other_cattle: {methane_capacity: 0.17 m3/kg, solids_per_tonne: 14.1 kg/t/d, nitrogen_per_tonne: 0.55 kg/t/d}
          poultry: {methane_capacity: 0.36 m3/kg, solids_per_tonne: 14.2 kg/t/d, nitrogen_per_tonne: 1.29 kg/t/d}
      greenfield: false
      baseline:
        - {kind: uncovered_anaerobic_lagoon, mcf: 73 %, depth: 1 m, residence_time: 31 d}
      project:
        - {kind: anaerobic_digester}
      groundwater_protected: true
      digester: *digester
      biogas_uses: [electricity, heat, flare]
      gas_metering: *metering
      flare: *flare
      power: *grid
    overrides:
      eta_flare: {value: 0, source: "The filing, page 84"}
      F_gasMS: {value: 0.21, source: "The filing, pages 107 and 108"}
    sources:
      PE_FC: *no_fuel
      LE_storage: *digestate
      LE_CH4: &land {excluded: "The filing does not mention ACM0010's leakage."}
      LE_N2O: *land

baseline_scenario: {validation: "The draft's analysis. Whether it was validated is not known."}
additionality: {validation: "The draft's analysis. Whether it was validated is not known."}

evidence:
  acm0022: {reference: "Draft VCS project description, version 01 (2022)"}
  acm0022.baseline.landfill_capacity_sufficient: {assumed: true}
  acm0022.baseline.fuel_abundant: {assumed: true}
  acm0022.run_off: {assumed: true}
  acm0022.only_claimed_waste: {assumed: true}
  acm0022.anaerobic_storage: {assumed: true}
  acm0022.hazardous_waste: {assumed: true}
  acm0022.heat_to_cement_works: {assumed: true}
  "acm0022.treatments[0].flare": {assumed: true}
  "acm0022.treatments[1].rdf.residues": {assumed: true}
  acm0010: {reference: "Draft VCS project description, version 01 (2022)"}
  acm0010.farm.region: {assumed: true}
  "acm0010.baseline[0].depth": {assumed: true}
  "acm0010.baseline[0].residence_time": {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
