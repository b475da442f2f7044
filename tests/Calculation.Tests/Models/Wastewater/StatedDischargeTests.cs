using Cdm.Calculation.Tests.Methodologies.LargeScale;

namespace Cdm.Calculation.Tests.Models.Wastewater;

public class StatedDischargeTests
{
    // 100 t of COD a year, of which the lagoon would leave 15 t.
    private static readonly Sketch Plant = new Sketch("""
        ams_iii_i:
          baseline:
            systems: [{kind: lagoon, depth: 4 m, removal: 85 %}]
            discharge: sea_river_lake
        """).With("basis=estimate").Read("flow [m3]", 100_000).Read("cod_in [mg/L]", 1000);

    [Theory]
    [InlineData("", 15, "")]
    [InlineData("120 mg/L", 12, "")]
    [InlineData("200 mg/L", 20, "DISCHARGE_ABOVE_REMOVAL")]
    [InlineData("300 mg/L", 30, "DISCHARGE_ABOVE_INFLOW DISCHARGE_ABOVE_REMOVAL")]
    public void The_baseline_discharges_its_stated_COD(string cod, double tonnes, string findings)
    {
        var result = Plant.With($"baseline.discharge_cod={cod}").Run();

        // MCF 0.1, Bo 0.21, the model's factor 0.94, and a potential of 21.
        Assert.Equal(
            tonnes * 0.1 * 0.21 * 0.94 * 21, result.Years[0].Terms.Single(term => term.Symbol == "BE_discharge").Tco2E, 1e-9);
        Assert.Equal(findings, string.Join(' ', result.Findings.Select(finding => finding.Code)
            .Where(code => code.StartsWith("DISCHARGE_ABOVE", StringComparison.Ordinal)).Order()));
    }
}
