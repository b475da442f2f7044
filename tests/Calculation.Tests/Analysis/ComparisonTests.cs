using Cdm.Intake;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Analysis;

public class ComparisonTests
{
    private static readonly Bench Plant = new(y =>
        y.Source(Side.Baseline, "BE", "Methane", default,
            () => y.Readings.Total(Bench.Methane) * y[Bench.Efficiency] * y.GwpMethane)
        - y.Source(Side.Project, "PE_power", "Power", default, () => Bench.AsTonnes(y.Readings.Total(Bench.Power), "MWh")));

    private static readonly Series Methane = Column("methane [tCH4]", "2021-01", 40, 60);
    private static readonly Series Power = Column("electricity [MWh]", "2021-01", 30, 20);

    [Fact]
    public void The_same_dossier_has_no_changes()
    {
        var comparison = Against(TwoMonths(), Methane, Power);
        Assert.Empty(comparison.Changes);
        Assert.Empty(comparison.Facts);
    }

    [Fact]
    public void One_changed_reading_is_named_with_its_month_and_its_values()
    {
        var change = Assert.Single(Against(TwoMonths(), Column("methane [tCH4]", "2021-01", 40, 64), Power).Changes);
        Assert.Equal(("methane", Q("60 tCH4"), Q("64 tCH4"), Days("2021-02-01", "2021-02-28")),
            (change.Input, change.Before, change.After, change.Period));
        Assert.Equal(4 * 0.9 * 25, change.EffectTco2E, 9);
    }

    [Fact]
    public void What_two_changes_do_together_is_shared_evenly()
    {
        var project = TwoMonths();
        project.Gwp = GwpSet.Ar5;
        var comparison =
            Against(project, Column("methane [tCH4]", "2021-01", 50, 70), Column("electricity [MWh]", "2021-01", 30, 25));
        AssertEffects(comparison, ("methane", 20 * 0.9 * 26.5), ("GWP_CH4", 110 * 0.9 * 3), ("electricity", -5));
        Assert.Equal(new FactChange { Path = "gwp", After = "ar5" }, Assert.Single(comparison.Facts));
    }

    [Fact]
    public void The_same_readings_in_other_rows_or_units_are_no_change() =>
        Assert.Empty(Against(TwoMonths(), Column("methane [kgCH4]", "2021-01-01/2021-02-28", 100_000), Power).Changes);

    [Fact]
    public void Readings_in_other_rows_are_still_told_apart_from_a_factor()
    {
        var project = TwoMonths();
        project.Overrides["eta"] = new Override { Value = Q("0.8") };
        AssertEffects(Against(project, Column("methane [tCH4]", "2021-01-01/2021-02-28", 120), Power),
            ("methane", 20 * 0.85 * 25), ("eta", -110 * 0.1 * 25));
    }

    [Fact]
    public void A_source_that_is_declared_absent_accounts_for_all_that_it_had()
    {
        var project = TwoMonths();
        project.Sources["PE_power"] = new Omission { Absent = "Gravity does the work." };
        AssertEffects(Against(project, Methane), ("electricity, sources.PE_power", 50));
    }

    [Fact]
    public void A_longer_period_adds_its_readings()
    {
        var comparison = Against(Monitored("2021-01-01", "2021-03-31"),
            Column("methane [tCH4]", "2021-01", 40, 60, 10), Column("electricity [MWh]", "2021-01", 30, 20, 7));
        AssertEffects(comparison, ("methane", 10 * 0.9 * 25), ("electricity", -7));
        Assert.Equal(new FactChange { Path = "period.end", Before = "2021-02-28", After = "2021-03-31" },
            Assert.Single(comparison.Facts));
    }

    [Fact]
    public void A_missing_input_is_listed_with_no_tonnes()
    {
        var comparison = Against(TwoMonths(), Methane);
        Assert.False(comparison.HasAfterTco2E);
        Assert.Equal([("electricity", false)], comparison.Changes.Select(change => (change.Input, change.HasEffectTco2E)));
    }

    [Fact]
    public void An_assessment_with_no_trace_or_a_broken_one_is_refused()
    {
        var (whole, broken) = (Assess(TwoMonths(), Methane, Power), Assess(TwoMonths(), Methane, Power));
        broken.Trace.Nodes[^1].Operands[0] = 9999;
        Assert.Throws<BadInputException>(() => Calculator.Compare(whole, broken));
        broken.Trace = null;
        Assert.Throws<BadInputException>(() => Calculator.Compare(whole, broken));
    }

    [Fact]
    public void The_changes_between_any_two_examples_add_up_to_the_whole_difference()
    {
        var assessments =
            Repository.Examples.Select(name => DossierReader.Read(Repository.Example(name), Calculator.MethodologyOf))
            .Select(dossier => Conclusion.Of(dossier.Project, Calculator.Calculate(dossier), new Evaluation())).ToList();
        foreach (var (before, after) in assessments.SelectMany(first => assessments.Select(second => (first, second))))
        {
            Assert.Equal(after.Years.Sum(year => year.ReductionTco2E) - before.Years.Sum(year => year.ReductionTco2E),
                Calculator.Compare(before, after).Changes.Sum(change => change.EffectTco2E), tolerance: 1e-4);
        }
    }

    private static Project TwoMonths() => Monitored("2021-01-01", "2021-02-28");

    private static Assessment Assess(Project project, params Series[] readings) =>
        Conclusion.Of(project, Plant.Run(project, readings), new Evaluation());

    private static Comparison Against(Project project, params Series[] readings) =>
        Calculator.Compare(Assess(TwoMonths(), Methane, Power), Assess(project, readings));

    private static void AssertEffects(Comparison comparison, params (string Input, double Tonnes)[] expected)
    {
        Assert.Equal(expected.Select(change => (change.Input, Math.Round(change.Tonnes, 6))),
            comparison.Changes.Select(change => (change.Input, Math.Round(change.EffectTco2E, 6))));
        Assert.Equal(comparison.AfterTco2E - comparison.BeforeTco2E, comparison.Changes.Sum(change => change.EffectTco2E), 6);
    }
}
