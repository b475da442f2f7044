# Made-up test input.
id: pig-one-day
title: Pig farm, by the standardized baseline
basis: monitored
crediting_period: {start: 2021-01-01, years: 10}
period: {start: 2021-01-01, end: 2021-12-31}
readings: [readings.csv]
tw_pig_standardized: {discharge_compliant: true, biogas_equipment_installed: true, discharge_meter_installed: true, biogas_meter_installed: true}
evidence:
  tw_pig_standardized: {assumed: true}
  tw_pig_standardized.biogas_equipment_installed: {reference: A made-up site visit report}
