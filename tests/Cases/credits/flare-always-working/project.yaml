# Made-up test input.
id: flare-always-working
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
  biogas_uses: [flared]
  gas_metering: {option: dry_volume}
  flare: {type: enclosed, records: always_working}
  power:
    source: grid
    grid: {emission_factor: 0.67 tCO2/MWh, losses: 20 %}
  equipment: {transferred: false}
  new_capacity: {added: false, remaining_lifetime_shown: true}
sources:
  BE_power: {absent: The lagoon used no power.}
  BE_sludge: {absent: No sludge was treated.}
  BE_final_sludge: {absent: No sludge was landfilled.}
  PE_FC: {absent: No fossil fuel is burnt.}
  PE_sludge: {absent: No sludge is treated.}
  PE_final_sludge: {absent: No sludge is landfilled.}
  PE_biomass: {absent: No biomass is stored.}
evidence:
  ams_iii_h: {assumed: true}
