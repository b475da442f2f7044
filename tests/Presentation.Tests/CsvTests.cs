namespace Cdm.Presentation.Tests;

public class CsvTests
{
    [Theory]
    [InlineData("=1+1")]
    [InlineData("+1")]
    [InlineData("-1")]
    [InlineData("@SUM(A1)")]
    [InlineData("  =1+1")]
    [InlineData("\u3000＝1+1")]
    [InlineData("\tfarm")]
    [InlineData("\rfarm")]
    [InlineData("\nfarm")]
    public void Text_that_could_run_as_a_formula_gets_an_apostrophe(string text) => Assert.Equal($"\"'{text}\"", Csv.Cell(text));

    [Theory]
    [InlineData("", "")]
    [InlineData(" ", "\" \"")]
    [InlineData("plant-1", "\"plant-1\"")]
    [InlineData("a \"big\" farm,\n=1", "\"a \"\"big\"\" farm,\n=1\"")]
    public void Other_text_is_only_quoted(string text, string cell) => Assert.Equal(cell, Csv.Cell(text));

    [Fact]
    public void A_file_starts_with_a_byte_order_mark_and_ends_each_line() =>
        Assert.Equal([0xEF, 0xBB, 0xBF, .. "a,b\r\n豬\r\n"u8], Csv.Of(["a,b", "豬"]));
}
