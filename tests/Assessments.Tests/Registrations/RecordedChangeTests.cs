using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Registrations;

/// <summary>The changes between periods for which release 1.0.0 issued too much.</summary>
public sealed class RecordedChangeTests
{
    [Fact]
    public async Task A_higher_warming_potential_and_a_lagoon_without_outflow_are_refused_with_their_tonnes()
    {
        await using var server = await TestServer.StartAsync();
        var office = new Office(server);
        string[] fixedFacts = ["gwp=", "scheme=cdm"];
        string[] secondHalf = ["period.start=2022-07-01", "period.end=2022-12-31"];
        await office.IssueAsync(await SubmitAsync(["period.end=2022-06-30", .. fixedFacts]));
        var honest = await server.FinishedAsync(await SubmitAsync([.. secondHalf, .. fixedFacts]));

        var changed = await server.FinishedAsync(await SubmitAsync([.. secondHalf, "acm0014.baseline.lagoon.cod_out=0 t"]));

        var change = (await office.ShowAsync(changed.Name)).Change;
        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.RecommendAsync(changed.Name)));
        Assert.Equal(
            [("gwp", "", "ar5"), ("scheme", "cdm", ""), ("acm0014.baseline.lagoon.cod_out", "1,800 t", "0 t")],
            change.Facts.Select(fact => (fact.Path, fact.Registered, fact.Stated)));
        Assert.Equal(changed.Years[0].ReductionTco2E - honest.Years[0].ReductionTco2E, change.EffectTco2E, 6);

        // Release 1.0.0 issued 3,734 t too much for this half year, on readings that differ a little from the example's.
        Assert.InRange(change.EffectTco2E, 3_724, 3_744);

        // The grid's factor is published for each year.
        var newGrid = await SubmitAsync([.. secondHalf, .. fixedFacts, "acm0014.power.grid.emission_factor=0.5 tCO2/MWh"]);
        Assert.NotEqual(0, (await office.IssueAsync(newGrid)).Tco2E);

        Task<string> SubmitAsync(string[] settings) => office.SubmitAsync(Samples.Files("starch-digester", settings));
    }

    [Fact]
    public async Task A_landfill_that_turns_to_the_yearly_model_is_refused_with_the_tonnes_above_the_monthly_one()
    {
        await using var server = await TestServer.StartAsync();
        var office = new Office(server);
        await office.IssueAsync(await office.SubmitAsync(LandfillYear("period-1", 2023)));

        var switched = await server.FinishedAsync(await office.SubmitAsync(LandfillYear("", 2024)));

        var model = Assert.Single((await office.ShowAsync(switched.Name)).Change.Facts);
        Assert.Contains("FIXED_FACTS_CHANGED", await ObstaclesAsync(office.RecommendAsync(switched.Name)));
        Assert.Equal(("acm0022.baseline.landfill.model", "monthly", "yearly"), (model.Path, model.Registered, model.Stated));
        Assert.Equal(303_799, (int)(switched.Years[0].ReductionTco2E - model.EffectTco2E));
    }

    // The case has one row for the year. The text wants samples in each month, so its shares and COD are repeated.
    private static SubmitAssessmentRequest LandfillYear(string folder, int year)
    {
        var path = Repository.PathOf("tests", "Cases", "credits", "landfill-model-switch", folder);
        var table = File.ReadAllLines(Path.Combine(path, "readings.csv")).Select(line => line.Split(',')[2..]).ToList();
        var isSample = Array.ConvertAll(table[0], header => header.EndsWith("[%]") || header.EndsWith("[mg/L]"));
        string[] rows =
        [
            $"period,{string.Join(',', table[0])}",
            $"{year},{CellsOf(samples: false)}",
            .. Enumerable.Range(1, 12).Select(month => $"{year}-{month:00},{CellsOf(samples: true)}"),
        ];
        return new SubmitAssessmentRequest
        {
            Files =
            {
                Samples.FileOf("project.yaml", FileRole.Project, File.ReadAllText(Path.Combine(path, "project.yaml"))),
                Samples.FileOf("readings.csv", FileRole.Readings, string.Join('\n', rows)),
            },
        };

        string CellsOf(bool samples) => string.Join(',', table[1].Select((cell, i) => isSample[i] == samples ? cell : ""));
    }
}
