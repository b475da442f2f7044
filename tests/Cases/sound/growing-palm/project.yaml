# Made-up test input.
id: growing-palm
title: Palm oil mill with biogas recovery
basis: monitored
crediting_period: {start: 2019-01-01, years: 10}
period: {start: 2019-01-01, end: 2019-12-31}
gas_reference: {temperature: 0 degC, pressure: 101325 Pa}
readings: [readings.csv]
ams_iii_h:
  measure: recover_from_wastewater
  baseline:
    systems:
    - {kind: lagoon, depth: 4 m, removal: 90 %, aerated: false, desludging_interval: 1 yr}
    discharge: sea_river_lake
  records: {history: 1 yr}
  warmest_month: 28 degC
  project:
    systems:
    - {kind: anaerobic_reactor, recovers_biogas: true}
    - {kind: aerobic_well_managed}
    discharge: sea_river_lake
  biogas_uses: [burnt, flared]
  gas_metering: {option: dry_volume, analyser_error: 1 %}
  flare: {type: open, records: sorted_totals}
  power:
    source: grid
    grid: {emission_factor: 0.67 tCO2/MWh, losses: 20 %}
  equipment: {transferred: false}
  new_capacity: {added: false, remaining_lifetime_shown: true}
  sludge:
    origin: industrial
    project: {final_use: soil, final_use_confirmed: true}
sources:
  BE_power: {absent: The lagoon used no power.}
  BE_sludge: {absent: No sludge was treated.}
  BE_final_sludge: {absent: No sludge was landfilled.}
  PE_FC: {absent: No fossil fuel is burnt.}
  PE_sludge: {absent: No sludge is treated.}
  PE_biomass: {absent: No biomass is stored.}
evidence: {ams_iii_h.measure: 'Registered design document 2.1, annex 3', 'ams_iii_h.baseline.systems[0].kind': 'Registered design document
    2.1, annex 3', 'ams_iii_h.baseline.systems[0].depth': 'Registered design document 2.1, annex 3', 'ams_iii_h.baseline.systems[0].removal': 'Registered
    design document 2.1, annex 3', 'ams_iii_h.baseline.systems[0].aerated': 'Registered design document 2.1, annex 3', 'ams_iii_h.baseline.systems[0].desludging_interval': 'Registered
    design document 2.1, annex 3', ams_iii_h.baseline.discharge: 'Registered design document 2.1, annex 3', ams_iii_h.records.history: 'Registered
    design document 2.1, annex 3', ams_iii_h.warmest_month: 'Registered design document 2.1, annex 3', 'ams_iii_h.project.systems[0].kind': 'Registered
    design document 2.1, annex 3', 'ams_iii_h.project.systems[0].recovers_biogas': 'Registered design document 2.1, annex 3', 'ams_iii_h.project.systems[1].kind': 'Registered
    design document 2.1, annex 3', ams_iii_h.project.discharge: 'Registered design document 2.1, annex 3', ams_iii_h.biogas_uses: 'Registered
    design document 2.1, annex 3', ams_iii_h.gas_metering.option: 'Registered design document 2.1, annex 3', ams_iii_h.gas_metering.analyser_error: 'Registered
    design document 2.1, annex 3', ams_iii_h.flare.type: 'Registered design document 2.1, annex 3', ams_iii_h.flare.records: 'Registered
    design document 2.1, annex 3', ams_iii_h.power.source: 'Registered design document 2.1, annex 3', ams_iii_h.power.grid.emission_factor: 'Registered
    design document 2.1, annex 3', ams_iii_h.power.grid.losses: 'Registered design document 2.1, annex 3', ams_iii_h.equipment.transferred: 'Registered
    design document 2.1, annex 3', ams_iii_h.new_capacity.added: 'Registered design document 2.1, annex 3', ams_iii_h.new_capacity.remaining_lifetime_shown: 'Registered
    design document 2.1, annex 3', ams_iii_h.sludge.origin: 'Registered design document 2.1, annex 3', ams_iii_h.sludge.project.final_use: 'Registered
    design document 2.1, annex 3', ams_iii_h.sludge.project.final_use_confirmed: 'Registered design document 2.1, annex 3'}
