# A real farm. Its head count, flow and COD samples are from tables 1 and 2 of Lien and Lin (2023).
id: pig-pingtung-standardized
title: Pingtung pig farm, by the standardized baseline
description:
  summary: The farm collects the biogas of its anaerobic digester, and burns it for power.
  location: Pingtung County
  country: Taiwan
basis: monitored
crediting_period: {start: 2021-01-01, years: 10}
period: {start: 2021-01-01, end: 2021-12-31}
readings: [readings.csv]

tw_pig_standardized:
  discharge_compliant: true
  biogas_equipment_installed: true
  discharge_meter_installed: true
  biogas_meter_installed: true

evidence:
  tw_pig_standardized: {assumed: true}
  tw_pig_standardized.biogas_equipment_installed: {reference: "Lien and Lin (2023), results, section I"}
