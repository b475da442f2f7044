using System.Text;
using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;

namespace Cdm.Cli.Tests;

/// <summary>What real filings need, from the project file to the verdict. The plant is made up.</summary>
public class FilingTests
{
    // TOOL04 for 10,000 t of food in a wet temperate landfill: phi, OX, F, 16/12, DOCf, DOC and GWP.
    private const double MethaneOfAYear = 0.85 * 0.9 * 0.5 * 16 / 12 * 0.5 * 0.15 * 28 * 10_000;
    private const string Header = "start,end,waste [t],share:food [%],electricity [MWh]";
    private const string TwoYears = $"{Header}\n2021-01-01,2021-12-31,10000,100,100\n2022-01-01,2022-12-31,10000,100,100";

    private const string Plant = """
        basis: estimate
        crediting_period: {start: 2021-01-01, years: 10}
        gwp: ar5
        acm0022:
          baseline:
            waste: m3
            landfill: {kind: managed_anaerobic, climate: temperate_wet, model: yearly, municipal_waste: true}
            landfill_gas_rule: none
          treatments:
            - process: composting
              feeds: [fresh_waste]
              products: [compost]
              required_by_law: false
              composting: {methane: default, nitrous_oxide: default, fuel: default, electricity: measured, compost: soil}
          power:
            source: grid
            grid: {emission_factor: 0.5 tCO2/MWh, losses: 20 %}
          run_off: {none: true}
          new_plant: true
          anaerobic_storage: false
          reduces_recycling: false
        baseline_scenario: {validation: A made-up validation report}
        additionality: {validation: A made-up validation report}
        """;

    private static readonly double Decaying = 1 - Math.Exp(-0.185);

    [Fact]
    public void A_short_first_year_says_what_its_whole_year_of_decay_earns()
    {
        var result = Assess(
            $"{Header}\n2021-10-20,2021-12-31,10000,100,100",
            "crediting_period={start: 2021-10-20, years: 10, calendar_years: true}");

        var reservation = Assert.Single(result.Findings, finding => finding.Code == "DECAY_IN_PART_YEAR");
        Assert.True(reservation.Reservation);
        Assert.Equal(MethaneOfAYear * Decaying, result.Years[0].BaselineTco2E, 6);
        Assert.Equal(MethaneOfAYear * Decaying * (1 - 73.0 / 365), reservation.StakeTco2E, 6);
    }

    [Theory]
    [InlineData("period={start: 2020-12-29, end: 2022-12-31}", Verdict.EvidenceMissing)]
    [InlineData("period={start: 2021-01-01, end: 2022-12-31}", Verdict.Eligible)]
    public void A_few_days_without_data_leave_the_other_years_standing(string period, Verdict verdict)
    {
        var result = Assess(TwoYears, "crediting_period={start: 2020-12-29, years: 10, calendar_years: true}", period);

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(MethaneOfAYear * Decaying, result.Years[^2].BaselineTco2E, 6);
        Assert.Equal(MethaneOfAYear * Decaying * (2 - Decaying), result.Years[^1].BaselineTco2E, 6);
    }

    [Fact]
    public void Each_calendar_year_has_its_own_grid_factor_and_losses()
    {
        var readings = $"""
            {Header},grid_factor [tCO2/MWh],grid_losses [%]
            2021-07-01,2021-12-31,5000,100,100,0.5,10
            2022-01-01,2022-06-30,5000,100,300,0.6,5
            """;

        var result = Assess(readings, "crediting_period.start=2021-07-01", "power.grid=");

        var power = Assert.Single(result.Years).Terms.Single(term => term.Symbol.StartsWith("PE_EC", StringComparison.Ordinal));
        Assert.Equal((100 * 0.5 * 1.1) + (300 * 0.6 * 1.05), power.Tco2E, 6);
    }

