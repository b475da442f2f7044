namespace Cdm.Vocabulary.Tests.Facts;

public class ReferencesTests
{
    [Theory]
    [InlineData("")]
    [InlineData("?")]
    [InlineData("TBD")]
    [InlineData("t.b.c.")]
    [InlineData("N/A")]
    [InlineData("xxx")]
    [InlineData("Validation report (to be provided)")]
    [InlineData("Validation pending")]
    [InlineData("<report number>")]
    [InlineData("待补充")]
    [InlineData("無")]
    public void A_placeholder_is_no_reference(string text) => Assert.False(References.IsGiven(text));

    [Theory]
    [InlineData("PDD")]
    [InlineData("Laboratory report 14")]
    [InlineData("Test report 2021-07 of the flare's maker")]
    [InlineData("No. 4471/2020")]
    [InlineData("审定报告第3章")]
    public void A_document_is_one(string text) => Assert.True(References.IsGiven(text));
}
