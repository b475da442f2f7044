using Cdm.Languages;

namespace Cdm.Reporting.Tests.Languages;

public class FiguresTests
{
    [Theory]
    [InlineData(7040.8127, "7,040.81")]
    [InlineData(4507052.4, "4,507,052")]
    [InlineData(0.000716, "0.000716")]
    [InlineData(0.30000000000000004, "0.3")]
    [InlineData(1e-9, "1e−9")]
    [InlineData(-12.5, "−12.5")]
    [InlineData(-0.0, "0")]
    [InlineData(double.NaN, "?")]
    [InlineData(null, "?")]
    public void A_number_keeps_six_digits_and_an_unknown_one_is_no_zero(double? number, string text) =>
        Assert.Equal(text, Figures.Number(number));
}
