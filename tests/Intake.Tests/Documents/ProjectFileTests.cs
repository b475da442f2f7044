using Google.Protobuf;
using static Cdm.Support.Dossiers;

namespace Cdm.Intake.Tests.Documents;

public class ProjectFileTests
{
    [Theory]
    [InlineData("4.5 tCO2e", 4.5, "tCO2e")]
    [InlineData("4.5tCO2e", 4.5, "tCO2e")]
    [InlineData("20,000 t", 20_000, "t")]
    [InlineData("1 234 567.5 kg", 1_234_567.5, "kg")]
    [InlineData("2e3 t", 2_000, "t")]
    [InlineData("１２．５ ｔ", 12.5, "t")]
    [InlineData("{value: 7, unit: t}", 7, "t")]
    public void A_quantity_is_read_as_people_write_it(string written, double value, string unit) =>
        Assert.Equal(new Quantity { Value = value, Unit = unit },
            Read($"monitoring_plan:\n  registered_estimate: {written}").MonitoringPlan.RegisteredEstimate);

    [Theory]
    [InlineData("90 %", "90 %")]
    [InlineData("90%", "90 %")]
    [InlineData("0.8", "0.8")]
    public void A_share_is_a_percentage_or_a_fraction(string written, string expected) =>
        Assert.Equal(Q(expected),
            Read($"monitoring_plan:\n  meters:\n  - permissible_error: {written}").MonitoringPlan.Meters[0].PermissibleError);

    [Theory]
    [InlineData("gold_standard")]
    [InlineData("Gold-Standard")]
    [InlineData("gold standard")]
    [InlineData("SCHEME_GOLD_STANDARD")]
    public void An_option_is_named_in_any_case(string written) =>
        Assert.Equal(Scheme.GoldStandard, Read($"scheme: {written}").Scheme);

    [Fact]
    public void Protobufs_own_JSON_is_read_back_as_it_was()
    {
        var project = Monitored("2021-01-01", "2021-12-31");
        project.Title = "雲林 \"pigs\" <1,2> 🐖";
        project.Gwp = GwpSet.Ar5;
        project.GasReference = new GasReference { Temperature = Q("-5 degC") };
        project.Overrides["DOC:food"] = new Override { Value = Q("0.14"), Source = "lab" };
        project.TwPigStandardized = new TwPigStandardizedFacts { DischargeCompliant = false };

        Assert.Equal(project, Read(JsonFormatter.Default.Format(project)));
        Assert.Equal(project, Read(new JsonFormatter(JsonFormatter.Settings.Default.WithIndentation("\t")).Format(project)));
    }

    [Fact]
    public void A_bare_value_stands_for_an_override_or_a_reference()
    {
        var project = Read("overrides: {Bo: 0.21}\nevidence: {period.start: the permit}");

        Assert.Equal(Q("0.21"), project.Overrides["Bo"].Value);
        Assert.Equal("the permit", project.Evidence["period.start"].Reference);
    }

    [Fact]
    public void An_empty_value_is_absent_and_not_false()
    {
        var facts = Read("tw_pig_standardized:\n  discharge_compliant:\n  biogas_meter_installed: no").TwPigStandardized;

        Assert.Null(facts.DischargeCompliant);
        Assert.False(facts.BiogasMeterInstalled);
    }

    [Fact]
    public void Wide_colons_and_spaces_around_a_name_are_mended_and_those_in_a_value_are_kept() =>
        Assert.Equal("雲林：一場", Read("description:\n\u3000summary：雲林：一場\n\u00A0\u00A0country:\u00A0Taiwan").Description.Summary);

    [Fact]
    public void A_group_whose_fields_are_all_empty_is_absent_but_its_names_are_checked()
    {
        Assert.Null(Read("period:\n  start:\n  end:").Period);
        Assert.Contains("Did you mean start?", Reading.Problem(() => Read("period:\n  strat:")));
    }

    [Fact]
    public void Anchors_and_merges_are_followed()
    {
        var project =
            Read("""
            monitoring_plan:
              meters:
              - &first {parameter: flow, calibration_months: 6}
              - {<<: *first, parameter: biogas}
            """);

        Assert.Equal(new Meter { Parameter = "biogas", CalibrationMonths = 6 }, project.MonitoringPlan.Meters[1]);
    }

