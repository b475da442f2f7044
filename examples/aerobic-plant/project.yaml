# A made-up project, with made-up readings. Seven months are too cold to count, and in February the oxygen runs low.
id: aerobic-plant
title: Aerobic plant in place of a lagoon
description:
  summary: A factory replaces its anaerobic lagoon with an aerobic plant, and composts the sludge.
basis: monitored
crediting_period: {start: 2012-01-01, years: 10}
period: {start: 2012-01-01, end: 2012-12-31}
readings: [readings.csv]

ams_iii_i:
  baseline:
    systems:
      - {kind: lagoon, depth: 4 m, removal: 85 %, aerated: false, loading: 0.3 kgCOD/m3/d}
    discharge: sea_river_lake
  records: {history: 1 yr}
  warmest_month: 21 degC
  project:
    systems:
      - {kind: aerobic_well_managed}
    discharge: sea_river_lake
  recovers_methane: false
  aerobic_check: dissolved_oxygen  # Each reading is the lowest value of its day.
  quality_control: true
  sludge:
    origin: industrial
    baseline_ratio: 0.05 t/tCOD
    baseline:
      treatment: [{kind: anaerobic_digester}]
      final_use: soil
    project:
      treatment: [{kind: composting}]
      final_use: soil
      final_use_confirmed: true
  power:
    source: grid
    grid: {emission_factor: 0.532 tCO2/MWh, losses: 0 %}
  equipment: {transferred: false}

sources:
  PE_FC: {absent: No fossil fuel is burnt.}

evidence:
  ams_iii_i: {assumed: true}
