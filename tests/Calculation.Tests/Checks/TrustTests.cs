using static Cdm.Calculation.Tests.Checks.Benches;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Checks;

public class TrustTests
{
    private static readonly Bench OfDefaults =
        new(y => Bench.AsTonnes(y.Readings.Total(Bench.Flow), "m3") * y[Bench.Yield] * y[Bench.Capture]);

    private static readonly Bench OfMethane = new(y => y.Readings.Total(Bench.Methane) * y.GwpMethane);

    [Theory]
    [InlineData("Y", 0.24, "Report 7", "", Basis.Monitored, Consequence.Withheld)]
    [InlineData("Y", 0.24, "", "Decision 12/3", Basis.Monitored, Consequence.Reservation)]
    [InlineData("Y", 0.24, "", "TBD", Basis.Monitored, Consequence.Withheld)]
    [InlineData("Y", 0.24, "", "", Basis.Estimate, Consequence.Reservation)]
    [InlineData("Y", 0.3, "Report 7", "Decision 12/3", Basis.Estimate, Consequence.Withheld)]
    [InlineData("Y", 0.15, "", "", Basis.Monitored, Consequence.Warning)]
    [InlineData("C", 0.6, "Report 7", "", Basis.Monitored, Consequence.Reservation)]
    [InlineData("C", 0.6, "", "", Basis.Monitored, Consequence.Withheld)]
    [InlineData("C", 0.6, "n/a", "", Basis.Monitored, Consequence.Withheld)]
    [InlineData("C", 0.5, "", "", Basis.Monitored, null)]
    public void A_replaced_default_is_weighed_by_its_latitude_its_source_and_its_direction(
        string symbol, double value, string source, string deviation, Basis basis, Consequence? expected)
    {
        var own = new Override { Value = new() { Value = value }, Source = source, ApprovedDeviation = deviation };
        var project = new Project(Year2021) { Basis = basis, Overrides = { [symbol] = own } };

        var result = OfDefaults.Run(project, Column("flow [m3]", "2021", 1000));

        Assert.Equal(expected, result.ConsequenceOf("DEFAULT_OVERRIDDEN"));
    }

    [Fact]
    public void A_withheld_override_keeps_its_figure_and_names_its_stake()
    {
        var project = new Project(Year2021) { Overrides = { ["Y"] = new Override { Value = Q("0.24") } } };

        var result = OfDefaults.Run(project, Column("flow [m3]", "2021", 1000));

        Assert.Equal(1000 * 0.24 * 0.5, result.Tonnes(), 9);
        Assert.Equal(1000 * 0.04 * 0.5, result.TheFinding("DEFAULT_OVERRIDDEN").StakeTco2E, 9);
    }

    [Theory]
    [InlineData(Scheme.Ccer, 28, Consequence.Withheld)]
    [InlineData(Scheme.Ccer, 21, Consequence.Warning)]
    [InlineData(Scheme.Unspecified, 28, Consequence.Reservation)]
    [InlineData(Scheme.Unspecified, 84, Consequence.Withheld)]
    public void No_override_beats_a_schemes_warming_potential(Scheme scheme, double potential, Consequence expected)
    {
        var own = new Override { Value = new() { Value = potential }, Source = "IPCC", ApprovedDeviation = "Decision 12/3" };
        var project = new Project(Year2021) { Scheme = scheme, Overrides = { ["GWP_CH4"] = own } };

        Assert.Equal(expected, OfMethane.Run(project, Column("methane [t]", "2021", 10)).ConsequenceOf("DEFAULT_OVERRIDDEN"));
    }

    [Theory]
    [InlineData(GwpSet.Ar5, Scheme.Unspecified, 30.0)]
    [InlineData(GwpSet.Ar5, Scheme.Verra, null)]
    [InlineData(GwpSet.Ar4, Scheme.Unspecified, null)]
    [InlineData(GwpSet.Sar, Scheme.Unspecified, null)]
    public void A_higher_potential_that_no_scheme_gives_is_a_reservation(GwpSet set, Scheme scheme, double? stake)
    {
        var result = OfMethane.Run(new Project(Year2021) { Gwp = set, Scheme = scheme }, Column("methane [t]", "2021", 10));

        Assert.Equal(stake, result.Findings.SingleOrDefault(finding => finding.Reservation)?.StakeTco2E);
    }

    [Theory]
    [InlineData(20_000, null)]
    [InlineData(20_001, Consequence.Reservation)]
    [InlineData(100_001, Consequence.Withheld)]
    [InlineData(99, Consequence.Warning)]
    public void A_reading_is_held_to_its_ranges_in_the_direction_that_earns(double cod, Consequence? expected)
    {
        var january = Monitored("2021-01-01", "2021-01-31");

        var result = OfLoad.Run(january, Column("flow [m3]", "2021-01", 10_000), Column("sampled [mg/L]", "2021-01", cod));

        Assert.Equal(expected, result.ConsequenceOf("VALUE_OUT_OF_RANGE"));
    }

    [Theory]
    [InlineData(130, Consequence.Withheld)]
    [InlineData(90, null)]
    public void A_skipped_year_cannot_hide_its_loss(double firstYearsPower, Consequence? expected)
    {
        var project = new Project(Year2021) { Period = Days("2022-01-01", "2022-12-31") };

        var result = Net.Run(project, Column("flow [m3]", "2021", 100, 100), Column("electricity [MWh]", "2021", firstYearsPower, 20));

        Assert.Equal(80, result.Tonnes(), 9);
        Assert.Equal(expected, result.ConsequenceOf("DAYS_SKIPPED"));
    }

    [Fact]
    public void Skipped_days_with_no_record_are_a_reservation_until_they_are_approved()
    {
        var project = new Project(Year2021) { Period = Days("2022-01-01", "2022-12-31") };
        var dossier = new Dossier { Project = project, Readings = { Column("flow [m3]", "2022", 100) } };
        var approved = new Dossier(dossier) { Carryover = new() { Through = Day("2021-12-31") } };

        Assert.Equal(Consequence.Reservation, OfFlow.Run(dossier).ConsequenceOf("DAYS_SKIPPED"));
        Assert.Null(OfFlow.Run(approved).ConsequenceOf("DAYS_SKIPPED"));
    }
}
