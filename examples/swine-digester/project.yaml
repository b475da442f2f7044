# A made-up farm, with made-up readings. Less methane is destroyed than the difference shows, so that sets the credits.
id: swine-digester
title: Pig farm with a digester
description:
  summary: A farm of about 20,000 pigs sends its manure to a digester in place of a lagoon, and burns the biogas in an engine.
basis: monitored
crediting_period: {start: 2023-01-01, years: 10}
period: {start: 2023-01-01, end: 2023-12-31}
gwp: ar5
gas_reference: {temperature: 20 degC, pressure: 101325 Pa}
readings: [readings.csv]

ams_iii_d:
  farm: # its animals are those that the readings count
    region: asia
    mean_temperature: 24 degC
    confined: true
    discharges_to_water: false
    inspected: true
    counts_cross_checked: true
  baseline:
    - {kind: uncovered_anaerobic_lagoon, depth: 3 m, residence_time: 90 d}
  baseline_recovers_methane: false
  methane_regulated: false # which makes the project additional
  time_to_digester: 24 h
  co_digestion: false
  digester: {digestates: [{fate: aerobic}]}
  spreading_monitored: true
  biogas_uses: [burnt]
  energy_output_monitored: true
  emergency_flare: true # it took no gas
  gas_metering: {option: dry_volume}
  power:
    source: grid
    grid: {emission_factor: 0.5 tCO2/MWh, losses: 20 %}
  new_capacity: {added: false, remaining_lifetime_shown: true}

sources:
  PE_FC: {absent: No fossil fuel is burnt.}
  PE_transport: {absent: The digester stands on the farm.}

evidence:
  ams_iii_d: {assumed: true}
