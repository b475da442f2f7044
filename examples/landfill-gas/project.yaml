# A made-up site. The documents that it cites do not exist.
id: landfill-gas
title: Landfill gas for power
description:
  summary: A municipal landfill's gas is captured and burnt in two engines, and an enclosed flare takes the rest.
basis: monitored
crediting_period: {start: 2023-01-01, years: 10}
period: {start: 2023-01-01, end: 2023-12-31}
readings: [readings.csv]

acm0001:
  baseline:
    gas: flared
    new_site: false
    requirement: capture_and_flare # the permit names no amount, so the baseline destroys 20%
    existing_flaring: none
    power_supply:
      source: grid
      grid: {emission_factor: 0.55 tCO2/MWh}
  capture: new_system
  uses: [electricity, flare]
  power_capacity: 2.1 MW
  simplified_procedure: true
  reduces_recycling: false
  management_changed: false
  existing_equipment: false
  gas_metering: {option: dry_volume}
  working_records: sorted_totals
  flare: {type: enclosed, records: sorted_totals}
  power:
    source: grid
    grid: {emission_factor: 0.55 tCO2/MWh}

sources:
  PE_FC: {absent: The site burns no fossil fuel.}

evidence:
  acm0001: {reference: "Monitoring report for 2023, sections 2 and 3"}
  acm0001.working_records: {reference: "The engines' hourly log for 2023"}
  acm0001.flare.records: {reference: "The flare's log for 2023, by the minute"}
  crediting_period: {reference: Registration record}
