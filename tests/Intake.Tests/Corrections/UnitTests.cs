namespace Cdm.Intake.Tests.Corrections;

public class UnitTests
{
    // January has 31 days, or 44,640 minutes. A US gallon is 231 cubic inches, and a cubic foot 0.3048^3 m3.
    [Theory]
    [InlineData("耗电量（万度）", 31, "electricity", 310)]
    [InlineData("用電量(度)", 31_000, "electricity", 31)]
    [InlineData("用电量/万kW·h", 2, "electricity", 20)]
    [InlineData("沼氣量(萬立方公尺)", 3.1, "biogas", 31_000)]
    [InlineData("沼气量万m3", 3.1, "biogas", 31_000)]
    [InlineData("沼气量(×10⁴m³)", 3.1, "biogas", 31_000)]
    [InlineData("廢水量(度)", 900, "flow", 900)]
    [InlineData("处理水量(万吨)", 100, "flow", 1_000_000)]
    [InlineData("水量(吨/日)", 100, "flow", 3_100)]
    [InlineData("flow (ลบ.ม./วัน)", 100, "flow", 3_100)]
    [InlineData("flow [ML]", 2, "flow", 2_000)]
    [InlineData("flow [ML/d]", 2, "flow", 62_000)]
    [InlineData("flow [MLD]", 2, "flow", 62_000)]
    [InlineData("flow [KLD]", 2, "flow", 62)]
    [InlineData("flow [US gal]", 264_172_052, "flow", 1_000_000)]
    [InlineData("flow [imp gal]", 1_000, "flow", 4.54609)]
    [InlineData("flow [MG]", 1, "flow", 3_785.4118)]
    [InlineData("flow [MGD]", 1, "flow", 117_347.77)]
    [InlineData("flow [gpm]", 100, "flow", 16_898.078)]
    [InlineData("biogas [cfm]", 25, "biogas", 31_601.601)]
    [InlineData("biogas [scfm]", 25, "biogas", 29_898.896)] // 31,601.601 x 273.15 / 288.7056
    [InlineData("biogas [Sm3]", 1_000, "biogas", 947.94378)] // 1,000 x 273.15 / 288.15
    public void A_local_unit_is_converted(string header, double written, string parameter, double expected) =>
        Assert.Equal(
            1, Plant.Of(FormattableString.Invariant($"日期,{header}\n2023-01,{written}")).Total(parameter) / expected, 1e-6);

    [Theory]
    [InlineData("gal", "us", 3.785411784)]
    [InlineData("gallons", "imperial", 4.54609)]
    [InlineData("kgal", "us", 3_785.411784)]
    [InlineData("1000 gal/d", "us", 117_347.765304)]
    public void A_bare_gallon_needs_the_project_to_say_which(string unit, string gallon, double expected)
    {
        var csv = $"period,flow [{unit}]\n2023-01,1000";

        Assert.Contains("reading_options.gallon", Plant.Problem(csv));
        Assert.Equal(expected, Plant.Of(csv, $"gallon: {gallon}").Total("flow"), 1e-6);
    }

    [Theory]
    [InlineData("biogas [吨]")]
    [InlineData("flow [ml/d]")]
    [InlineData("flow [Mgal]")]
    [InlineData("cod_in [MG/ML]")]
    public void A_unit_with_no_one_meaning_is_refused(string header) =>
        Assert.Contains("Expected a unit such as", Plant.Problem($"period,{header}\n2023-01,5"));

    [Theory]
    [InlineData("Sm3", true)]
    [InlineData("scfm", true)]
    [InlineData("万Nm3/d", true)]
    [InlineData("万标方", true)]
    [InlineData("cfm", false)]
    [InlineData("万m3", false)]
    public void A_standard_volume_needs_no_temperature_or_pressure(string unit, bool isNormal) =>
        Assert.Equal(isNormal, UnitNames.IsNormalVolume(unit));

    [Fact]
    public void The_temperature_of_a_standard_volume_is_named_or_stated()
    {
        const string Csv = "period,biogas [Sm3]\n2023-01,1000";

        Assert.Contains("15 degC", Plant.Of(Csv).Note("STANDARD_VOLUME_ASSUMED"));
        Assert.Equal(1000 * 273.15 / 293.15, Plant.Of(Csv, "standard_temperature: 20 degC").Total("biogas"), 1e-6);
    }

    [Theory]
    [InlineData("gas_pressure [kPag]", "2.5", "", 103_825)]
    [InlineData("gas_pressure (kPa(g))", "2.5", "", 103_825)]
    [InlineData("gas_pressure (gauge) [kPa]", "2.5", "", 103_825)]
    [InlineData("沼气压力(表压)(kPa)", "2.5", "", 103_825)]
    [InlineData("gas_pressure [mbarg]", "-25", "", 98_825)]
    [InlineData("gas_pressure [psig]", "1", "", 108_219.757)]
    [InlineData("gas_pressure [mmH2O]", "100", "", 102_305.665)]
    [InlineData("gas_pressure [kPa]", "2.5", "", 103_825)]
    [InlineData("gas_pressure [kPa]", "2.5", "atmospheric_pressure: 81 kPa", 83_500)]
    [InlineData("gas_pressure [barg]", "0.5", "atmospheric_pressure: 81 kPa", 131_000)]
    [InlineData("gas_pressure [kPa]", "101", "atmospheric_pressure: 81 kPa", 101_000)]
    public void The_air_is_added_to_a_gauge_pressure(string header, string written, string options, double pascals) =>
        Assert.Equal(pascals, Plant.Of($"period,{header}\n2023-01,{written}", options).Total("gas_pressure"), 1e-3);

    [Fact]
    public void A_gauge_pressure_is_never_assumed_silently()
    {
        Assert.Contains("101.325 kPa is added", Plant.Of("period,gas_pressure [kPa]\n2023-01,2.5").Note("GAUGE_PRESSURE"));
        Assert.Contains("absolute", Plant.Problem("period,gas_pressure [kPa]\n2023-01-05,2.5\n2023-01-06,103"));
    }
}
