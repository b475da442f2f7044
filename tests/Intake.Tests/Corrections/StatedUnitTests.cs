namespace Cdm.Intake.Tests.Corrections;

public class StatedUnitTests
{
    // January has 31 days, or 744 hours. A cubic foot is 0.3048 m cubed.
    [Theory]
    [InlineData("flow", "m³·d⁻¹", 31)]
    [InlineData("flow", "m3 h-1", 744)]
    [InlineData("flow", "cubic metres per day", 31)]
    [InlineData("flow", "立方米每小时", 744)]
    [InlineData("flow", "m3/jam", 744)]
    [InlineData("flow", "MT", 1)]
    [InlineData("flow", "cum/day", 31)]
    [InlineData("flow", "LPM", 44.64)]
    [InlineData("flow", "'000 m3", 1_000)]
    [InlineData("flow", "Imp. gal", 0.00454609)]
    [InlineData("biogas", "Mcf", 28.316846592)]
    [InlineData("electricity", "Lakh Units", 100)]
    public void A_local_unit_is_read(string name, string unit, double expected) =>
        Assert.Equal(expected, Plant.Of($"period,{name} ({unit})\n2023-01,1").Total(name), 9);

    [Theory]
    [InlineData("\"12,34,567.5\"", 1_234_567.5)]
    [InlineData("3.1万", 31_000)]
    public void A_local_number_is_read(string cell, double expected) =>
        Assert.Equal([expected], Plant.Of($"period,flow [m3]\n2023-01,{cell}").Values());

    [Theory]
    [InlineData("P (kPa gauge)")]
    [InlineData("P (kPa，表压)")]
    [InlineData("Gauge pressure (kPa)")]
    public void A_gauge_pressure_is_told_by_its_words(string header)
    {
        var series = Plant.Of($"period,{header}\n2023-01,45", $"columns: {{'{header}': gas_pressure}}").Readings.Single();

        Assert.Equal(146.325, Unit.Of("kPa").From(series.Unit)!.Value.Apply(series.Runs[0].Values[0]), 9);
    }

    [Fact]
    public void A_pressure_gauge_may_read_absolute() => Assert.Equal(
        ["gas_pressure [kPa] 2023-01 = 103"],
        Plant.Of("period,Pressure gauge (kPa)\n2023-01,103", "columns: {Pressure gauge: gas_pressure}").Lines());

    [Theory]
    [InlineData("", "Gas_m3d", "m3/h")]
    [InlineData("", "gas_m3_per_day", "m3/h")]
    [InlineData("", "Gas (m3/d) FT-1", "m3/h")]
    [InlineData("", "Gas m3/d (S/N 123)", "m3/h")]
    [InlineData("", "日均气量(m3)", "m3")]
    [InlineData("All volumes in thousand m3,\n", "Gas", "m3")]
    [InlineData(",单位：万m3\n", "Gas", "m3")]
    public void A_unit_anywhere_above_a_column_is_not_overruled(string title, string header, string mapped) => Assert.Contains(
        "The file gives the unit as",
        Plant.Problem($"{title}period,{header}\n2023-01,5", $"columns: {{'{header}': 'biogas [{mapped}]'}}"));

    [Fact]
    public void A_factor_in_a_header_needs_a_scale()
    {
        const string Log = "period,Gas x1000\n2023-01,5";
        const string Map = "columns: {Gas x1000: 'biogas [m3]'}";

        Assert.Contains("has a factor", Plant.Problem(Log, Map));
        Assert.Equal(5_000, Plant.Of(Log, $"{Map}, scales: {{biogas: 1000}}").Total("biogas"));
    }

    [Fact]
    public void A_title_may_give_several_units() => Assert.Equal(
        ["flow [m3] 2023-01 = 1", "electricity [度] 2023-01 = 2"],
        Plant.Of(",,单位：吨、度\n月份,水量,用电量\n2023-01,1,2").Lines());
}
