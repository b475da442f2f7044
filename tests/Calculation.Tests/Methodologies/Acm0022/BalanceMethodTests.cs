using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static System.FormattableString;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

/// <summary>Burns a waste of known make-up on paper, atom by atom, and asks the method to find its fossil carbon again.</summary>
public class BalanceMethodTests
{
    private const string Balance = "treatments[0].combustor.balance", Run = $"{Balance}.runs[0]", Carbon = "PE_COM,CO2";

    // The 1,000 t of the year are 15% fossil matter, which is 77.7% carbon.
    private const double FossilCo2 = 1000 * 0.15 * 0.777 * 44 / 12;

    private static readonly Sketch Plant = With(RunOf());

    [Fact]
    public void It_finds_the_fossil_carbon_of_a_known_waste()
    {
        var result = Plant.Run();

        Assert.Equal(FossilCo2, result.Of(Carbon), 1e-6);
        Assert.Equal(0.3 * 0.483 + 0.15 * 0.777, result.Trace.Nodes.Single(node => node.Symbol == "FCC").Value, 1e-9);
        Assert.Equal(BalanceState.Closed, Plant.StateOf("BALANCES_DISAGREE"));
    }

    [Fact]
    public void The_auxiliary_fuel_is_taken_off() => Assert.Equal(FossilCo2, With(RunOf(fuel: 2))
        .With($"{Balance}.fuel_carbon=86 %", $"{Balance}.fuel_hydrogen=14 %", $"{Balance}.fuel_calorific_value=43 GJ/t")[Carbon],
            1e-6);

    [Fact]
    public void Enriched_air_gives_the_same() => Assert.Equal(FossilCo2, With(RunOf(addedOxygen: 20_000))[Carbon], 0.01);

    [Fact]
    public void Runs_weigh_as_their_waste_does() =>
        Assert.Equal(FossilCo2 / 0.15 * (0.15 + 3 * 0.1) / 4, With(RunOf(), RunOf(fossil: 0.1, tonnes: 300))[Carbon], 1e-6);

    [Fact]
    public void Too_little_flue_gas_gains_nothing_because_the_steam_shows_the_carbon() =>
        Assert.Equal(FossilCo2, Plant.With($"{Run}.flue_gas=100000 Nm3")[Carbon], 1e-6);

    [Theory]
    [InlineData("waste=1000 t", "VALUE_OUT_OF_RANGE")]
    [InlineData("flue_oxygen=12 %", "VALUE_OUT_OF_RANGE")]
    [InlineData("steam=30 t", "BALANCES_DISAGREE")]
    [InlineData("duration=3 h", "BALANCE_RUN_TOO_SHORT")]
    public void A_slip_in_a_run_is_withheld(string edit, string code) =>
        Assert.Contains(
            Plant.With($"{Run}.{edit}").Run().Findings, finding => finding.Code == code && finding.Severity == Severity.Error);

    [Theory]
    [InlineData("4 h", true)]
    [InlineData("8760 h", false)]
    public void One_short_run_does_not_speak_for_four_quarters(string duration, bool isDoubted) =>
        Assert.Equal(isDoubted, Plant.With($"{Run}.duration={duration}").Run().Notes("BALANCE_RUNS_TOO_FEW"));

    [Fact]
    public void A_monitored_year_needs_a_run_of_its_own_and_an_estimate_does_not()
    {
        Assert.Equal([$"acm0022.{Balance}.runs"], Plant.Through(2022).Run().Lacks());
        Assert.Equal(FossilCo2, Plant.Through(2022).With("basis=estimate")[Carbon], 1e-6);
    }

    [Fact]
    public void Measured_elements_are_scaled_to_a_whole()
    {
        // Table 1's fossil matter adds up to 99.9%. Scaled to 100%, it has the same ratios, and 0.1% more of each element.
        var table = Measured(1);
        var high = Measured(1.04);

        Assert.Equal(table[Carbon], high[Carbon], 1e-9);
        Assert.Equal(FossilCo2, table[Carbon], FossilCo2 * 0.001);
        Assert.False(high.Run().Notes("COMPOSITION_NOT_WHOLE"));
        Assert.True(Measured(1.06).Run().Notes("COMPOSITION_NOT_WHOLE"));
    }

