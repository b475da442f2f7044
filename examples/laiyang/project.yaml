# A real farm. Its figures are from its CDM design document (version 01, 2007), whose pages are cited.
# docs/real-projects.md compares the results.
id: laiyang
title: Laiyang pig farm digester
description:
  summary: A digester with a generator replaces a pig farm's lagoon.
  location: Laiyang, Shandong province
  country: China
edition: "2.0"
basis: estimate
crediting_period: {start: 2009-01-01, years: 10}
period: {start: 2009-01-01, end: 2018-12-31}
readings: [readings.csv]

acm0010:
  farm: {region: asia, confined: true, discharges_to_water: false}
  greenfield: false
  baseline:
    - {kind: uncovered_anaerobic_lagoon, depth: 2.5 m, residence_time: 40 d} # each is a least value (pages 11 and 12)
  project:
    - {kind: anaerobic_digester}
  groundwater_protected: true
  biogas_uses: [electricity, flare]
  flare: {type: open}
  all_power_exported: true
  power:
    source: grid
    grid: {emission_factor: 0.9826 tCO2/MWh}

sources:
  PE_EC: {absent: "No electricity is bought (pages 22 to 24)."}
  PE_FC: {absent: "No fossil fuel is burnt (pages 22 to 24)."}
  PE_PL: {excluded: "The filing estimates no leak from the pipes."}
  LE_CH4: {excluded: "The filing declares its leakage negative, and gives no figures to work it out from (page 24)."}
  LE_N2O: {excluded: "The filing declares its leakage negative, and gives no figures to work it out from (page 24)."}

baseline_scenario: {validation: "The design document's analysis. Whether it was validated is not known."}
additionality: {validation: "The design document's analysis. Whether it was validated is not known."}

evidence:
  acm0010: {reference: "CDM design document, version 01 (2007)"}
  acm0010.flare.type: {assumed: true}
  baseline_scenario: {assumed: true}
  additionality: {assumed: true}
