# Made-up test input.
id: sludge-dewatering-rejected
title: Starch factory's wastewater digester
basis: monitored
crediting_period: {start: 2022-01-01, years: 10}
period: {start: 2022-01-01, end: 2022-12-31}
gas_reference: {temperature: 0 degC, pressure: 101325 Pa}
readings: [readings.csv]
acm0014:
  scenario: sludge_pit
  industrial_wastewater: true
  baseline:
    wastewater: w3
    lagoon: {depth: 3 m, residence_time: 400 d, anaerobic: true, records: year, cod_in: 12000 t, cod_out: 1800 t}
    sludge: s1
  treatments: [dewatering]
  power:
    source: grid
    grid: {emission_factor: 0.52 tCO2/MWh, losses: 20 %}
  sludge_to_land: true
  sludge_stored_on_site: false
  same_treatment_plant: true
baseline_scenario: {validation: Validation report 2020-114 of 3 November 2020}
additionality: {validation: Validation report 2020-114 of 3 November 2020}
evidence: {acm0014.scenario: 'Registered design document 2.1, annex 3', acm0014.industrial_wastewater: 'Registered design document 2.1,
    annex 3', acm0014.baseline.wastewater: 'Registered design document 2.1, annex 3', acm0014.baseline.lagoon.depth: 'Registered design
    document 2.1, annex 3', acm0014.baseline.lagoon.residence_time: 'Registered design document 2.1, annex 3', acm0014.baseline.lagoon.anaerobic: 'Registered
    design document 2.1, annex 3', acm0014.baseline.lagoon.records: 'Registered design document 2.1, annex 3', acm0014.baseline.lagoon.cod_in: 'Registered
    design document 2.1, annex 3', acm0014.baseline.lagoon.cod_out: 'Registered design document 2.1, annex 3', acm0014.treatments: 'Registered
    design document 2.1, annex 3', acm0014.power.source: 'Registered design document 2.1, annex 3', acm0014.power.grid.emission_factor: 'Registered
    design document 2.1, annex 3', acm0014.power.grid.losses: 'Registered design document 2.1, annex 3', acm0014.sludge_to_land: 'Registered
    design document 2.1, annex 3', acm0014.sludge_stored_on_site: 'Registered design document 2.1, annex 3', baseline_scenario: Validation
    report 2020-114 of 3 November 2020, additionality: Validation report 2020-114 of 3 November 2020}
