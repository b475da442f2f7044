using Cdm.Intake;

namespace Cdm.Rules.Tests.Finder;

public sealed class ScreeningTests
{
    private const string Farm = """
        stream: manure
        today: open_lagoon
        plan: separate_solids
        expected_reduction: 9000 tCO2e
        years_in_operation: 3 yr
        new_site: false
        warmest_month: 28 degC
        lagoon: {depth: 3 m, desludging_interval: 6 months, loading: 0.2 kgCOD/m3/d, residence_time: 40 d}
        farm:
          {confined: true, organic_bedding: false, pigs_in_taiwan: true, cod_load: 242 g/head/d, cod_removal: 88 %,
           discharge_compliant: true, mean_temperature: 23 degC}
        separation: {by_gravity: false, dry_matter: 20 %, already_separated: false}
        waste: {fresh: true, new_plant: true, reduces_recycling: false, industrial_or_hospital: false, auxiliary_fuel_share: 49 %}
        """;

    private static ScreeningResult Screen(string settings) =>
        RuleBook.Screen(Yaml.Read<SiteDescription>(Farm, settings.Split("; ", StringSplitOptions.RemoveEmptyEntries)));

    [Theory]
    [InlineData("", "ams-iii-y")]
    [InlineData("separation.by_gravity=true", "")]
    [InlineData("separation.dry_matter=19 %", "")]
    [InlineData("farm.organic_bedding=true", "")]
    [InlineData("lagoon.desludging_interval=60 d", "")]
    [InlineData("lagoon.desludging_interval=60 d; stream=industrial_wastewater", "ams-iii-y")]
    [InlineData("years_in_operation=2 yr", "")]
    [InlineData("years_in_operation=0 yr; new_site=true", "ams-iii-y")]
    [InlineData("plan=recover_biogas", "acm0010 ams-iii-d")]
    [InlineData("plan=recover_biogas; expected_reduction=60001 tCO2e", "acm0010")]
    [InlineData("plan=recover_biogas; farm.mean_temperature=5 degC", "")]
    [InlineData("plan=recover_biogas; lagoon.residence_time=30 d", "")]
    [InlineData("plan=recover_biogas; lagoon.depth=0.9 m", "")]
    [InlineData("plan=recover_biogas; lagoon.depth=0.9 m; today=anaerobic_tank", "acm0010 ams-iii-d")]
    [InlineData("plan=compost", "acm0010")]
    [InlineData("stream=livestock_wastewater; plan=recover_biogas", "ams-iii-h tw-pig-standardized")]
    [InlineData("stream=livestock_wastewater; plan=recover_biogas; farm.cod_load=86 g/head/d", "ams-iii-h")]
    [InlineData("stream=industrial_wastewater; plan=recover_biogas", "acm0014 ams-iii-h")]
    [InlineData("stream=industrial_wastewater; plan=recover_biogas; lagoon.depth=2 m", "acm0014")]
    [InlineData("stream=industrial_wastewater; plan=recover_biogas; expected_reduction=60001 tCO2e", "acm0014")]
    [InlineData("stream=industrial_wastewater; plan=recover_biogas; today=methane_recovered", "")]
    [InlineData("stream=industrial_wastewater; plan=aerobic_treatment", "ams-iii-i")]
    [InlineData("stream=industrial_wastewater; plan=aerobic_treatment; warmest_month=15 degC", "")]
    [InlineData("stream=industrial_wastewater; plan=aerobic_treatment; today=sludge_pit", "acm0014")]
    [InlineData("stream=solid_waste; today=landfill; plan=compost", "acm0022")]
    [InlineData("stream=solid_waste; today=landfill; plan=compost; waste.industrial_or_hospital=true", "acm0022")]
    [InlineData("stream=solid_waste; today=landfill; plan=incinerate; waste.industrial_or_hospital=true", "acm0022")]
    [InlineData("stream=solid_waste; today=landfill; plan=incinerate; waste.auxiliary_fuel_share=50 %", "")]
    public void A_fully_described_site_fits_or_does_not(string settings, string expected)
    {
        var fits = Screen(settings).Fits;
        var fitting = fits.Where(fit => fit.Fit == Fit.Fits).Select(fit => fit.Methodology);

        Assert.Equal(expected, string.Join(' ', fitting.Order(StringComparer.Ordinal)));
        Assert.DoesNotContain(fits, fit => fit.Fit == Fit.Undecided);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("plan=recover_biogas", "ams-iii-y>ams-iii-d")]
    [InlineData(
        "plan=recover_biogas; stream=livestock_wastewater", "ams-iii-d>ams-iii-h ams-iii-y>ams-iii-h ams-iii-i>ams-iii-h")]
    [InlineData("plan=recover_biogas; stream=domestic_wastewater", "ams-iii-y>ams-iii-h ams-iii-i>ams-iii-h")]
    [InlineData("plan=aerobic_treatment; stream=domestic_wastewater", "ams-iii-y>ams-iii-i")]
    public void The_texts_referrals_are_followed(string settings, string expected) =>
        Assert.Equal(
            expected, string.Join(' ', Screen(settings).Referrals.Select(referral => $"{referral.Source}>{referral.Target}")));

    [Fact]
    public void Composting_manure_also_leads_to_a_methodology_that_is_named_as_not_covered()
    {
        var second = Screen("plan=compost").Fits[1];

        Assert.Equal(("ams-iii-f", Fit.NotCovered), (second.Methodology, second.Fit));
    }

    [Fact]
    public void An_empty_description_leaves_every_methodology_open()
    {
        var fits = RuleBook.Screen(new SiteDescription()).Fits;

        Assert.Equal(
            MethodologyId.All.Order(StringComparer.Ordinal), fits.Select(fit => fit.Methodology).Order(StringComparer.Ordinal));
        Assert.All(fits, fit => Assert.Equal((Fit.Undecided, "stream"), (fit.Fit, fit.Missing[0])));
    }

    [Fact]
    public void The_example_fits_one_and_names_the_fact_that_would_settle_another()
    {
        var fits =
            RuleBook.Screen(MessageReader.Read<SiteDescription>(Repository.PathOf("examples", "finder", "site.yaml"))).Fits;

        Assert.Equal(("acm0014", Fit.Fits), (fits[0].Methodology, fits[0].Fit));
        Assert.Equal(("ams-iii-h", "lagoon.desludging_interval"), (fits[1].Methodology, Assert.Single(fits[1].Missing)));
        Assert.All(fits.Skip(2), fit => Assert.Equal((Fit.DoesNotFit, 0), (fit.Fit, fit.Missing.Count)));
    }

    [Fact]
    public void A_unit_of_the_wrong_kind_is_bad_input() =>
        Assert.Throws<BadInputException>(() => RuleBook.Screen(new SiteDescription { WarmestMonth = Dossiers.Q("3 m") }));
}
