namespace Cdm.Rules.Tests.Methodologies.TwPigStandardized;

public sealed class ChecklistTests
{
    private static Project Farm => new() { TwPigStandardized = new() };

    [Theory]
    [InlineData("99.996", Outcome.NotMet)]
    [InlineData("100", Outcome.Met)]
    [InlineData("300", Outcome.Met)]
    [InlineData("300.1", Outcome.NotMet)]
    public void Both_bounds_of_the_load_are_included(string load, Outcome expected)
    {
        var finding = Judge.Finding("LV_IN_RANGE", Farm, Judge.Indicator("LV", $"{load} gCOD/head/d"));

        Assert.Equal(expected, finding.Outcome);
        Assert.StartsWith($"LV is {load} gCOD/head/d, ", finding.Message);
    }

    [Theory]
    [InlineData("79.99 %", Outcome.NotMet)]
    [InlineData("79.99999999999999 %", Outcome.Met)]
    [InlineData("0.8", Outcome.Met)]
    public void A_removal_of_exactly_80_percent_passes(string removal, Outcome expected) =>
        Assert.Equal(expected, Judge.Finding("COD_REMOVAL", Farm, Judge.Indicator("removal", removal)).Outcome);

    [Fact]
    public void One_failing_year_fails_and_is_named()
    {
        var finding = Judge.Finding(
            "COD_REMOVAL", Farm, Judge.Indicator("removal", "90 %"), Judge.Indicator("removal", "70 %", year: 2));

        Assert.Equal((Outcome.NotMet, "Year 2: removal is 70%, below 80%."), (finding.Outcome, finding.Message));
    }

    [Fact]
    public void An_indicator_without_its_readings_names_them()
    {
        var finding = Judge.Finding("LV_IN_RANGE", Farm, new Indicator { Symbol = "LV", Missing = { "flow", "head" } });

        Assert.Equal((Outcome.EvidenceMissing, "Not given: flow, head."), (finding.Outcome, finding.Message));
    }

    [Theory]
    [InlineData("DISCHARGE_COMPLIANT", "discharge_compliant")]
    [InlineData("BIOGAS_EQUIPMENT", "biogas_equipment_installed")]
    [InlineData("DISCHARGE_METER", "discharge_meter_installed")]
    [InlineData("BIOGAS_METER", "biogas_meter_installed")]
    public void Each_yes_or_no_item_reads_its_own_fact_and_cites_the_evidence(string code, string field)
    {
        var farm = Farm;
        farm.Evidence["tw_pig_standardized"] = new Evidence { Reference = "Site visit" };
        Finding With(bool? answer)
        {
            TwPigStandardizedFacts.Descriptor.FindFieldByName(field).Accessor.SetValue(farm.TwPigStandardized, answer);
            return Judge.Finding(code, farm);
        }

        Assert.Equal(Outcome.EvidenceMissing, With(null).Outcome);
        Assert.Equal(Outcome.NotMet, With(false).Outcome);
        Assert.Equal(Outcome.Met, With(true).Outcome);
        Assert.Equal(
            new CitedFact { Path = $"tw_pig_standardized.{field}", Value = "true", Evidence = "Site visit" },
            Assert.Single(With(true).Facts));
    }
}
