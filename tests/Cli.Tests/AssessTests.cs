using System.Text.Json.Nodes;

namespace Cdm.Cli.Tests;

public sealed class AssessTests : IDisposable
{
    private const string Yunlin = "examples/pig-yunlin/project.yaml";
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_first_command_of_the_readme_prints_the_verdict_the_terms_and_the_findings()
    {
        var exit = await CdmProgram.RunAsync("assess", Yunlin);

        Assert.Equal((0, ""), (exit.Status, exit.Errors));
        Assert.All(
            [
                @"Verdict +ELIGIBLE", @"Reduction +7,040\.8 t", "Issuable +7,040 t", "\nmet +",
                @"Baseline +7,165\.0", @"7,066\.3", @"Project +124\.2", "SOURCE_EXCLUDED",
            ],
            pattern => Assert.Matches(pattern, exit.Output));
        Assert.DoesNotContain('\u001b', exit.Output);
    }

    [Fact]
    public async Task Json_has_the_promised_fields_as_numbers_even_when_they_are_zero()
    {
        var exit = await CdmProgram.RunAsync("assess", "examples/pig-pingtung-standardized/project.yaml", "--json");

        var json = JsonNode.Parse(exit.Output)!;
        var year = json["years"]![0]!;
        Assert.Equal((1, "VERDICT_NOT_ELIGIBLE"), (exit.Status, (string?)json["verdict"]));
        Assert.Equal(1453.2, (double)year["reductionTco2e"]!, 1e-9);
        Assert.Equal((0.0, 0.0, 0), ((double)year["projectTco2e"]!, (double)year["leakageTco2e"]!, (int)year["issuableTco2e"]!));
        Assert.All(
            json["findings"]!.AsArray(),
            finding => Assert.All(["code", "severity", "clause", "message"], field => Assert.NotNull(finding![field])));
    }

    [Theory]
    [InlineData("gwp=ar5", 28.0 / 25)]
    [InlineData("Bo=0.21", 0.21 / 0.25)]
    public async Task A_setting_changes_a_field_or_a_default(string setting, double factor)
    {
        var exit = await CdmProgram.RunAsync("assess", Yunlin, "--set", setting, "--json", "--no-trace");

        Assert.Equal(7040.7529 * factor, Assessment.Parser.ParseJson(exit.Output).Years[0].ReductionTco2E, 0.01);
    }

    [Fact]
    public async Task Missing_readings_are_all_named_and_nothing_is_issuable()
    {
        var readings = _folder.Write("r.csv", "period,cod_in [mg/L]\n2021-04,14350\n");
        var exit = await CdmProgram.RunAsync("assess", Yunlin, "--json", "--readings", readings);

        var assessment = Assessment.Parser.ParseJson(exit.Output);
        Assert.Equal((1, Verdict.EvidenceMissing, 0), (exit.Status, assessment.Verdict, assessment.IssuableTco2E));
        var unread = assessment.Findings.Where(finding => finding.Code == "READING_MISSING").Select(finding => finding.Subject);
        Assert.Equal(["cod_out", "flow"], unread.Order());
    }

    [Theory]
    [InlineData("basis: estimate", "bases: estimate", "Did you mean basis?")]
    [InlineData("basis: estimate", "overrides: {Bo: 3 m}", "Expected a value")]
    [InlineData("basis: estimate", "gas_reference: {pressure: 20 degC}", "such as Pa")]
    public async Task A_wrong_field_exits_2_with_its_file_and_line(string line, string wrong, string expected)
    {
        var lines = File.ReadAllLines(Repository.PathOf(Yunlin));
        var number = Array.IndexOf(lines, line) + 1;
        lines[number - 1] = wrong;
        File.Copy(Repository.PathOf("examples/pig-yunlin/readings.csv"), _folder.PathOf("readings.csv"));

        var exit = await CdmProgram.RunAsync("assess", _folder.Write("farm.yaml", string.Join('\n', lines)));

        Assert.Equal((2, ""), (exit.Status, exit.Output));
        Assert.Contains($"farm.yaml:{number}:", exit.Errors);
        Assert.Contains(expected, exit.Errors);
        Assert.DoesNotContain("   at ", exit.Errors);
    }

