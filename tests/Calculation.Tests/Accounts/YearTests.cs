using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Accounts;

public class YearTests
{
    private static readonly Bench Efficient = new(y => Term.Constant(1000, "tCO2e") * y[Efficiency]);

    private static readonly Bench Powered = new(y => Term.Constant(1000, "tCO2e")
        - y.Source(Side.Project, "PE_power", "Power", Paper.Equation(3), () => AsTonnes(y.Readings.Total(Power), "MWh")));

    [Theory]
    [InlineData("0.5")]
    [InlineData("50 %")]
    public void An_override_shows_in_the_trace_and_as_a_finding(string value)
    {
        var result = Efficient.Run(Overriding("eta", value));

        Assert.Equal(500, result.Tonnes());
        Assert.Contains("Test report 7", result.TheFinding("DEFAULT_OVERRIDDEN").Message);
        Assert.Contains(result.Trace.Nodes,
            node => node is { Symbol: "eta", Origin: { Kind: OriginKind.Override, Source: "Test report 7" } });
    }

    [Theory]
    [InlineData("eta", "97.6", "at most 1")]
    [InlineData("eta", "3 m", "Expected a value")]
    [InlineData("etta", "0.5", "Did you mean eta?")]
    public void An_override_that_cannot_be_right_is_refused(string name, string value, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Efficient.Run(Overriding(name, value))).Message);

    [Theory]
    [InlineData(Basis.Estimate, Outcome.Unspecified, Severity.Warning)]
    [InlineData(Basis.Monitored, Outcome.EvidenceMissing, Severity.Error)]
    public void Excluding_a_required_source_is_a_warning_in_an_estimate_and_missing_evidence_when_monitored(
        Basis basis, Outcome outcome, Severity severity)
    {
        var result = Powered.Run(new Project(Declaring(new() { Excluded = "Why" })) { Basis = basis });

        var finding = result.TheFinding("SOURCE_EXCLUDED");
        Assert.Equal((outcome, severity), (finding.Outcome, finding.Severity));
        Assert.Equal((Accounting.Excluded, "Why"), (result.Years[0].Terms[0].Accounting, result.Years[0].Terms[0].Reason));
    }

    [Fact]
    public void A_source_that_is_absent_from_the_site_needs_no_readings()
    {
        var result = Powered.Run(Declaring(new() { Absent = "Gravity fed" }));

        Assert.Equal(1000, result.Tonnes());
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void Readings_of_a_source_that_is_declared_absent_are_pointed_out()
    {
        var result = Powered.Run(Declaring(new() { Absent = "Gravity fed" }), Column("electricity [MWh]", "2021", 5));

        Assert.Equal("electricity", result.TheFinding("READINGS_UNUSED").Subject);
    }

    [Fact]
    public void A_zero_divisor_is_a_named_finding() => Assert.Equal(
        "ratio",
        new Bench(y => y.Define(
            "ratio", "Ratio", Formula.TCo2e, Paper.Equation(4), Term.Constant(1, "tCO2e") / (y[Efficiency] - y[Efficiency])))
            .Run(Monitored("2021-01-01", "2021-12-31")).TheFinding("DIVISION_BY_ZERO").Subject);

    [Fact]
    public void A_lower_of_two_taken_in_parts_adds_up_to_that_of_the_whole_year()
    {
        var bench = new Bench(y => y.LowerAnnual(
            y.Define("A", "A", Formula.TCo2e, Paper.Equation(5), AsTonnes(y.Readings.Total(Flow), "m3")),
            y.Define("B", "B", Formula.TCo2e, Paper.Equation(5), AsTonnes(y.Readings.Total(Power), "MWh"))));
        Series[] readings = [Column("flow [m3]", "2021-01", 10, 90), Column("electricity [MWh]", "2021-01", 60, 20)];
        var february = new Project(Monitored("2021-01-01", "2021-02-28")) { Period = Days("2021-02-01", "2021-02-28") };

        var first = bench.Run(Monitored("2021-01-01", "2021-01-31"), readings);
        var second = bench.Run(new Dossier { Project = february, Readings = { readings }, Carryover = first.Carryover });

        Assert.Equal((10, 70), (first.Tonnes(), second.Tonnes()));
    }

    private static Project Declaring(Omission power) =>
        new(Monitored("2021-01-01", "2021-12-31")) { Sources = { ["PE_power"] = power } };

    private static Project Overriding(string name, string value) => new(Monitored("2021-01-01", "2021-12-31"))
    {
        Overrides = { [name] = new Override { Value = Q(value), Source = "Test report 7" } },
    };
}
