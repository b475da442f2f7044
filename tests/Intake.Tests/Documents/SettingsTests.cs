using static Cdm.Support.Dossiers;

namespace Cdm.Intake.Tests.Documents;

public class SettingsTests
{
    private const string File = """
        period: {start: 2021-01-01, end: 2021-12-31}
        monitoring_plan:
          meters: [{parameter: flow}, {parameter: biogas}]
        tw_pig_standardized: {discharge_compliant: true}
        """;

    [Fact]
    public void A_path_changes_its_field_and_leaves_the_rest()
    {
        var project = Read(
            "gwp=ar5", "period.end=2021-06-30", "monitoring_plan.meters[1].permissible_error=2 %", "gasReference.pressure=1 atm");

        Assert.Equal(GwpSet.Ar5, project.Gwp);
        Assert.Equal(Days("2021-01-01", "2021-06-30"), project.Period);
        Assert.Equal([new Meter { Parameter = "flow" }, new Meter { Parameter = "biogas", PermissibleError = Q("2 %") }],
            project.MonitoringPlan.Meters);
        Assert.Equal(Q("1 atm"), project.GasReference.Pressure);
    }

    [Theory]
    [InlineData("discharge_compliant=false")]
    [InlineData("tw_pig_standardized.discharge_compliant=false")]
    public void The_methodologys_prefix_may_be_left_out(string setting) =>
        Assert.False(Read(setting).TwPigStandardized.DischargeCompliant);

    [Theory]
    [InlineData("GWP_CH4", "28")]
    [InlineData("DOC:food", "0.14")]
    [InlineData("MCF_ww,BL", "80 %")]
    public void Any_other_name_overrides_a_default(string symbol, string value) =>
        Assert.Equal(new Override { Value = Q(value), Source = "--set" }, Read($"{symbol}={value}").Overrides[symbol]);

    [Fact]
    public void An_empty_value_takes_the_field_away()
    {
        var project = Read("discharge_compliant=", "monitoring_plan.meters[0]=");

        Assert.Null(project.TwPigStandardized.DischargeCompliant);
        Assert.Equal("biogas", Assert.Single(project.MonitoringPlan.Meters).Parameter);
    }

    [Fact]
    public void A_maps_key_may_hold_dots()
    {
        var project =
            Read("evidence.period.start=the permit", "evidence.period.end.assumed=true", "sources.PE_FC={absent: no boiler}");

        Assert.Equal("the permit", project.Evidence["period.start"].Reference);
        Assert.True(project.Evidence["period.end"].Assumed);
        Assert.Equal("no boiler", project.Sources["PE_FC"].Absent);
    }

    [Theory]
    [InlineData("gwp", "--set: \"gwp\": Expected NAME=VALUE")]
    [InlineData("gwp=ar9", "--set: gwp, \"ar9\": There is no such option.")]
    [InlineData("period.ende=2021-01-01", "--set: period.ende: There is no such field. Did you mean end?")]
    [InlineData("peroid.end=2021-01-01", "--set: peroid.end: There is no such field. Did you mean period?")]
    [InlineData("discharge_complient=false", "Did you mean discharge_compliant?")]
    [InlineData("monitoring_plan.meters[5].parameter=x", "--set: monitoring_plan.meters: Expected an item's position")]
    [InlineData(
        "gas_reference.pressure=3 m", "--set: gas_reference.pressure, \"3 m\": Expected a number with a unit such as Pa.")]
    [InlineData("title.x=1", "--set: title: This has no fields below it.")]
    public void A_faulty_setting_is_named(string setting, string expected) =>
        Assert.Contains(expected, Reading.Problem(() => Read(setting)));

    private static Project Read(params string[] settings) =>
        MessageReader.Read<Project>(Reading.File("project.yaml", File), settings);
}
