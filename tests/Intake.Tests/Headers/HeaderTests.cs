namespace Cdm.Intake.Tests.Headers;

public class HeaderTests
{
    [Theory]
    [InlineData("cod_in [mg/L]", "cod_in[mg/L]", " COD_IN  [ mg/L ] ", "COD in (mg/L)", "cod-in（mg/L）",
        "CODin【mg/L】", "cod_in mg/L", "進流水COD (mg/L)", "进水 COD [mg/L]")]
    [InlineData("flow:plant-1 [CMD]", "flow:plant-1 [CMD]", "FLOW : PLANT-1 (CMD)", "廢水量：plant-1（CMD）")]
    [InlineData("share:other_inert [%]", "Share:Other Inert (%)")]
    [InlineData("share:food [%]", "比例:廚餘 (%)")]
    public void A_header_is_read_in_all_its_forms(string expected, params string[] forms) =>
        Assert.All(forms, form => Assert.Equal([$"{expected} 2021 = 7"], Reading.Of($"Period,{form}\n2021,7").Lines()));

    [Theory]
    [InlineData("flow", "m3", "m³", "CMD", "L/s", "m3/d", "ft3")]
    [InlineData("biogas", "Nm3", "Nm³/h")]
    [InlineData("cod_in", "mg/L", "ppm", "g/L", "kg/m3")]
    [InlineData("electricity", "kWh", "MWh", "GJ", "TJ")]
    [InlineData("temperature", "degC", "degF", "K", "℃", "°F")]
    public void The_units_in_use_are_accepted(string name, params string[] units) =>
        Assert.All(units, unit => Assert.Equal(unit, Reading.Of($"period,{name} [{unit}]\n2021,300").Readings.Single().Unit));

    [Theory]
    [InlineData("period,flow,cod_in\n,m3,(mg/L)\n2021,1,2")]
    [InlineData("期間,flow [m3],cod_in\n單位,m3,mg/L\n2021,1,2")]
    [InlineData("Period,Influent,\n,flow [m3],cod_in [mg/L]\n2021,1,2")]
    [InlineData("Monitoring log\nDate,2024-01-05\n\nperiod,flow [m3],cod_in [mg/L]\n2021,1,2")]
    [InlineData("sep=;\nperiod;flow [m3];cod_in [mg/L]\n2021;1;2")]
    [InlineData(",,,\n,flow [m3],period,cod_in [mg/L]\n,1,2021,2")]
    public void The_header_is_found_below_titles_and_takes_its_units_from_a_second_row(string csv) =>
        Assert.Equal(["flow [m3] 2021 = 1", "cod_in [mg/L] 2021 = 2"], Reading.Of(csv).Lines());

    [Theory]
    [InlineData("flwo [m3]", "flow")]
    [InlineData("flows", "flow")]
    [InlineData("cod_ot [mg/L]", "cod_out")]
    [InlineData("electrcity [kWh]", "electricity")]
    [InlineData("Influent COD [mg/L]", "cod_in")]
    [InlineData("temp [degC]", "temperature")]
    [InlineData("每日廢水量 [m3]", "flow")]
    public void A_near_miss_is_refused_with_a_suggestion(string header, string meant)
    {
        var problem = Reading.Problem($"period,head,{header}\n2021,1,2");

        Assert.StartsWith($"log.csv:1: cell C1, {header}: ", problem);
        Assert.Contains($"Did you mean {meant}?", problem);
    }

    [Theory]
    [InlineData("operator", Severity.Info)]
    [InlineData("flag", Severity.Info)]
    [InlineData("備註", Severity.Info)]
    [InlineData("rainfall [mm]", Severity.Warning)]
    [InlineData("bod_in [mg/L]", Severity.Warning)]
    public void A_foreign_column_is_skipped_and_listed(string header, Severity severity)
    {
        var dossier = Reading.Of($"period,cod_in [mg/L],{header}\n2021,1,anything");

        Assert.Equal([1], dossier.Values());
        Assert.Contains($"C1 \"{header}\"", dossier.Note("COLUMNS_SKIPPED"));
        Assert.Equal(severity, dossier.ReadingNotes.Single().Severity);
    }

