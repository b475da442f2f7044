namespace Cdm.Calculation.Tests.Models.Wastewater;

/// <summary>Release 1.0.0's examples, against figures from a separate, model-written calculation.</summary>
public sealed class WorkedCaseTests
{
    // The whole tonnes are those before the verdict: the standardized baseline's checklist then refuses Pingtung's.
    [Theory]
    [InlineData("pig-yunlin", 7164.9557, 124.2028, 0, 7040.7529, 7040)]
    [InlineData("pig-changhua", 13098.7265, 179.6329, 0, 12919.0936, 12919)]
    [InlineData("pig-pingtung", 523.8285, 11.1763, 0, 512.6522, 512)]
    [InlineData("pig-yunlin-standardized", 6920, 0, 0, 6920, 6920)]
    [InlineData("pig-pingtung-standardized", 1453.2, 0, 0, 1453.2, 1453)]
    [InlineData("palm-oil-recovery", 38553.1549, 6324.3322, 0, 26247.5779, 26247, "FLARE_RECORD_MISSING")]
    [InlineData("aerobic-plant", 9042.9937, 2796.3418, 0, 6246.6518, 6246, "OXYGEN_NOT_SAMPLED")]
    [InlineData("dairy-separator", 3334.348, 314.1807, 47.1156, 2973.0517, 2973)]
    [InlineData("distillery-separator", 18117.7766, 2650.4965, 0, 15467.2801, 15467)]
    public void An_example_gives_its_totals(
        string example, double baseline, double project, double leakage, double reduction, int tonnes, string? withheldBy = null)
    {
        var result = Variant.Of(example).Result;

        var year = Assert.Single(result.Years);
        Assert.Equal(baseline, year.BaselineTco2E, 0.001);
        Assert.Equal(project, year.ProjectTco2E, 0.001);
        Assert.Equal(leakage, year.LeakageTco2E, 0.001);
        Assert.Equal(reduction, year.ReductionTco2E, 0.001);
        Assert.Equal(tonnes, year.IssuableTco2E);
        Assert.Equal(withheldBy, result.Findings.SingleOrDefault(finding => finding.Severity == Severity.Error)?.Code);
        Assert.DoesNotContain(result.Findings, finding => finding.Code == "READINGS_UNUSED");
    }

    [Theory]
    [InlineData("pig-yunlin", "BE_treatment", 7066.258836)]
    [InlineData("pig-yunlin", "BE_discharge", 98.696838)]
    [InlineData("pig-yunlin", "PE_discharge", 124.202763)]
    [InlineData("pig-changhua", "BE_treatment", 12955.98248)]
    [InlineData("pig-changhua", "BE_discharge", 142.744003)]
    [InlineData("pig-changhua", "PE_discharge", 179.632903)]
    [InlineData("pig-pingtung", "BE_treatment", 514.947347)]
    [InlineData("pig-pingtung", "BE_discharge", 8.881196)]
    [InlineData("pig-pingtung", "PE_discharge", 11.176337)]
    [InlineData("palm-oil-recovery", "BE_treatment", 38025.029539)]
    [InlineData("palm-oil-recovery", "BE_discharge", 528.12541)]
    [InlineData("palm-oil-recovery", "PE_EC", 291.2088)]
    [InlineData("palm-oil-recovery", "PE_discharge", 52.554037)]
    [InlineData("palm-oil-recovery", "PE_fugitive", 4650.088814)]
    [InlineData("palm-oil-recovery", "PE_flare", 1330.480508)]
    [InlineData("aerobic-plant", "BE_treatment", 8112.87854)]
    [InlineData("aerobic-plant", "BE_discharge", 451.719185)]
    [InlineData("aerobic-plant", "BE_sludge", 478.395937)]
    [InlineData("aerobic-plant", "PE_EC", 1374.5284)]
    [InlineData("aerobic-plant", "PE_treatment", 1000.838083)]
    [InlineData("aerobic-plant", "PE_discharge", 89.826357)]
    [InlineData("aerobic-plant", "PE_sludge", 331.149)]
    [InlineData("dairy-separator", "BE_manure", 3334.348004)]
    [InlineData("dairy-separator", "PE_storage", 229.665659)]
    [InlineData("dairy-separator", "PE_EC", 56.4)]
    [InlineData("dairy-separator", "PE_transport", 28.115)]
    [InlineData("dairy-separator", "LE_flocculant", 47.1156)]
    [InlineData("distillery-separator", "BE_wastewater", 18117.77658)]
    [InlineData("distillery-separator", "PE_final_solids", 2419.136456)]
    [InlineData("distillery-separator", "PE_EC", 231.36)]
    public void An_example_gives_each_source(string example, string source, double tonnes) =>
        Assert.Equal(tonnes, Variant.Of(example)[source], 0.0001);

