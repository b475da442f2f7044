# A real farm. Its head count, flow, COD samples and claim are from Lien and Lin (2023), tables 1 and 2.
id: pig-pingtung
title: Pingtung pig farm
description:
  summary: The farm collects the biogas of its anaerobic digester, and burns it for power.
  location: Pingtung County
  country: Taiwan
basis: estimate
crediting_period: {start: 2021-01-01, years: 10}
period: {start: 2021-01-01, end: 2021-12-31}
readings: [readings.csv]

ams_iii_h:
  measure: recover_from_wastewater
  plants:
    - {pigs: 4200 head}
  baseline:
    systems:
      - {kind: anaerobic_reactor, removal_from_readings: true}
    discharge: sea_river_lake
  records: {history: 1 yr}  # The four samples count as a year's records.
  project:
    systems:
      - {kind: anaerobic_reactor, recovers_biogas: true}
    discharge: sea_river_lake  # The study prints no COD for the discharge, so cod_out stands in for it.
  biogas_uses: [burnt]
  equipment: {transferred: false}
  new_capacity: {added: false, remaining_lifetime_shown: true}

sources:
  BE_power: {excluded: Outside the study's boundary.}
  BE_sludge: {excluded: Outside the study's boundary.}
  BE_final_sludge: {excluded: Outside the study's boundary.}
  PE_EC: {excluded: Outside the study's boundary.}
  PE_FC: {absent: No fossil fuel is burnt.}
  PE_sludge: {excluded: Outside the study's boundary.}
  PE_final_sludge: {excluded: Outside the study's boundary.}
  PE_fugitive: {excluded: Outside the study's boundary.}
  PE_biomass: {absent: No biomass is stored.}
  PE_flare: {excluded: Outside the study's boundary.}

evidence:
  ams_iii_h: {reference: "Lien and Lin (2023)"}
  ams_iii_h.records: {assumed: true}
  ams_iii_h.equipment: {assumed: true}
  ams_iii_h.new_capacity: {assumed: true}
