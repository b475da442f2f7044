using Cdm.Calculation;
using Cdm.Rules.Engine;
using Cdm.Rules.Methodologies.Acm0014;
using Cdm.Rules.Tests.BaselineScenario;
using Cdm.Rules.Tests.Editions.Second;
using Cdm.Rules.Tests.Editions.Third;

namespace Cdm.Rules.Tests.Editions;

public sealed class EditionTests
{
    private static readonly string Depth = new LagoonIsDeepEnough().Code;

    [Fact]
    public void A_later_edition_adds_and_drops_conditions_and_keeps_the_order_of_the_rest()
    {
        var first = Findings(new Acm0014Edition()).ConvertAll(finding => finding.Code);
        var later = Findings(new MadeUpEdition()).ConvertAll(finding => finding.Code);

        Assert.True(first.Remove(new ResidenceIsLongEnough().Code));
        Assert.True(later.Remove("TITLE_GIVEN"));
        Assert.Equal(first, later);
    }

    [Fact]
    public void A_lagoon_of_two_metres_passes_the_first_edition_and_fails_the_one_that_asks_for_three()
    {
        Assert.Equal(Outcome.Met, Findings(new Acm0014Edition()).Single(finding => finding.Code == Depth).Outcome);
        Assert.Equal(Outcome.NotMet, Findings(new MadeUpEdition()).Single(finding => finding.Code == Depth).Outcome);
    }

    [Fact]
    public void Inherited_conditions_and_their_premises_cite_the_later_text()
    {
        var findings = Findings(new MadeUpEdition());
        var premises = findings.SelectMany(finding => finding.Premises).Select(premise => premise.Clause).ToList();
        var clauses = findings.Select(finding => finding.Clause).Concat(premises).ToList();

        Assert.Contains(premises, clause => clause.StartsWith("ACM0014 v98.0, ", StringComparison.Ordinal));
        Assert.DoesNotContain(clauses, clause => clause.StartsWith("ACM0014,", StringComparison.Ordinal));
        Assert.Contains("CDM modalities and procedures, paragraph 49", clauses);
        Assert.Equal("ACM0014 v98.0, paragraph 7", findings.Single(finding => finding.Code == new BiogasIsBurnt().Code).Clause);
    }

    [Fact]
    public void A_third_edition_inherits_the_differences_of_the_second()
    {
        var depth = Findings(new MadeUpThirdEdition()).Single(finding => finding.Code == Depth);

        Assert.Equal((Outcome.NotMet, "ACM0014 v99.0, paragraph 4"), (depth.Outcome, depth.Clause));
    }

    [Fact]
    public void An_edition_cannot_drop_what_it_does_not_inherit() =>
        Assert.Throws<InvalidOperationException>(() => Findings(new MadeUpThirdEdition("NO_SUCH_CODE")));

    [Fact]
    public void A_result_that_names_no_version_is_judged_by_the_first_edition() => Assert.Equal(
        RuleBook.Evaluate(Mill.Project(), new CalculationResult { EditionSummary = new() { Version = "unnumbered" } }),
        RuleBook.Evaluate(Mill.Project(), new CalculationResult()));

    [Fact]
    public void A_result_of_an_unknown_edition_is_never_judged_by_another() => Assert.Throws<BadInputException>(
        () => RuleBook.Evaluate(Mill.Project(), new CalculationResult { EditionSummary = new() { Version = "98.0" } }));

    [Fact]
    public void Each_edition_that_is_calculated_has_its_conditions()
    {
        foreach (var methodology in Enum.GetValues<Project.MethodologyOneofCase>().Where(one => one != default))
        {
            var editions = Calculator.Methodologies.Single(one => one.Id == MethodologyId.Of(methodology)).Editions;
            Assert.NotEmpty(editions);
            Assert.All(editions, edition => Assert.Equal(edition.Name, Library.EditionOf(methodology, edition.Version)?.Name));
            Assert.All(editions, edition => Assert.NotEmpty(MethodologyRules.Of(methodology, edition.Version).Conditions));
        }
    }

    [Fact]
    public void Each_condition_in_a_methodologys_folder_belongs_to_an_edition()
    {
        var editions = typeof(Edition).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Edition)));
        var own = Library.Conditions.Select(condition => condition.GetType())
            .Where(type => Library.MethodologyOf(type) != default);

        Assert.Empty(own.Select(type => type.Namespace).Except(editions.Select(type => type.Namespace)));
    }

    private static List<Finding> Findings(Edition edition)
    {
        var project = Mill.Project();
        project.Acm0014.Baseline.Lagoon = new OpenLagoon { Depth = Dossiers.Q("2 m") };
        var rules = new MethodologyRules(edition, [.. Library.Conditions, new LagoonIsDeeper(), new ProjectHasATitle()]);
        return rules.Network.Run(rules.FactsOf(project, new CalculationResult())).ConvertAll(ruling => ruling.Finding);
    }
}
