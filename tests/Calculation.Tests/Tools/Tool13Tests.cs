using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Tools;

public class Tool13Tests
{
    private const string Options = "treatments[0].composting";

    private static readonly Sketch Measured = Compost.With($"{Options}.methane=measured", $"{Options}.nitrous_oxide=measured")
        .Monthly("cycle_waste [t]", 100, 200, 100).Monthly("cycle_methane [kg]", 100, 100, 300)
        .Monthly("cycle_nitrous_oxide [kg]", 10, 20, 40);

    private static readonly Sketch CoComposting = Compost.WithWastewater().With(
        "treatments[0].process=co_composting", "treatments[0].feeds=[fresh_waste, wastewater]",
        $"{Options}.run_off_pathway=deep_lagoon",
        "baseline.lagoon={depth: 3 m, records: year, cod_in: 100 t, cod_out: 20 t}");

    [Fact]
    public void A_measured_factor_is_the_mean_of_the_cycles_own()
    {
        Assert.Equal(1000 * (0.001 + 0.0005 + 0.003) / 3 * 25, Measured["PE_CH4,comp"], 1e-9);
        Assert.Equal(1000 * (0.0001 + 0.0001 + 0.0004) / 3 * 298, Measured["PE_N2O,comp"], 1e-9);
    }

    [Fact]
    public void Two_cycles_are_too_few() =>
        Assert.Equal(["cycle_methane"], Measured.Monthly("cycle_methane [kg]", 100, 100).Run().Lacks());

    [Fact]
    public void The_tonnage_can_be_the_trucks_capacity() =>
        Assert.Equal(1200 * 0.002 * 25, Compost.With($"{Options}.tonnage=truck_capacity")
            .Read("truck_capacity [t]", 1200)["PE_CH4,comp"], 1e-9);

    [Fact]
    public void Unmetered_electricity_takes_the_default_use() =>
        Assert.Equal(1000 * 0.01 * 0.5 * 1.1, Compost.With($"{Options}.electricity=default")
            .Without("electricity")["PE_EC"], 1e-9);

    [Fact]
    public void Metered_fuel_goes_through_TOOL03() =>
        Assert.Equal(2 * 43.3 * 0.0748, Compost.Read("diesel [t]", 2)["PE_FC"], 1e-9);

    [Theory]
    [InlineData("recirculated", 0)]
    [InlineData("measured", 500 * 0.004)]
    [InlineData("default", 120 * 0.02)]
    public void Run_off_emits_by_its_COD(string option, double cod) => Assert.Equal(
        cod * 0.25 * 0.8 * 1.12 * 25,
        CoComposting.With($"{Options}.run_off={option}").Read("run_off [m3]", 500)
            .Read("run_off_cod [mg/L]", 4000)["PE_RO"], 1e-9);

    [Fact]
    public void Landfilled_compost_leaks_with_no_model_correction()
    {
        var sketch = Compost.Read("compost_landfilled [t]", 100).With($"{Options}.compost=landfill",
            $"{Options}.landfill={{kind: unmanaged_shallow, climate: tropical_wet, waste_type: garden, municipal_waste: true}}");

        Assert.Equal(25 * 0.9 * 16 / 12 * 0.5 * 0.5 * 0.4 * 100 * 0.2 * (1 - Math.Exp(-0.17)), sketch["LE_COMP"], 1e-9);
    }

    [Fact]
    public void Compost_landfilled_before_the_period_must_be_on_record()
    {
        var sketch = Compost.With("period={start: 2022-01-01, end: 2022-12-31}", $"{Options}.compost=anaerobic_storage",
                $"{Options}.landfill={{kind: stockpile, climate: tropical_wet, waste_type: garden, municipal_waste: true}}")
            .Read(Dossiers.Column("compost_landfilled [t]", "2022", 100));

        Assert.Equal(["compost_landfilled"], sketch.Run().Lacks());
    }
}
