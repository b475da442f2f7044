# A made-up site, for `cdm screen`. Any fact may be left out: the answer names those that would settle it.
title: Cassava starch mill with an open lagoon
stream: industrial_wastewater
today: open_lagoon
plan: recover_biogas
expected_reduction: 45000 tCO2e
years_in_operation: 12 yr
warmest_month: 29 degC
lagoon:
  depth: 3 m
  residence_time: 60 d
