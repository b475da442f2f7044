namespace Cdm.Rules.Tests.BaselineScenario;

/// <summary>A mill with a lagoon, whose digester would return 5% against a benchmark of 30%.</summary>
internal static class Mill
{
    public static Project Project() => Yaml.Read<Project>("""
        acm0014:
          scenario: open_lagoon
          treatments: [digester]
          biogas_uses: [electricity]
          residue: open_lagoon
          baseline: {wastewater: w1, power: e2, lagoon: {depth: 3 m, residence_time: 60 d}}
        baseline_scenario:
          benchmark: 30 %
          alternatives:
            - {code: W1, lawful: true, costless: true, current_practice: true, emissions: 900 tCO2e}
            - {code: W2, lawful: false, law_unenforced: false, costless: true, emissions: 100 tCO2e}
            - {code: W3, lawful: true, barriers: [{kind: technological, reference: Survey}], emissions: 200 tCO2e}
            - {code: W4, ruled_out: The site has no room for it.}
            - code: W5
              lawful: true
              in_project: true
              only_with: [E3]
              emissions: 50 tCO2e
              cash_flow: [{kind: construction, amount: 100, year: 0}, {kind: energy_sales, amount: 105, year: 1}]
            - {code: W6, ruled_out: The site has no room for it.}
            - {code: W7, ruled_out: The site has no room for it.}
            - {code: E1, ruled_out: The site has no room for it.}
            - {code: E2, lawful: true, costless: true, current_practice: true, emissions: 70 tCO2e}
            - {code: E3, lawful: true, costless: true, in_project: true, only_with: [W5], emissions: 0 tCO2e}
        additionality:
          common_practice: {region: Isan, capacity: 1000 m3/d, survey_complete: true}
        evidence:
          baseline_scenario.benchmark: The central bank's lending rate of 2020
        """);

    public static Alternative Alternative(this Project project, string code) =>
        project.BaselineScenario.Alternatives.Single(alternative => alternative.Code == code);

    /// <summary>Makes W3 a second investment beside the project.</summary>
    public static Project WithAerobicPlant(this Project project, params CashFlowItem[] cashFlow)
    {
        project.Alternative("W3").Paying(cashFlow).Barriers.Clear();
        return project;
    }
}
