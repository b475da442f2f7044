# The first year of starch-digester, with the full analysis in place of a validation. Every figure and document is made up.
id: starch-investment
title: Starch factory's digester, with its investment analysis
description:
  summary: A UASB digester returns 9.6% without credits, against a benchmark of 12%. The factory and its accounts are made up.
basis: monitored
crediting_period: {start: 2022-01-01, years: 10}
period: {start: 2022-01-01, end: 2022-12-31}
gwp: ar5
gas_reference: {temperature: 0 degC, pressure: 101325 Pa}
readings: [readings.csv]

acm0014:
  scenario: open_lagoon
  industrial_wastewater: true
  baseline:
    wastewater: w1 # open lagoons
    lagoon:
      depth: 3 m
      residence_time: 45 d
      anaerobic: true
      records: year
      cod_in: 12000 t
      cod_out: 1800 t
    power: e2 # the grid
    electricity_use: 120 MWh
    heat: h2 # a fossil boiler
    boiler_fuels: [{name: residual_fuel_oil, emission_factor: 0.0774 tCO2/GJ}]
    boiler_efficiency: {stated: 90 %}
  treatments: [digester]
  digester:
    type: uasb
    digestates: [{fate: lagoon, lagoon_depth: 3 m}]
  residue: open_lagoon
  biogas_uses: [electricity, heat, flare]
  gas_metering: {option: dry_volume, analyser_error: 2 %}
  flare: {type: enclosed, records: sorted_totals}
  power:
    source: grid
    grid: {emission_factor: 0.52 tCO2/MWh, losses: 20 %}
  sludge_to_land: true
  sludge_stored_on_site: false

baseline_scenario:
  benchmark: 12 %
  currency: thousand USD
  alternatives:
    # The wastewater.
    - {code: W1, description: The open lagoon goes on., current_practice: true, lawful: true, costless: true}
    - {code: W2, description: Release to the river., lawful: false, law_unenforced: false}
    - code: W3
      description: An activated sludge plant.
      lawful: true
      barriers:
        - {kind: technological, description: the grid cannot supply the blowers, reference: The utility's letter of March 2020}
    - code: W4
      description: A covered lagoon with a flare.
      lawful: true
      cash_flow:
        - {kind: construction, amount: 900, year: 0}
        - {kind: operation, amount: 45, year: 1, through_year: 15}
    - code: W5
      description: The digester, with an engine and a boiler.
      in_project: true
      only_with: [E3, H3]
      lawful: true
      cash_flow:
        - {kind: land, amount: 200, year: 0}
        - {kind: construction, amount: 2800, year: 0}
        - {kind: labour, amount: 50, year: 1, through_year: 15}
        - {kind: operation, amount: 190, year: 1, through_year: 15}
        - {kind: energy_sales, amount: 330, year: 1, through_year: 15, energy: [electricity]}
        - {kind: savings, amount: 290, year: 1, through_year: 15, energy: [heat], description: Fuel oil}
        - {kind: residual_value, amount: 150, year: 15}
        - {kind: credits, amount: 250, year: 1, through_year: 10} # recorded, and not counted
    - {code: W6, ruled_out: The factory has no land to spread it on.}
    - {code: W7, ruled_out: The wastewater is too dilute to dewater.}
    # The power. What it is worth is counted once, as the digester's revenue.
    - {code: E1, ruled_out: The factory has no generator of its own.}
    - {code: E2, description: The grid., current_practice: true, lawful: true, costless: true}
    - {code: E3, description: The biogas engine., in_project: true, only_with: [W5], lawful: true, costless: true}
    # The heat, likewise.
    - {code: H1, ruled_out: The factory has no cogeneration plant.}
    - {code: H2, description: The oil boiler., current_practice: true, lawful: true, costless: true}
    - {code: H3, description: The biogas boiler., in_project: true, only_with: [W5], lawful: true, costless: true}

additionality:
  common_practice:
    region: the province
    capacity: 1800 m3/d
    survey_complete: true
    plants:
      - {name: Mill A, capacity: 1500 m3/d, carbon_project: true}
      - {name: Mill B, capacity: 2200 m3/d, carbon_project: false, different_technology: false}
      - {name: Distillery C, capacity: 1000 m3/d, carbon_project: false, different_technology: true}
      - {name: Mill D, capacity: 6000 m3/d, carbon_project: false}

programme:
  title: Biogas at starch mills
  included: 2021-09-01
  setting: {legal_framework: national effluent law, wastewater: high-strength, industry: starch}
  figures: {investment: 3000, revenue: 620}
  component_types:
    - name: lagoon to power and heat
      scenario: open_lagoon
      treatments: [digester]
      biogas_uses: [electricity, heat, flare]
      residue: open_lagoon
      setting: {legal_framework: national effluent law, wastewater: high-strength, industry: starch}
      least: {lagoon_depth: 2 m, residence_time: 30 d, investment: 2500}
      most: {lagoon_depth: 6 m, revenue: 650}
      ranges_updated: 2020-06-01

evidence:
  acm0014: {assumed: true}
  baseline_scenario: {assumed: true}
  baseline_scenario.benchmark: {reference: The lending rate of 2020 plus a risk premium, assumed: true}
  additionality: {assumed: true}
  programme: {assumed: true}
