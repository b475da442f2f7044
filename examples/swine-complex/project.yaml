# A made-up farm, with made-up readings. The methane that it captured is below the baseline's, so that bounds the credits.
id: swine-complex
title: Large pig farm with a digester and aerobic treatment
description:
  summary: A farm of about 66,000 pigs digests its manure, makes power from the biogas, and aerates the effluent.
basis: monitored
crediting_period: {start: 2023-01-01, years: 10}
period: {start: 2023-01-01, end: 2023-12-31}
scheme: verra
gas_reference: {temperature: 20 degC, pressure: 101325 Pa}
readings: [readings.csv]

acm0010: # v8.0, unless an edition is named
  farm: # its animals are those that the readings count
    region: asia
    confined: true
    discharges_to_water: false
    inspected: true
    counts_cross_checked: true
  greenfield: false
  baseline:
    - {kind: uncovered_anaerobic_lagoon, process: one_cell_lagoon, depth: 4 m, residence_time: 400 d}
  project:
    - {kind: anaerobic_digester, process: covered_first_cell, residence_time: 45 d}
    - {kind: aerobic_treatment, after: anaerobic_digester, forced: true}
  sludge_storage: solid_storage
  groundwater_protected: true
  digester: {type: covered_lagoon, digestates: [{fate: aerobic}]}
  biogas_uses: [electricity, flare]
  gas_metering: {option: dry_volume, analyser_error: 1 %}
  flare: {type: enclosed, records: sorted_totals}
  power:
    source: grid
    grid: {emission_factor: 0.55 tCO2/MWh}

sources:
  PE_FC: {absent: No fossil fuel is burnt.}

baseline_scenario: {validation: A made-up validation report}
additionality: {validation: A made-up validation report}

evidence:
  acm0010: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
