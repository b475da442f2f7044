namespace Cdm.Intake.Tests.Layouts;

public class SectionTests
{
    private const string Top = "Item|2023-01|2023-02\n";

    [Theory]
    [InlineData(Top + "Budget\nbiogas_burnt [m3]|9|9", "Budget")]
    [InlineData(Top + "flow [m3]|1|1\nTargets for 2023\nGas\nbiogas_burnt [m3]|9|9", "Targets for 2023")]
    [InlineData(Top + "二、计划\n沼气利用量(m3)|9|9", "二、计划")]
    [InlineData(Top + "flow [m3]|1|1\n|Forecast\nbiogas_burnt [m3]|9|9", "Forecast")]
    [InlineData(Top + "flow [m3]|1|1\nPlan|2023-01|2023-02\nbiogas_burnt [m3]|9|9", "Plan")]
    [InlineData(Top + "Generation\nEngine 1\nelectricity [MWh]|9|9", "Generation")]
    [InlineData(Top + "Budget|9|9\nbiogas_burnt [m3]|9|9", "Budget")]
    [InlineData(Top + "flow [m3]|1|1\nBudget|Jan|Feb\nbiogas_burnt [m3]|9|9", "Budget")]
    [InlineData(Top + "Sludge\nflow [m3]|9|9", "Sludge")]
    [InlineData("Budget|2023-01|2023-02\nbiogas_burnt [m3]|9|9", "Budget")]
    [InlineData("Group|Item|2023-01|2023-02\nBudget\n|biogas_burnt [m3]|9|9", "Budget")]
    public void A_row_whose_section_changes_its_meaning_is_refused(string text, string section) => Assert.All(
        Books.InEveryFormat(new("S", text)),
        file => Assert.Contains($"\"{section}\": This row stands in a section", Reading.Problem(() => Plant.Of(file))));

    [Theory]
    [InlineData("Budget\nbiogas_burnt [m3]|9|9\nActual\nbiogas_burnt [m3]|1|2")]
    [InlineData("實際\n沼氣使用量(m3)|1|2\n計畫\n沼氣使用量(m3)|9|9")]
    [InlineData("Generation\nelectricity [MWh]|9|9\nConsumption\nelectricity [MWh]|1|2")]
    [InlineData("Generation\nbiogas_burnt [m3]|1|2")]
    [InlineData("biogas_burnt [m3]|1\nBudget|9|9\nflow [m3]|2")]
    [InlineData("biogas_flared [m3]\nflow [m3]|1|2")]
    [InlineData("Biogas\nH2S|9|9\nWastewater\nflow [m3]|1|2")]
    public void What_was_measured_is_read(string rows) => Assert.All(
        Books.InEveryFormat(new("S", Top + rows)), file => Assert.Equal([1, 2], Plant.Of(file).Values()));

    [Fact]
    public void A_mapped_name_is_no_way_past_a_section_but_the_section_can_be_skipped()
    {
        const string Text = Top + "flow [m3]|1|2\nBudget\nGas [m3]|9|9";

        Assert.StartsWith("log.csv:4: cell A4", Plant.Problem(Text, "columns: {Gas: biogas_burnt}"));
        Assert.Equal([1, 2], Plant.Of(Text, "columns: {Gas: biogas_burnt, Budget: skip}").Values());
    }
}
