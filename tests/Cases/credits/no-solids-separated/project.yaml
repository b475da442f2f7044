# Made-up test input.
id: no-solids-separated
title: Centrifuge at a distillery
basis: monitored
crediting_period: {start: 2012-01-01, years: 10}
period: {start: 2012-01-01, end: 2012-12-31}
readings: [readings.csv]
ams_iii_y:
  wastewater:
    baseline: {kind: lagoon, depth: 4 m, removal: 55 %, desludging_interval: 1 yr}
    separates_fine_solids: false
  separation:
    techniques: [mechanical]
    fed_continuously: true
    drying_time: 1 h
    stays_dry: true
    from_existing_treatment: false
    quality_control: true
    peer_reviewed_methods: true
  solids: {final_use: landfill, landfill: unmanaged_shallow, final_use_confirmed: true}
  solids_origin: industrial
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
  PE_solids: {absent: The solids go straight to the landfill.}
  PE_FC: {absent: No fossil fuel is burnt.}
  PE_transport: {absent: The project adds no transport.}
evidence:
  ams_iii_y: {assumed: true}
