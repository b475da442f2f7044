using Cdm.Calculation.Methodologies.Acm0022;
using Cdm.Calculation.Tests.Methodologies.LargeScale;

namespace Cdm.Calculation.Tests.Editions;

public class LaterEditionTests
{
    private static readonly Acm0022Edition First = new();
    private static readonly MadeUpEdition Later = new();
    private static readonly EditionCatalogue Catalogue = new([Later, First]);

    // 900 t of food and 100 t of plastic, burnt where 60% of plants obey the law that requires it.
    private static readonly Sketch Plant =
        Sketches.Incinerator.With("treatments[0].required_by_law=true").Read("compliance_rate [%]", 60);

    [Fact]
    public void An_overridden_equation_changes_the_baseline() =>
        Assert.Equal(0.9 * Sketches.FoodInFirstYear * (1 - 0.6), Under(Later).Of("BE_CH4"), 1e-9);

    [Fact]
    public void A_replaced_default_reaches_the_inherited_equation()
    {
        Assert.Equal(44.0 / 12 * 100 * 0.85 * 0.8, Under(Later).Of("PE_COM,CO2"), 1e-9);
        Assert.Equal(0.8, Assert.Single(Later.Defaults, value => value is { Symbol: "FFC", Row: "plastic" }).Value);
    }

    [Fact]
    public void The_reduction_follows_from_both()
    {
        var stackGases = 1000 * 1.21e-6 * (50 * 298 + 0.2 * 25);
        var expected = 0.9 * Sketches.FoodInFirstYear * 0.4 - 44.0 / 12 * 100 * 0.85 * 0.8 - stackGases;

        Assert.Equal(expected, Under(Later).Tonnes(), 1e-9);
    }

    [Fact]
    public void It_cites_its_own_text_and_the_new_place_of_a_moved_clause()
    {
        var result = Under(Later);
        var clauses = result.Trace.Nodes.Select(node => node.Clause).Concat(result.Findings.Select(finding => finding.Clause));

        Assert.Equal("ACM0022 made up", result.Edition);
        Assert.Equal("ACM0022 made up, equation 36", ClauseOf(result, "ER"));
        Assert.Equal("ACM0022 made up, equation 1", ClauseOf(result, "BE"));
        Assert.Equal("ACM0022 made up, table 6", result.TheFinding("N2O_FACTOR_IN_GRAMS").Clause);
        Assert.DoesNotContain(clauses, clause => clause.Contains("ACM0022 v1.0", StringComparison.Ordinal));
    }

    [Fact]
    public void It_drops_one_check_and_adds_another()
    {
        var result = Under(Later);

        Assert.False(result.Notes("COMPLIANCE_BARS_YEAR"));
        Assert.Equal("ACM0022 made up, paragraph 99", result.TheFinding("ONE_TREATMENT").Clause);
    }

    [Fact]
    public void The_first_edition_is_left_alone()
    {
        Under(Later);
        var result = Under(First);

        Assert.Equal(0, result.Of("BE_CH4"));
        Assert.Equal(44.0 / 12 * 100 * 0.85, result.Of("PE_COM,CO2"), 1e-9);
        Assert.Equal("ACM0022 v1.0, equation 35", ClauseOf(result, "ER"));
        Assert.True(result.Notes("COMPLIANCE_BARS_YEAR"));
        Assert.False(result.Notes("ONE_TREATMENT"));
    }

    [Theory]
    [InlineData("", "1.0")]
    [InlineData("1", "1.0")]
    [InlineData("3", "3.0")]
    [InlineData("v3.0", "3.0")]
    public void A_project_gets_the_edition_that_it_names_or_else_the_first(string named, string version) =>
        Assert.Equal(version, Catalogue.For(Naming(named))?.Version);

    [Fact]
    public void An_unknown_edition_is_refused_with_the_known_ones()
    {
        var problem = Assert.Single(Assert.Throws<BadInputException>(() => Catalogue.For(Naming("2"))).Problems);

        Assert.Equal("edition", problem.Field);
        Assert.Equal("acm0022 has no edition '2' here. Expected one of: 1.0, 3.0.", problem.Message);
    }

    private static CalculationResult Under(Edition edition) => Calculator.Calculate(Plant.ToDossier(), [edition], null);

    private static Project Naming(string edition) => new() { Acm0022 = new Acm0022Facts(), Edition = edition };

    private static string ClauseOf(CalculationResult result, string symbol) =>
        Assert.Single(result.Trace.Nodes, node => node.Symbol == symbol).Clause;
}