    [Fact]
    public void The_manual_lists_exactly_the_Chinese_names_and_each_is_of_a_real_parameter()
    {
        const string TableHeader = "| Parameter | Names |\n|---|---|\n";
        var path = Repository.PathOf("docs", "readings.md");
        var manual = File.ReadAllText(path);
        var rows = Calculation.Calculator.Methodologies.SelectMany(Intake.Headers.ChineseNames.Of)
            .GroupBy(name => name.Parameter.Name, name => name.Name)
            .OrderBy(names => names.Key, StringComparer.Ordinal)
            .Select(names => $"| `{names.Key}` | {string.Join(", ", names.Distinct())} |\n");
        var expected = manual[..manual.IndexOf(TableHeader, StringComparison.Ordinal)] + TableHeader + string.Concat(rows);
        if (manual != expected)
        {
            File.WriteAllText(Path.ChangeExtension(path, "received.md"), expected);
        }

        Assert.True(manual == expected, "The names have changed. Rename docs/readings.received.md to docs/readings.md.");
    }

    [Fact]
    public void A_column_map_reads_a_log_by_its_own_headers()
    {
        const string Map = "columns: {Logged at: period, FT-101: 'flow:east [m3/h]', AT 7: cod_in, flwo: skip}";

        var dossier = Reading.Of("Logged at,ft-101,AT 7 (g/L),flwo\n2021,1,2,3", Map);

        Assert.Equal(["flow:east [m3/h] 2021 = 1", "cod_in [g/L] 2021 = 2"], dossier.Lines());
        Assert.Contains("\"ft-101\" = flow:east [m3/h]", dossier.Note("COLUMNS_MAPPED"));
    }

    [Fact]
    public void A_qualifier_is_spelt_as_the_project_spells_it()
    {
        var project = Reading.File("project.yaml", "monitoring_plan: {meters: [{parameter: 'flow:North-1'}]}");

        var dossier =
            DossierReader.Read(project, _ => Reading.Methodology, [Reading.File("log.csv", "period,FLOW:NORTH 1 [M3]\n2021,1")]);

        Assert.Equal("North-1", dossier.Readings.Single().Qualifier);
    }

    [Theory]
    [InlineData("period,flow\n2021,1", "", "log.csv:1: cell B1, flow: Expected a unit, as in flow [m3].")]
    [InlineData("period,flow [kg]\n2021,1", "", "log.csv:1: cell B1, flow [kg], \"kg\": Expected a unit such as m3")]
    [InlineData("period,flow [m3]\n,L\n2021,1", "", "log.csv:2: cell B2, flow [m3], \"L\": The header gives the unit as m3.")]
    [InlineData("period,flow [m3],Flow (m3)\n2021,1,1", "", "log.csv:1: cell C1, Flow (m3): Column B is the same parameter.")]
    [InlineData("peroid,flow [m3]\n2021,1", "", "log.csv:1: cell A1, peroid: Expected a column of periods. Did you mean period?")]
    [InlineData("Logged,flow [m3]\n2021,1", "", "log.csv:1: Expected a column named period")]
    [InlineData("period,FT-101\n2021,1", "",
        "log.csv: Row 1 has a column of periods, but none of its other headers is a parameter of Test v1: \"FT-101\".")]
    [InlineData("period,head\n2021,1", "columns: {FT: flwo}",
        "project.yaml:2: reading_options.columns.FT, \"flwo\": Test v1 reads no 'flwo'. Did you mean flow?")]
    public void A_faulty_header_is_refused(string csv, string options, string expected) =>
        Assert.StartsWith(expected, Reading.Problem(csv, options));

    [Fact]
    public void Too_many_columns_are_refused() =>
        Assert.Contains("more columns than the limit of 1,000", Reading.Problem($"period,head{new string(',', 1_000)}x\n2021,1"));
}
