namespace Cdm.Vocabulary.Tests.Units;

public class UnitTests
{
    [Theory]
    [InlineData(1, "m³", "L", 1000)]
    [InlineData(1, "CMD", "m3/d", 1)]
    [InlineData(1, "L/s", "m3/d", 86.4)]
    [InlineData(1000, "ft3", "m3", 28.316846592)]
    [InlineData(35_000, "mg/L", "tCOD/m3", 0.035)]
    [InlineData(35_000, "ppm", "kg/m3", 35)]
    [InlineData(5000, "ppm", "%", 0.5)]
    [InlineData(2, "g/L", "mg/l", 2000)]
    [InlineData(1, "MWh", "GJ", 3.6)]
    [InlineData(1, "TJ", "kWh", 277_777.777777778)]
    [InlineData(59, "degF", "℃", 15)]
    [InlineData(288.15, "K", "degC", 15)]
    [InlineData(0.5, "degC", "ΔK", 0.5)]
    [InlineData(0.2, "", "%", 20)]
    [InlineData(77_400, "kg CO₂/TJ", "tCO2e/GJ", 0.0774)]
    [InlineData(1, "ｋｇ／ｍ３", "mg/L", 1000)]
    [InlineData(1, "atm", "kPa", 101.325)]
    [InlineData(20_000, "", "head", 20_000)]
    public void A_written_unit_converts_exactly(double value, string written, string unit, double expected) =>
        Assert.Equal(expected, Unit.Of(unit).From(written)?.Apply(value));

    [Theory]
    [InlineData("kg", "m3")]
    [InlineData("tCH4", "tCO2e")]
    [InlineData("MW", "MWh")]
    [InlineData("", "m")]
    [InlineData("furlong", "m")]
    [InlineData("m3//d", "m3/d")]
    public void A_unit_of_another_kind_does_not(string written, string unit) => Assert.Null(Unit.Of(unit).From(written));

    [Fact]
    public void Products_stay_right_when_there_are_more_of_them_than_are_kept()
    {
        // A kilogram is 0.001 t. A month over a day is 365/12, and a percent is 0.01: 10,000 different units in all.
        var daysInMonth = Unit.Of("month") / Unit.Of("d");
        var percent = Unit.Of("%");
        var row = Unit.Of("kg");
        for (var i = 0; i < 100; i++, row *= daysInMonth)
        {
            var unit = row;
            for (var j = 0; j < 100; j++, unit *= percent)
            {
                var expected = 0.001 * Math.Pow(365.0 / 12, i) * Math.Pow(0.01, j);
                Assert.Equal(1, unit.Scale / expected, 1e-9);
            }
        }
    }
}
