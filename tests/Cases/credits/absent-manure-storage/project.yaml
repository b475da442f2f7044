# Made-up test input.
id: absent-manure-storage
title: Screw press on a dairy and pig farm
basis: monitored
crediting_period: {start: 2012-01-01, years: 10}
period: {start: 2012-01-01, end: 2012-12-31}
readings: [readings.csv]
ams_iii_y:
  manure:
    animals: [dairy_cow, market_swine]
    region: asia
    mean_temperature: 22 degC
    baseline:
    - {kind: uncovered_anaerobic_lagoon, share: 70 %}
    - {kind: liquid_slurry_without_crust, share: 30 %}
    confined: true
    organic_bedding: false
    discharges_to_water: false
    desludging_interval: 12 months
  separation:
    techniques: [flocculation, mechanical]
    flocculant_manufactured: 60 %
    fed_continuously: true
    drying_time: 1 h
    stays_dry: true
    from_existing_treatment: false
    quality_control: true
    peer_reviewed_methods: true
  solids: {final_use: soil, final_use_confirmed: true}
  transport:
  - {truck_capacity: 12 t, distance: 30 km, emission_factor: 0.001 tCO2/km}
  recovers_biogas: false
  baseline_operated: 8 yr
  records: {history: 1 yr}
  liquid_to_baseline_system: true
  new_capacity: {added: false, remaining_lifetime_shown: true}
  power:
    source: grid
    grid: {emission_factor: 0.8 tCO2/MWh, losses: 0 %}
  equipment: {transferred: false}
sources:
  PE_FC: {absent: No fossil fuel is burnt.}
  PE_storage: {absent: negligible}
evidence:
  ams_iii_y: {assumed: true}
