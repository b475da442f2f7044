using Cdm.Rules.Tests.Applicability;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.Acm0014;

public class Acm0014ConditionTests
{
    private const string Lagoon = "baseline.lagoon", Pit = "scenario=sludge_pit", Pulp = "solid_materials.types[0]";

    private static readonly string[] Solids =
    [
        "baseline.solids=sm2",
        """
        solid_materials={from_same_facility: true, also_in_baseline: true, mechanically_separated: true, treated_separately: true,
          digested: true, region_radius: 50 km, types: [{name: pulp, dry_matter: 20 %, available_in_region: 1250 t, used_as_feed: 1000 t}]}
        """,
    ];

    [Fact]
    public void The_starch_digester_is_eligible() =>
        Assert.Equal(Verdict.Eligible, ChangedExample.Evaluate("starch-digester").Verdict);

    [Theory]
    [InlineData("INDUSTRIAL_WASTEWATER", NotMet, "industrial_wastewater=false")]
    [InlineData("INDUSTRIAL_WASTEWATER", EvidenceMissing, "industrial_wastewater=")]
    [InlineData("PROJECT_FITS_SCENARIO", Met, "treatments=[dewatering]")]
    [InlineData("PROJECT_FITS_SCENARIO", NotMet, "treatments=[aerobic]")]
    [InlineData("PROJECT_FITS_SCENARIO", EvidenceMissing, "treatments=[]")]
    [InlineData("PROJECT_FITS_SCENARIO", EvidenceMissing, "scenario=")]
    [InlineData("PROJECT_FITS_SCENARIO", Met, Pit, "same_treatment_plant=true", "treatments=[digester, aerobic]")]
    [InlineData("PROJECT_FITS_SCENARIO", NotMet, Pit, "same_treatment_plant=false")]
    [InlineData("PROJECT_FITS_SCENARIO", Met, Pit, "same_treatment_plant=true", "treatments=[dewatering]")]
    [InlineData("BIOGAS_FLARED_OR_USED", NotMet, "biogas_uses=[heat, vented]")]
    [InlineData("BIOGAS_FLARED_OR_USED", EvidenceMissing, "biogas_uses=[]")]
    [InlineData("BIOGAS_FLARED_OR_USED", DoesNotApply, "treatments=[dewatering]")]
    [InlineData("DIGESTER_RESIDUE", Met, "residue=aerobic")]
    [InlineData("DIGESTER_RESIDUE", NotMet, "residue=other")]
    [InlineData("SLUDGE_NOT_STORED", NotMet, "sludge_stored_on_site=true")]
    [InlineData("SLUDGE_NOT_STORED", DoesNotApply, "sludge_stored_on_site=true", "sludge_to_land=false")]
    [InlineData("LAGOON_ANAEROBIC", NotMet, $"{Lagoon}.anaerobic=false")]
    [InlineData("LAGOON_DEPTH", Met, $"{Lagoon}.depth=100 cm")]
    [InlineData("LAGOON_DEPTH", NotMet, $"{Lagoon}.depth=0.99 m")]
    [InlineData("LAGOON_DEPTH", EvidenceMissing, $"{Lagoon}.depth=")]
    [InlineData("RESIDENCE_TIME", Met, $"{Lagoon}.residence_time=30 d")]
    [InlineData("RESIDENCE_TIME", NotMet, $"{Lagoon}.residence_time=29.9 d")]
    [InlineData("LAGOON_RECORDS", Met, $"{Lagoon}.records=campaign", $"{Lagoon}.campaign_length=10 d")]
    [InlineData("LAGOON_RECORDS", NotMet, $"{Lagoon}.records=campaign", $"{Lagoon}.campaign_length=9 d")]
    [InlineData("LAGOON_RECORDS", EvidenceMissing, $"{Lagoon}.records=campaign")]
    [InlineData("LAGOON_RECORDS", NotMet, $"{Lagoon}.records=design")]
    [InlineData("LAGOON_RECORDS", Met, $"{Lagoon}.records=design", "greenfield=true")]
    [InlineData("LAGOON_RECORDS", NotMet, "greenfield=true")]
    [InlineData("BASELINE_WASTEWATER_ALLOWED", NotMet, "baseline.wastewater=w3")]
    [InlineData("BASELINE_WASTEWATER_ALLOWED", Met, Pit, "baseline.wastewater=w3", "baseline.sludge=s1")]
    [InlineData("BASELINE_WASTEWATER_ALLOWED", NotMet, Pit, "baseline.wastewater=w3", "baseline.sludge=s2")]
    [InlineData("BASELINE_POWER_ALLOWED", Met, "baseline.power=e1")]
    [InlineData("BASELINE_POWER_ALLOWED", NotMet, "baseline.power=e3")]
    [InlineData("BASELINE_POWER_ALLOWED", DoesNotApply, "baseline.power=e3", "biogas_uses=[flare]")]
    [InlineData("SOLIDS_AS_DEFINED", DoesNotApply)]
    [InlineData("FEED_SURPLUS_L1", DoesNotApply)]
    public void A_condition_follows_its_facts(string code, Outcome outcome, params string[] settings) =>
        Assert.Equal(outcome, ChangedExample.Finding("starch-digester", code, settings).Outcome);

