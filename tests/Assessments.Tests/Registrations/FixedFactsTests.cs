using Cdm.Assessments.Registrations;

namespace Cdm.Assessments.Tests.Registrations;

public sealed class FixedFactsTests
{
    private const string Starch = "starch-digester";

    public static TheoryData<string> Examples => [.. Repository.Examples];

    [Theory]
    [InlineData("acm0014.baseline.lagoon.depth=300 cm")]
    [InlineData("acm0014.baseline.boiler_efficiency.stated=0.9")]
    [InlineData("acm0014.biogas_uses=[flare, heat, electricity]")]
    [InlineData("acm0014.power.grid.emission_factor=0.6 tCO2/MWh")]
    [InlineData("acm0014.fuels=[{name: diesel, net_calorific_value: 43 GJ/t}]")]
    [InlineData("monitoring_plan.excess_explanation=More cassava was milled.")]
    [InlineData("evidence.acm0014.reference=Site visit")]
    public void Another_unit_another_order_and_what_may_vary_are_no_difference(string setting) =>
        Assert.Empty(FixedFacts.Differences(FactsOf(Starch), FactsOf(Starch, setting)));

    [Theory]
    [InlineData("acm0014.baseline.lagoon.depth=3.001 m", "acm0014.baseline.lagoon.depth", "3 m", "3.001 m")]
    [InlineData("acm0014.baseline.lagoon.carry_stock_over=true", "acm0014.baseline.lagoon.carry_stock_over", "", "true")]
    [InlineData("acm0014.sludge_stored_on_site=", "acm0014.sludge_stored_on_site", "false", "")]
    [InlineData("acm0014.biogas_uses=[flare]", "acm0014.biogas_uses", "electricity, heat, flare", "flare")]
    [InlineData("acm0014.digester.digestates[0].lagoon_depth=1 m", "acm0014.digester.digestates[0].lagoon_depth", "3 m", "1 m")]
    [InlineData("sources.PE_FC.absent=No fuel is burnt.", "sources.PE_FC", "", "given")]
    [InlineData("monitoring_plan.microscale=true", "monitoring_plan", "", "microscale: true")]
    public void A_difference_is_named_and_can_be_undone(string setting, string path, string registered, string stated)
    {
        var facts = FactsOf(Starch, setting);

        var difference = Assert.Single(FixedFacts.Differences(FactsOf(Starch), facts));
        difference.Restore(facts);

        Assert.Equal(new ChangedFact { Path = path, Registered = registered, Stated = stated }, difference.Fact);
        Assert.Empty(FixedFacts.Differences(FactsOf(Starch), facts));
    }

    [Fact]
    public void The_words_of_an_omission_may_vary() => Assert.Empty(
        FixedFacts.Differences(FactsOf("aerobic-plant"), FactsOf("aerobic-plant", "sources.PE_FC.absent=Still none.")));

    [Fact]
    public void Another_order_of_systems_is_a_difference()
    {
        var reordered = FactsOf("palm-oil-recovery");
        var systems = reordered.AmsIiiH.Project.Systems;
        systems.Add(systems[0]);
        systems.RemoveAt(0);

        Assert.Contains(
            FixedFacts.Differences(FactsOf("palm-oil-recovery"), reordered),
            difference => difference.Fact.Path == "ams_iii_h.project.systems[0].kind");
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Undoing_every_difference_from_any_other_project_leaves_none(string example)
    {
        var registered = FactsOf(example);
        foreach (var other in Repository.Examples.Select(other => FactsOf(other)))
        {
            FixedFacts.Differences(registered, other).ForEach(difference => difference.Restore(other));

            Assert.Empty(FixedFacts.Differences(registered, other));
        }
    }

    [Theory]
    [InlineData("ACM0022 v1.0", "ACM0022 v3.0", true)]
    [InlineData("AMS-III.H v19.0", "AMS-III.H v9.0", false)]
    [InlineData("ACM0014", "ACM0014 v8.0", true)]
    [InlineData("ACM0014", "ACM0014", false)]
    [InlineData("ACM0010 v3.0 + ACM0022 v3.0", "ACM0010 v8.0 + ACM0022 v1.0", true)]
    public void Editions_are_ordered_by_their_numbers(string edition, string other, bool isEarlier) =>
        Assert.Equal(isEarlier, Renewals.IsEarlier(edition, other));

    private static Project FactsOf(string example, params string[] settings) => Samples.DossierOf(example, settings).Project;
}
