namespace Cdm.Rules.Tests;

/// <summary>The rules' own findings on the made-up files of <c>tests/Cases</c>, whatever the calculation finds in them.</summary>
public sealed class CaseTests
{
    [Theory]
    [InlineData("credits/additionality-tbd", "ADDITIONALITY_SHOWN", "missing", "\"TBD\"")]
    [InlineData("credits/additionality-tbd", "SCENARIO_ALTERNATIVES", "missing", "\"not validated yet\"")]
    [InlineData("credits/small-scale-registered-above-limit", "SMALL_SCALE_LIMIT", "not met", "130,000")]
    [InlineData("rules/benchmark-unsupported", "SCENARIO_BENCHMARK", "missing", "95 % has no reference")]
    [InlineData("rules/capacity-against-flow", "ADDITIONALITY_SHOWN", "missing", "would be common practice")]
    [InlineData("rules/five-year-horizon", "SCENARIO_REVENUES", "missing", "counted for 5 years")]
    [InlineData("rules/heat-not-valued", "SCENARIO_REVENUES", "missing", "electricity, heat")]
    [InlineData("rules/investment-split", "ADDITIONALITY_SHOWN", "not met", "investment of W5 + E3 + H3 -10%")]
    [InlineData("rules/own-alternatives-ignored", "ADDITIONALITY_ONE_ANALYSIS", "missing", "different cash flows")]
    [InlineData("rules/positive-list-above-5mw", "ADDITIONALITY_SHOWN", "not met", "given as 1.2 MW")]
    [InlineData("rules/positive-list-no-lagoon", "ADDITIONALITY_SHOWN", "not met", "no anaerobic lagoon")]
    [InlineData("rules/programme-figures-against-file", "PROGRAMME_RANGES", "not met", "Revenue is 620")]
    [InlineData("rules/programme-figures-against-file", "PROGRAMME_RANGES", "not met", "from COD_mean")]
    [InlineData("rules/programme-included-later", "PROGRAMME_INCLUSION", "reservation", "365 of the assessed days")]
    [InlineData("rules/revenue-zero", "SCENARIO_REVENUES", "missing", "above 0")]
    [InlineData("rules/revenue-zero", "ADDITIONALITY_SHOWN", "missing", "above 0")]
    [InlineData("rules/rival-is-not-the-baseline", "ADDITIONALITY_SHOWN", "not met", "not the baseline")]
    [InlineData("rules/sludge-dewatering-rejected", "PROJECT_FITS_SCENARIO", "met", "scenario 2")]
    public void A_finding_names_what_is_wrong(string name, string code, string expected, string said)
    {
        var finding = Case.Read(name).Finding(code);

        Assert.Equal(expected, finding.Result());
        Assert.Contains(said, finding.Message);
    }

    [Theory]
    [InlineData("benchmark-unsupported")]
    [InlineData("capacity-against-flow")]
    [InlineData("five-year-horizon")]
    [InlineData("heat-not-valued")]
    [InlineData("investment-split")]
    [InlineData("own-alternatives-ignored")]
    [InlineData("positive-list-above-5mw")]
    [InlineData("programme-figures-against-file")]
    [InlineData("revenue-zero")]
    [InlineData("rival-is-not-the-baseline")]
    public void The_same_project_stated_truly_is_not_eligible(string name) =>
        Assert.Equal(Verdict.NotEligible, Case.Read($"rules/{name}/control").VerdictOfRules);

    [Fact]
    public void Dewatered_sludge_earns_what_aerobic_treatment_does()
    {
        var dewatered = Case.Read("rules/sludge-dewatering-rejected");

        Assert.Equal(Verdict.Eligible, dewatered.VerdictOfRules);
        Assert.Equal(Case.Read("rules/sludge-dewatering-rejected/control").Reduction, dewatered.Reduction);
    }

    [Theory]
    [InlineData("base-aerobic")]
    [InlineData("base-distillery")]
    [InlineData("base-palm")]
    [InlineData("base-starch")]
    [InlineData("growing-palm")]
    [InlineData("seasonal-starch")]
    public void A_sound_project_has_no_reservation_but_for_additionality_that_was_not_assessed(string name)
    {
        var sound = Case.Read($"sound/{name}");

        Assert.Equal(Verdict.Eligible, sound.VerdictOfRules);
        Assert.All(
            sound.Findings.Where(finding => finding.Reservation),
            finding => Assert.StartsWith("Additionality was not assessed", finding.Message));
    }

    [Fact]
    public void The_example_with_a_whole_analysis_is_doubted_only_for_being_made_up()
    {
        var example = Case.OfExample("starch-investment");

        Assert.Equal(Verdict.Eligible, example.VerdictOfRules);
        Assert.Equal("ASSUMED_FACTS", Assert.Single(example.Findings, finding => finding.Reservation).Code);
    }
}
