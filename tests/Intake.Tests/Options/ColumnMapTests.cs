namespace Cdm.Intake.Tests.Options;

public class ColumnMapTests
{
    private const string Monthly = "period,methane_fraction [%],operator\n2023-01,60,7";

    [Theory]
    [InlineData("2023-01,31000", "A: period, B: 'biogas_burnt [m3]'")]
    [InlineData("Site 4\n2023-01;31000", "log.csv!A: period, log.csv!B: 'biogas_burnt [m3]'")]
    [InlineData("เมื่อ,ก๊าซ (m3)\n2023-01,31000", "A: period, B: biogas_burnt")]
    [InlineData("Date,Gas (m3)\n2023-01,31000", "B: biogas_burnt")]
    [InlineData("Date,Gas,Gas\n2023-01,5,31000", "B: skip, C: 'biogas_burnt [m3]'")]
    public void A_letter_names_a_column_and_leaves_a_file_with_its_own_headers_alone(string log, string map) => Assert.Equal(
        ["biogas_burnt [m3] 2023-01 = 31000", "methane_fraction [%] 2023-01 = 60"],
        Plant.Of($"columns: {{{map}}}", Reading.File("log.csv", log), Reading.File("monthly.csv", Monthly)).Lines());

    [Fact]
    public void A_header_that_looks_like_a_letter_is_a_header() => Assert.Equal(
        ["flow [m3] 2023-01 = 5"], Plant.Of("period,x,y,B\n2023-01,1,2,5", "columns: {B: 'flow [m3]'}").Lines());

    [Fact]
    public void A_letter_that_names_two_things_is_refused() => Assert.Contains(
        "log.csv!B",
        Reading.Problem(() => Plant.Of(
            "columns: {B: 'flow [m3]'}", Reading.File("a.csv", "Date,Inflow\n2023-01,1"),
            Reading.File("b.csv", "Date,Rain\n2023-02,1"))));

    [Fact]
    public void A_letter_that_names_nothing_gets_a_warning() => Assert.Contains(
        "name no column: B",
        Plant.Of("columns: {B: skip}", Reading.File("a.csv", "period,flow [m3]\n2023-01,1"), Reading.File("b.csv", Monthly))
            .Note("COLUMN_KEYS_UNUSED"));

    [Theory]
    [InlineData("Date,Gas\n,m3/d\n2023-01,1000", "Gas: 'biogas_burnt [m3/h]'")]
    [InlineData("Date,Gas (m3/d)\n2023-01,1000", "Gas: 'biogas_burnt [m3/h]'")]
    [InlineData("Date,Gas m3/d\n2023-01,1000", "Gas m3/d: 'biogas_burnt [m3/h]'")]
    [InlineData("Date,Gas (m3/d)\n2023-01,1000", "B: 'biogas_burnt [m3/h]'")]
    [InlineData("Unit: m3/d\nDate,Gas\n2023-01,1000", "Gas: 'biogas_burnt [m3/h]'")]
    [InlineData("Date,Gas (m3)\n2023-01,1000", "Gas: 'biogas_burnt [Nm3]'")]
    [InlineData("Date,Water (gal)\n2023-01,1000", "Water: 'flow [m3]'")]
    [InlineData("日期,耗电量（万度）\n2023-01,31", "耗电量: 'electricity [kWh]'")]
    [InlineData("Date,parameter,value,unit\n2023-01,Gas,1000,m3/d", "Gas: 'biogas_burnt [m3/h]'")]
    [InlineData("Date,parameter,value (m3/d)\n2023-01,Gas,1000", "Gas: 'biogas_burnt [m3/h]'")]
    public void A_unit_in_the_map_may_not_contradict_the_files_own(string csv, string map) =>
        Assert.Matches("The file gives the unit as .*reading_options.scales", Plant.Problem(csv, $"columns: {{{map}}}"));

    [Theory]
    [InlineData("CMD", "flow [m3/d]")]
    [InlineData("ppm", "cod_in [mg/L]")]
    [InlineData("吨", "flow [m3]")]
    [InlineData("gal", "flow [USgal]")]
    public void The_same_unit_in_other_words_is_no_conflict(string written, string meaning) =>
        Assert.Equal([7], Plant.Of($"Date,X ({written})\n2023-01,7", $"columns: {{X: '{meaning}'}}").Values());

    [Fact]
    public void A_scale_multiplies_a_column_and_lets_the_map_correct_its_unit()
    {
        var dossier = Plant.Of("Date,Power (MWh)\n2023-01,7.1", "columns: {Power: 'electricity [kWh]'}, scales: {Power: 400}");

        Assert.Equal(["electricity [kWh] 2023-01 = 2840"], dossier.Lines());
        Assert.Contains("though the file says MWh", dossier.Note("UNIT_REPLACED"));
    }

    [Theory]
    [InlineData("scales: {flwo: 10}", "No table has such a column")]
    [InlineData("running_totals: {flwo: {}}", "No table has such a column")]
    [InlineData("flags: {state: {good: [ok]}}", "No table has such a column")]
    [InlineData("scales: {flow: 0}", "above zero")]
    [InlineData("columns: {X: electricity_generated}", "run cdm methodologies ams-iii-h")]
    public void A_faulty_option_is_refused(string options, string expected) =>
        Assert.Contains(expected, Plant.Problem("period,flow [m3]\n2023-01,1", options));

    [Theory]
    [InlineData("electricity_generated [MWh]")]
    [InlineData("Electricity exported (kWh)")]
    [InlineData("沼气发电量 (kWh)")]
    public void What_a_plant_generates_is_never_offered_as_what_it_uses(string header)
    {
        var dossier = Plant.Of($"period,biogas_burnt [m3],{header}\n2023-01,31000,60");

        Assert.Equal(["biogas_burnt [m3] 2023-01 = 31000"], dossier.Lines());
        Assert.Contains(header, dossier.Note("COLUMNS_SKIPPED"));
    }

    [Fact]
    public void An_outflow_is_never_offered_as_the_inflow() =>
        Assert.Contains("Did you mean cod_out?", Plant.Problem("period,Effluent COD [mg/L]\n2023-01,900"));
}