    [Theory]
    [InlineData("palm-oil-recovery", "PE_fugitive")]
    [InlineData("palm-oil-recovery", "PE_flare")]
    [InlineData("palm-oil-recovery", "PE_discharge")]
    [InlineData("aerobic-plant", "PE_treatment")]
    [InlineData("aerobic-plant", "PE_sludge")]
    [InlineData("dairy-separator", "PE_transport")]
    [InlineData("dairy-separator", "LE_flocculant")]
    [InlineData("distillery-separator", "PE_final_solids")]
    public void A_source_that_the_facts_describe_cannot_be_declared_absent(string example, string source) =>
        Assert.Equal($"sources.{source}", Variant.Of(example).Set($"sources.{source}={{absent: None here.}}").Refusal);

    [Theory]
    [InlineData("pig-changhua", "2021-06-17", "2021-06-18")]
    [InlineData("palm-oil-recovery", "2019-03-10", "2019-03-11")]
    [InlineData("aerobic-plant", "2012-02-14", "2012-02-15")]
    [InlineData("dairy-separator", "2012-08-20", "2012-08-21")]
    [InlineData("distillery-separator", "2012-11-05", "2012-11-06")]
    public void A_year_cut_within_a_month_adds_up_to_the_whole(string example, string last, string first) =>
        Assert.Equal(Variant.Of(example).Result.Tonnes(), Variant.Of(example).InTwoParts(last, first), 1e-6);

    [Theory]
    [InlineData("sound/base-palm")]
    [InlineData("sound/base-aerobic")]
    [InlineData("dairy-separator")]
    [InlineData("distillery-separator")]
    public void Each_column_that_is_left_out_is_named_and_never_taken_as_zero(string example)
    {
        var whole = Variant.Of(example);

        // Only the balances read the mill's sludge and its collected gas.
        string[] optional = example == "sound/base-palm" ? ["sludge_dry", "biogas"] : [];

        Assert.All(whole.Readings.Select(series => SeriesCheck.NameOf(series.Parameter, series.Qualifier)).Except(optional),
            name => Assert.Equal([name], whole.Without(name).Lacks));
    }

    [Theory]
    [InlineData("palm-oil-recovery")]
    [InlineData("aerobic-plant")]
    [InlineData("dairy-separator")]
    [InlineData("distillery-separator")]
    public void A_month_that_is_left_out_earns_no_more_than_one_on_record_and_turns_no_source_negative(string example)
    {
        var whole = Variant.Of(example);
        var monthly = whole.Readings.Where(series => series.Runs is [{ Period.Length: 7, Values.Count: 12 }])
            .Where(series => series.Parameter != "dissolved_oxygen").ToList();

        Assert.True(monthly.Count >= 5);
        Assert.All(monthly, series =>
        {
            // December is left out of one, and repeats January in the other.
            var (shortened, repeated) = (series.Clone(), series.Clone());
            shortened.Runs[0].Values.RemoveAt(11);
            repeated.Runs[0].Values[11] = series.Runs[0].Values[0];
            var result = whole.With(shortened).Result;

            Assert.InRange(result.Tonnes(), 0, whole.With(repeated).Result.Tonnes() + 1e-6);
            Assert.All(result.Years[0].Terms, term => Assert.True(term.Tco2E >= 0, term.Symbol));
            Assert.Equal(series.Parameter, result.TheFinding("GAP_FILLED").Subject);
        });
    }
}
