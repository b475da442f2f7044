using Cdm.Rules.Investment;
using Cdm.Rules.Tests.BaselineScenario;

namespace Cdm.Rules.Tests.Additionality;

/// <summary>What rests on a document needs one, and what is assumed is a reservation.</summary>
public sealed class ReferenceTests
{
    private readonly Project _mill = Mill.Project();

    [Theory]
    [InlineData("Report 2020-114", false, "met")]
    [InlineData("Report 2020-114", true, "reservation")]
    [InlineData("TBD", false, "missing")]
    [InlineData("n/a", false, "missing")]
    [InlineData("Not yet validated", false, "missing")]
    [InlineData("待定", true, "missing")]
    public void A_validation_stands_in_only_if_it_is_named(string report, bool assumed, string expected)
    {
        _mill.BaselineScenario = new ScenarioAnalysis { Validation = report };
        _mill.Additionality = new AdditionalityCase { Validation = report };
        _mill.Evidence["baseline_scenario"] = new Evidence { Assumed = assumed };
        _mill.Evidence["additionality"] = new Evidence { Assumed = assumed };

        Assert.Equal(expected, Judge.Finding("SCENARIO_ALTERNATIVES", _mill).Result());
        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_SHOWN", _mill).Result());
    }

    [Fact]
    public void A_barrier_and_a_region_need_more_than_a_placeholder()
    {
        _mill.Additionality.CommonPractice.Region = "TBD";
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("ADDITIONALITY_SHOWN", _mill).Outcome);

        _mill.Alternative("W3").Barriers[0].Reference = "to be provided";
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_BARRIERS", _mill).Outcome);
    }

    [Theory]
    [InlineData("There is no land.", "met")]
    [InlineData("Not applicable", "reservation")]
    [InlineData("TBD", "missing")]
    public void An_alternative_is_ruled_out_for_a_reason(string reason, string expected)
    {
        _mill.Alternative("W4").RuledOut = reason;

        Assert.Equal(expected, Judge.Finding("SCENARIO_ALTERNATIVES", _mill).Result());
    }

    [Theory]
    [InlineData("20 %", "The bank's offer of May 2020", "met")]
    [InlineData("20.1 %", "The bank's offer of May 2020", "reservation")]
    [InlineData("20 %", "", "reservation")]
    [InlineData("20.1 %", "", "missing")]
    [InlineData("20.1 %", "TBD", "missing")]
    public void A_benchmark_needs_its_source_and_a_high_one_cannot_do_without(string benchmark, string source, string expected)
    {
        _mill.BaselineScenario.Benchmark = Dossiers.Q(benchmark);
        _mill.Evidence["baseline_scenario.benchmark"].Reference = source;

        Assert.Equal(expected, Judge.Finding("SCENARIO_BENCHMARK", _mill).Result());
        Assert.Equal(expected == "missing" ? "missing" : "met", Judge.Finding("ADDITIONALITY_SHOWN", _mill).Result());
    }

    [Fact]
    public void The_highest_usual_benchmark_is_the_one_that_the_fields_declare() => Assert.All(
        [ScenarioAnalysis.Descriptor, AdditionalityCase.Descriptor],
        message => Assert.Equal(
            Benchmarks.HighestUsual, ProjectCheck.MeasureOf(message.FindFieldByName("benchmark"))?.Plausibility.Usual.Max));

    [Fact]
    public void All_the_assumed_facts_make_one_short_reservation()
    {
        var project = Yaml.Read<Project>("""
            acm0014: {}
            evidence:
              acm0014: Design document 2.1
              acm0014.scenario: {assumed: true}
              acm0014.residue: {assumed: true}
              acm0014.power: {assumed: true}
              acm0014.flare: TBD
              acm0014.digester: {assumed: true}
              acm0014.baseline: {reference: The owner's letter, assumed: true}
            """);

        var reservation = Assert.Single(RuleBook.Evaluate(project, new()).Findings, finding => finding.Reservation);

        Assert.EndsWith(
            ": acm0014.baseline, acm0014.digester, acm0014.flare, acm0014.power, acm0014.residue, and 1 more.",
            reservation.Message);
        Assert.Equal(6, reservation.Facts.Count);
    }
}