    [Theory]
    [InlineData("assess")]
    [InlineData("assess nowhere.yaml")]
    [InlineData($"assess {Yunlin} --jsno")]
    [InlineData($"assess {Yunlin} --report report.docx")]
    [InlineData($"assess {Yunlin} --report nowhere/report.html")]
    [InlineData($"assess {Yunlin} --lang fr")]
    [InlineData($"assess {Yunlin} {Yunlin} --report one.html")]
    [InlineData("methodologies ams-iii-z")]
    [InlineData("frobnicate")]
    public async Task Wrong_usage_exits_2_and_says_why(string arguments)
    {
        var exit = await CdmProgram.RunAsync(arguments.Split(' '));

        Assert.Equal(2, exit.Status);
        Assert.StartsWith("error: ", exit.Errors);
    }

    [Fact]
    public async Task A_portfolio_goes_on_past_a_bad_project_and_keeps_users_text_inert_in_its_csv()
    {
        var bad = _folder.Write("bad.yaml", "=cmd: 1");

        var exit = await CdmProgram.RunAsync(
            "assess", Yunlin, bad, "examples/pig-pingtung",
            "--csv", _folder.PathOf("all.csv"), "--report", _folder.PathOf("{id}.html"));

        Assert.Equal(2, exit.Status);
        Assert.Contains("3 projects: 2 eligible, 1 bad input.", exit.Output);
        Assert.Equal(["7040", "", "512"], File.ReadLines(_folder.PathOf("all.csv")).Skip(1).Select(line => line.Split(',')[5]));
        Assert.DoesNotContain("\"=", File.ReadAllText(_folder.PathOf("all.csv")));
        Assert.Equal(
            ["pig-pingtung.html", "pig-yunlin.html"],
            Directory.GetFiles(_folder.Root, "*.html").Select(Path.GetFileName).Order());
    }

    // The example's methane has a potential of 25, and the reduction is in proportion to it: 7,040.75 × (28 / 25 − 1) = 844.9.
    [Fact]
    public async Task A_reservation_stands_once_under_the_verdict_and_is_counted_in_the_csv()
    {
        var exit = await CdmProgram.RunAsync("assess", Yunlin, "--set", "gwp=ar5", "--csv", _folder.PathOf("one.csv"));
        var json = await CdmProgram.RunAsync("assess", Yunlin, "--set", "gwp=ar5", "--json", "--no-trace");

        var reservations = Assessment.Parser.ParseJson(json.Output).Reservations;
        var potential = Assert.Single(reservations, one => Math.Abs(one.StakeTco2E - 844.9) < 0.05);
        Assert.Matches($@"Verdict +ELIGIBLE, with {reservations.Count} reservation", exit.Output);
        Assert.Contains("Reservations (", exit.Output.Split("\nConditions")[0]);
        Assert.Matches(@"\n *844\.9 ", exit.Output);
        Assert.Equal(2, exit.Output.Split(potential.Code).Length);
        Assert.Equal(
            ["reservations", $"{reservations.Count}"],
            File.ReadLines(_folder.PathOf("one.csv")).Select(line => line.Split(',')[^1]));
    }

    [Fact]
    public async Task Json_has_one_line_for_each_project_in_order()
    {
        var exit = await CdmProgram.RunAsync("assess", "examples/pig-pingtung", "nowhere.yaml", Yunlin, "--json", "--no-trace");

        Assert.Equal(
            [(AssessmentState.Succeeded, 512), (AssessmentState.Failed, 0), (AssessmentState.Succeeded, 7040)],
            exit.Output.TrimEnd().Split('\n').Select(Assessment.Parser.ParseJson)
                .Select(line => (line.State, line.IssuableTco2E)));
    }

    [Fact]
    public async Task No_result_depends_on_the_locale_or_the_time_zone()
    {
        var abroad = CdmProgram.StartInfo("assess", "examples/soc-son", "--json");
        (abroad.Environment["LC_ALL"], abroad.Environment["TZ"]) = ("de_DE.UTF-8", "Pacific/Kiritimati");

        Assert.Equal(await CdmProgram.RunAsync("assess", "examples/soc-son", "--json"), await CdmProgram.RunAsync(abroad));
    }
}