    [Fact]
    public void Fossil_matter_with_a_tenth_less_carbon_than_the_table_is_set_aside()
    {
        var lean = Plant.With(
            $"{Balance}.fossil={{carbon: 69 %, hydrogen: 12 %, oxygen: 12 %, nitrogen: 2 %, sulphur: 1 %, chlorine: 4 %}}");

        Assert.Equal(FossilCo2, lean[Carbon], 1e-6);
        Assert.True(lean.Run().Notes("COMPOSITION_SET_ASIDE"));
    }

    [Theory]
    [InlineData("edition=1.0")]
    [InlineData("treatments[0].process=gasification")]
    public void It_is_only_for_an_incinerator_under_version_3(string setting) =>
        Assert.Equal("acm0022.treatments[0].combustor.fossil_carbon", Plant.With(setting).Refusal());

    private static Sketch With(params string[] runs) => Incinerator.With(
        "edition=3.0", "treatments[0].combustor.fossil_carbon=balance", $"{Balance}.runs=[{string.Join(", ", runs)}]");

    private static Sketch Measured(double scale) => Plant.With(Invariant(
        $"{Balance}.fossil={{carbon: {77.7 * scale} %, hydrogen: {11.2 * scale} %, oxygen: {6.1 * scale} %, nitrogen: {1.4 * scale} %, sulphur: {0.3 * scale} %, chlorine: {3.2 * scale} %}}"));

    /// <summary>
    /// A run on waste that is 30% biogenic and 20% inert, with 60% more oxygen than it needs. Amounts are in kmol.
    /// </summary>
    private static string RunOf(double fossil = 0.15, double tonnes = 100, double fuel = 0, double addedOxygen = 0)
    {
        var biomass = 300 * tonnes;
        var plastic = 1000 * fossil * tonnes;
        var water = 800 * tonnes - biomass - plastic;
        var oil = 1000 * fuel;
        var carbon = (0.483 * biomass + 0.777 * plastic + 0.86 * oil) / 12.0107;
        var hydrogen = (0.065 * biomass + (0.112 - 0.032 / 35.4527) * plastic + 0.14 * oil) / 1.00794;
        var needed = carbon + hydrogen / 4 - (0.443 * biomass + 0.061 * plastic) / 15.9994 / 2
            + (0.007 * biomass + 0.014 * plastic) / 14.0067 / 2 + (0.001 * biomass + 0.003 * plastic) / 32.065;

        // The added gas is 90% oxygen, and its other tenth has as much CO2 for its nitrogen as air has.
        var added = addedOxygen / 22.414;
        var air = (1.6 * needed - 0.9 * added) / 0.2095;
        var oxygen = 0.6 * needed;
        var co2 = carbon + 0.0004 * (air + 0.1 * added / 0.7901);
        var flue = oxygen + co2 + 0.7901 * air + 0.1 * added * (1 - 0.0004 / 0.7901);

        // In MJ, by the appendix's formula.
        var heat = biomass * (34.8 * 0.483 + 93.9 * 0.065 - 10.8 * 0.443 + 6.3 * 0.007 + 10.5 * 0.001)
            + plastic * (34.8 * 0.777 + 93.9 * (0.112 - 0.032 / 35.4527) - 10.8 * 0.061 + 6.3 * 0.014 + 10.5 * 0.003)
            - 2.45 * water + 43 * oil;
        var enriched = addedOxygen > 0 ? Invariant($", added_oxygen: {addedOxygen} Nm3, added_oxygen_purity: 90 %") : "";
        return Invariant($$"""
            {date: 2021-01-01, duration: 72 h, waste: {{tonnes}} t, residues: {{0.2 * tonnes}} t, flue_gas: {{flue * 22.414}} Nm3,
             flue_oxygen: {{100 * oxygen / flue}} %, flue_co2: {{100 * co2 / flue}} %, steam: {{0.8 * heat / 2.6}} kg,
             steam_enthalpy: 2.6 MJ/kg, boiler_efficiency: 80 %, fuel: {{fuel}} t{{enriched}} }
            """);
    }
}