    [Theory]
    [InlineData("grid_factor [tCO2/MWh]", "acm0022.power.grid")]
    [InlineData("grid_losses", "acm0022.power.grid.losses")]
    public void A_yearly_grid_figure_beside_a_stated_one_is_refused(string column, string field)
    {
        var refusal = Assert.Throws<BadInputException>(() => Assess($"{Header},{column}\n2021-01-01,2021-12-31,10000,100,100,0.1"));

        Assert.Equal(field, Assert.Single(refusal.Problems).Field);
    }

    [Theory]
    [InlineData("each_year: 900 t", 900, 900)]
    [InlineData("by_year: [900 t, 1700 t]", 900, 1700)]
    public void An_estimate_may_take_a_term_from_another_document(string tonnes, double first, double second)
    {
        var result = Assess(TwoYears, $"sources.BE_CH4={{worked_elsewhere: {{{tonnes}, source: Design study 4}}}}");

        Assert.Equal([first, second], result.Years.Select(year => year.BaselineTco2E));
        Assert.Equal(Verdict.Eligible, result.Verdict);
        Assert.Equal(
            first + second, result.Findings.Where(IsWorkedElsewhere).Sum(finding => finding.StakeTco2E), 6);
        Assert.Contains(result.Reservations, IsWorkedElsewhere);
    }

    [Theory]
    [InlineData("estimate", "TBD")]
    [InlineData("monitored", "Design study 4")]
    public void A_term_from_elsewhere_is_withheld_when_monitored_or_without_its_source(string basis, string source)
    {
        var result = Assess(
            TwoYears, $"basis={basis}", $"sources.BE_CH4={{worked_elsewhere: {{each_year: 900 t, source: {source}}}}}");

        Assert.Contains(result.Findings, finding => IsWorkedElsewhere(finding) && finding.Outcome == Outcome.EvidenceMissing);
    }

    [Fact]
    public void Combined_methodologies_have_one_total_and_each_its_conditions()
    {
        var result = Assess(
            $"{Header},head\n2021-01-01,2021-12-31,10000,100,100,20000",
            "combined_with=[{tw_pig_standardized: {discharge_compliant: false}}]", "kept_apart=The pigs are on another site.");

        Assert.Equal(Verdict.NotEligible, result.Verdict);
        Assert.Equal(["acm0022", "tw-pig-standardized"], result.Parts.Select(part => part.Methodology));
        Assert.Equal((MethaneOfAYear * Decaying) + (20_000 * 0.346), result.Years[0].BaselineTco2E, 6);
        Assert.Contains(result.Reservations, finding => finding.Code == "METHODOLOGIES_KEPT_APART");
        Assert.Contains(result.Findings, finding => finding.Outcome == Outcome.NotMet
            && finding.Facts.Any(fact => fact.Path == "tw_pig_standardized.discharge_compliant"));
    }

    [Theory]
    [InlineData("[{acm0022: {new_plant: true}}]", "combined_with[0]")]
    [InlineData("[{edition: 1}]", "combined_with[0]")]
    [InlineData("[{edition: 99, ams_iii_h: {measure: recover_from_wastewater}}]", "combined_with[0].edition")]
    public void A_part_needs_a_known_methodology_of_its_own(string parts, string field)
    {
        var refusal = Assert.Throws<BadInputException>(() => Assess(TwoYears, $"combined_with={parts}"));

        Assert.EndsWith(field, Assert.Single(refusal.Problems).Field);
    }

    private static bool IsWorkedElsewhere(Finding finding) => finding.Code == "SOURCE_WORKED_ELSEWHERE";

    private static Assessment Assess(string readings, params string[] settings)
    {
        var dossier = DossierReader.Read(
            FileOf("project.yaml", Plant), Calculator.MethodologyOf, [FileOf("readings.csv", readings)], settings);
        var calculation = Calculator.Calculate(dossier);
        return Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));

        static Upload FileOf(string name, string text) => new(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));
    }
}