    [Theory]
    [InlineData("id: a\ntitel: b", "project.yaml:2: titel: There is no such field. Did you mean title?")]
    [InlineData("id: a\n\nid: b", "project.yaml:3: id: This is already given on line 1.")]
    [InlineData("gas_reference: {}\ngasReference: {}", "project.yaml:2: gas_reference: This is already given on line 1.")]
    [InlineData("overrides:\n  Bo: 1\n  Bo: 2", "project.yaml:3: overrides.Bo: This is already given on line 2.")]
    [InlineData("overrides:\n  Bo:", "project.yaml:2: overrides.Bo: Expected")]
    [InlineData("acm0014: {}\nacm0022: {}", "project.yaml:2: acm0022: Expected either this or acm0014 (line 1), not both.")]
    [InlineData(
        "basis: monitord", "project.yaml:1: basis, \"monitord\": There is no such option. Did you mean monitored?")]
    [InlineData("gas_reference:\n  pressure: 3 m",
        "project.yaml:2: gas_reference.pressure, \"3 m\": Expected a number with a unit such as Pa.")]
    [InlineData(
        "gas_reference:\n  pressure: high", "project.yaml:2: gas_reference.pressure, \"high\": Expected a number with a unit")]
    [InlineData(
        "gas_reference:\n  pressure: .nan", "project.yaml:2: gas_reference.pressure, \".nan\": Expected a number with a unit")]
    [InlineData("gas_reference:\n  pressure: 1,5 bar",
        "project.yaml:2: gas_reference.pressure, \"1,5 bar\": Expected a number with a point")]
    [InlineData("overrides: {Bo: 0,21}", "project.yaml:1: Inside brackets, the comma splits 0,21 into two values.")]
    [InlineData("period:\n  start: 2021-02-30\n  end: 2021-12-31",
        "project.yaml:2: period.start, \"2021-02-30\": Expected a day that exists")]
    [InlineData(
        "crediting_period:\n  start: 03/12/2012", "project.yaml:2: crediting_period.start, \"03/12/2012\": Expected a day")]
    [InlineData("crediting_period: {years: 7.5}", "project.yaml:1: crediting_period.years, \"7.5\": Expected a whole number.")]
    [InlineData("id: a\nperiod: {start: 2021-02-01, end: 2021-01-01}", "project.yaml:2: period: The end is before the start.")]
    [InlineData("id: a\ntitle: [b", "project.yaml:")]
    [InlineData("id: a\nperiod:\n\tstart: 2021-01-01", "project.yaml:3: Expected spaces at the start of the line.")]
    [InlineData("id: a\n---\nid: b", "project.yaml:2: Expected one document")]
    [InlineData("id: *nothing", "project.yaml:1: Expected an anchor")]
    [InlineData("# nothing", "project.yaml:1: The file is empty.")]
    [InlineData("- a", "project.yaml:1: Expected fields")]
    public void A_fault_names_its_file_its_line_and_what_was_expected(string yaml, string expected) =>
        Assert.StartsWith(expected, Reading.Problem(() => Read(yaml)));

    [Fact]
    public void All_faults_come_at_once_in_the_order_of_their_lines()
    {
        var problems = Reading.Problems(
            () => Read("gas_reference: {pressure: 3 m}\ntitel: a\nmonitoring_plan:\n  meters:\n  - 5\n  - permissible_error: 7"));

        Assert.Equal(
            [(1, "gas_reference.pressure"), (2, "titel"), (5, "monitoring_plan.meters[0]"),
                (6, "monitoring_plan.meters[1].permissible_error")],
            problems.Select(problem => (problem.Line, problem.Field)));
    }

    [Fact]
    public void A_later_problem_is_placed_at_its_field_or_at_the_nearest_above()
    {
        InputProblem[] later = [new() { Field = "overrides.Bo" }, new() { Field = "period.start.day" },
            new() { Field = "title" }, new() { File = "log.csv" }];

        var placed =
            MessageReader.Locate<Project>(Reading.File("p.yaml", "overrides:\n  Bo: 1\nperiod:\n  start: 2021-01-01"), later);

        Assert.Equal([("p.yaml", 2), ("p.yaml", 4), ("p.yaml", 0), ("log.csv", 0)],
            placed.Select(problem => (problem.File, problem.Line)));
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nested deeper than the limit of 32", Reading.Problem(() => Read("id: " + new string('[', 100_000))));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable.Range(1, 12)
            .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]");

        Assert.Contains("more values than the limit", Reading.Problem(() => Read($"a0: &a0 x\n{string.Join('\n', levels)}")));
    }

    [Fact]
    public void A_project_file_past_its_size_is_refused() =>
        Assert.Contains("larger than the limit of 4 MB", Reading.Problem(() => Read(new string('#', 5 << 20))));

    private static Project Read(string yaml) => MessageReader.Read<Project>(Reading.File("project.yaml", yaml));
}