    [Theory]
    [InlineData("SOLIDS_AS_DEFINED", Met)]
    [InlineData("SOLIDS_AS_DEFINED", NotMet, $"{Pulp}.dry_matter=19.9 %")]
    [InlineData("SOLIDS_AS_DEFINED", NotMet, "solid_materials.mechanically_separated=false")]
    [InlineData("SOLIDS_TREATED_SEPARATELY", Met)]
    [InlineData("SOLIDS_TREATED_SEPARATELY", NotMet, "solid_materials.treated_separately=false")]
    [InlineData("SOLIDS_TREATED_SEPARATELY", NotMet, Pit)]
    [InlineData("SOLIDS_ORIGIN", NotMet, "solid_materials.from_same_facility=false")]
    [InlineData("SOLIDS_ORIGIN", NotMet, "solid_materials.also_in_baseline=false")]
    [InlineData("BASELINE_SOLIDS_ALLOWED", Met, "baseline.solids=sm3")]
    [InlineData("BASELINE_SOLIDS_ALLOWED", NotMet, "baseline.solids=sm4")]
    [InlineData("FEED_REGION_RADIUS", Met, "solid_materials.region_radius=20 km")]
    [InlineData("FEED_REGION_RADIUS", Met, "solid_materials.region_radius=200 km")]
    [InlineData("FEED_SURPLUS_L1", Met)]
    [InlineData("FEED_SURPLUS_L1", DoesNotApply, "baseline.solids=sm1")]
    [InlineData("FEED_SURPLUS_L2", Met, $"{Pulp}.suppliers_have_surplus=true")]
    [InlineData("FEED_DEFAULT_ALLOWED", DoesNotApply)]
    [InlineData("FEED_DEFAULT_ALLOWED", EvidenceMissing, "solid_materials.feed_leakage=default")]
    [InlineData("FEED_DEFAULT_ALLOWED", Met, "solid_materials.feed_leakage=default",
        "solid_materials.feed_causes_deforestation=false")]
    [InlineData("FEED_DEFAULT_ALLOWED", NotMet, "solid_materials.feed_leakage=default",
        "solid_materials.feed_causes_deforestation=true")]
    public void A_condition_on_solid_materials_follows_its_facts(string code, Outcome outcome, params string[] settings) =>
        Assert.Equal(outcome, ChangedExample.Finding("starch-digester", code, [.. Solids, .. settings]).Outcome);

    [Theory]
    [InlineData("FEED_REGION_RADIUS", "solid_materials.region_radius=19 km")]
    [InlineData("FEED_REGION_RADIUS", "solid_materials.region_radius=201 km")]
    [InlineData("FEED_SURPLUS_L1", "solid_materials.region_radius=201 km")]
    [InlineData("FEED_SURPLUS_L1", $"{Pulp}.available_in_region=1249 t")]
    [InlineData("FEED_SURPLUS_L1", $"{Pulp}.used_as_feed=")]
    [InlineData("FEED_SURPLUS_L2", $"{Pulp}.suppliers_have_surplus=false")]
    public void A_leakage_test_that_fails_warns_and_does_not_bar_the_project(string code, string setting)
    {
        var finding = ChangedExample.Finding("starch-digester", code, [.. Solids, setting]);

        Assert.Equal((DoesNotApply, Severity.Warning), (finding.Outcome, finding.Severity));
        Assert.Contains("cannot rule out the leakage", finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("364 d", Severity.Warning)]
    [InlineData("1 yr", Severity.Info)]
    public void A_sludge_pit_that_is_emptied_within_a_year_draws_a_warning(string time, Severity severity) =>
        Assert.Equal(severity,
            ChangedExample.Finding("starch-digester", "RESIDENCE_TIME", [Pit, $"{Lagoon}.residence_time={time}"]).Severity);
}
