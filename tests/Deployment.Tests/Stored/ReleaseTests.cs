using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Cdm.Support.Records;

namespace Cdm.Deployment.Tests.Stored;

/// <summary>
/// Whatever a released version stored, this one opens whole. What is calculated again may differ only by a listed correction.
/// </summary>
[Collection(Servers)]
public sealed class ReleaseTests
{
    public static TheoryData<string> Versions => [.. Release.Versions];

    public static MatrixTheoryData<string, string> Stores => new(Release.Versions, [Store.Sqlite, Store.PostgreSql]);

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Its_project_files_give_the_results_that_they_gave_but_for_listed_corrections(string version)
    {
        var release = new Release(version);
        var projects = release.Results().Keys;
        var files = projects.Select(id => release.PathOf("projects", id, "project.yaml"));

        var lines = (await Built("cdm", ["assess", .. files, "--json"]).RunAsync()).Output.Lines();

        Assert.Equal(Directory.GetDirectories(release.PathOf("projects")).Length, lines.Length);
        var recorded = projects.SelectMany(release.FiguresOf).ToDictionary();
        var today = projects.Zip(lines, (id, line) => Recalculation.FiguresOf(Figure.Examples + id, JsonNode.Parse(line)!))
            .SelectMany(figures => figures).ToDictionary();
        AssertNone(Recalculation.Faults(recorded, today, release.Corrections()));
    }

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task Its_bundle_verifies(string version, string engine)
    {
        var release = new Release(version);
        var keys = release.PathOf(engine, "registry-keys.json");

        var proof = await Built("cdm", "verify", release.PathOf(engine, "bundle.zip"), "--key", keys).OutputAsync();

        Assert.StartsWith("VERIFIED", proof);
    }

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task Its_database_reads_back_whole_and_its_unfinished_assessments_finish(string version, string engine)
    {
        var release = new Release(version);
        using var store = new Store(engine);
        await store.RestoreAsync(release.PathOf(engine));
        await using var office = await Office.OpenAsync(store);

        var answers = release.Answers(engine);
        Assert.NotEmpty(answers);
        foreach (var recorded in answers)
        {
            var path = (string)recorded["path"]!;
            Assert.Empty(recorded["answer"] is { } answer
                ? Release.Losses(answer, await office.JsonAsync(path))
                : Release.Losses(recorded["sha256"]!, Convert.ToHexStringLower(SHA256.HashData(await office.BytesAsync(path)))));
        }

        var paths = answers.Select(recorded => (string?)recorded["path"]);
        var unfinished = (await office.SettledAsync()).ExceptBy(paths, summary => summary.Name).ToList();
        Assert.Equal(3, unfinished.Count);
        foreach (var summary in unfinished)
        {
            Assert.Equal(AssessmentState.Succeeded, summary.State);
            var recorded = release.FiguresOf(summary.ProjectId);
            var today = Recalculation.FiguresOf(Figure.Examples + summary.ProjectId, (await office.JsonAsync(summary.Name))!);

            // A correction that is made in a step which the release had already done does not show here.
            var shown = release.Corrections().Where(correction =>
                WasStillOpen(summary.ProjectId, correction.Figure)
                && Recalculation.Agree(correction.Is, today.GetValueOrDefault(correction.Figure, Recalculation.Absent)));
            AssertNone(Recalculation.Faults(recorded, today, shown));
        }
    }

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task Its_ledger_goes_on_from_where_it_was(string version, string engine)
    {
        var release = new Release(version);
        using var folder = new ScratchFolder();
        using var store = new Store(engine);
        await store.RestoreAsync(release.PathOf(engine));
        await using var office = await Office.OpenAsync(store);
        var first = await office.ReadAsync<LedgerEntry>("entries/1");

        // The starch factory's 2022 is approved, at 19,215 t, and the pig farm's 6,920 t are recommended.
        var waiting = (await office.SettledAsync()).Single(summary => summary.ProjectId == "pig-yunlin-standardized");
        var farm = await office.ApproveAsync(waiting.Name);
        var factory = await office.ApproveAsync(await office.RecommendAsync(
            release.PathOf("projects", "starch-digester", "project.yaml"),
            "--set", "period.start=2023-01-01", "--set", "gas_metering.analyser_error=2 %",
            "--readings", Repository.PathOf("examples", "starch-digester", "readings.csv")));

        // Those two were stored. The factory's old readings are withheld now, so its 2023 has those of today's example.
        const int tonnesOf2023 = 31_220;
        Assert.Equal(
            [(1, 19_215), (19_216, 26_135), (26_136, 26_135 + tonnesOf2023)],
            first.Blocks.Concat(farm.Blocks).Concat(factory.Blocks).Select(block => ((int)block.First, (int)block.Last)));

        // A bundle holds the old statement and the audit chain, with its new links. A workbook is made from the stored trace.
        await office.CdmAsync("export", first.Assessment, "--output", folder.PathOf("bundle.zip"));
        Assert.StartsWith("VERIFIED", await office.CdmAsync("verify", folder.PathOf("bundle.zip")));
        Assert.Equal("PK"u8.ToArray(), (await office.BytesAsync($"{first.Assessment}/report?format=REPORT_FORMAT_XLSX"))[..2]);
    }

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task Its_credited_sites_are_recognised_and_its_entries_have_all_of_todays_records(string version, string engine)
    {
        var release = new Release(version);
        using var folder = new ScratchFolder();
        using var store = new Store(engine);
        await store.RestoreAsync(release.PathOf(engine));
        await using var office = await Office.OpenAsync(store);
        var readings = await File.ReadAllTextAsync(Repository.PathOf("examples", "starch-digester", "readings.csv"), Cancel);

        var copy = Assessment.Parser.ParseJson(await office.CdmAsync(
            "assess", Repository.Example("starch-digester"), "--set", "id=a-copy", "--json",
            "--readings", folder.Write("copy.csv", readings.Replace(",48830,", ",49830,", StringComparison.Ordinal))));
        await office.CdmAsync("export", "entries/1", "--output", folder.PathOf("bundle.zip"));
        var cancellation = folder.Write("2.jws", (await office.ReadAsync<LedgerEntry>("entries/2")).Statement);

        var similar = Assert.Single((await office.ReadAsync<ListSimilarSitesResponse>($"{copy.Name}/similarSites")).Sites);
        Assert.Equal(("entries/1", Likeness.Readings), (similar.Entry, Assert.Single(similar.Likenesses)));
        Assert.Equal("entries/2", (await office.ReadAsync<IssuedUnit>("units/19215")).Correction.Name);
        Assert.Single((await office.ReadAsync<ListEventsResponse>("events?kinds=EVENT_KIND_UNITS_CANCELLED")).Events);
        Assert.StartsWith("SIGNED", await office.CdmAsync("verify", cancellation));
        using var bundle = await ZipFile.OpenReadAsync(folder.PathOf("bundle.zip"), Cancel);
        Assert.NotNull(bundle.GetEntry("inputs.binpb"));
    }

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task Its_bundle_is_replayed_into_an_empty_database(string version, string engine)
    {
        var release = new Release(version);
        using var store = new Store(engine);
        await using var office = await Office.OpenAsync(store);

        // The release's private key is not kept, so the database is told only that it was once this registry's.
        var key = JsonNode.Parse(await File.ReadAllTextAsync(release.PathOf(engine, "registry-keys.json"), Cancel))!["keys"]![0]!;
        await store.ExecuteAsync($"INSERT INTO signing_keys (x, y, first_entry) VALUES ('{key["x"]}', '{key["y"]}', 1)");
        await office.CdmAsync("ledger", "replay", release.PathOf(engine, "bundle.zip"));

        var recorded = release.Answers(engine).Single(answer => (string?)answer["path"] == "entries")["answer"]!;
        Assert.Empty(Release.Losses(recorded, await office.JsonAsync("entries")));
    }

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task Its_first_approval_fixes_the_facts_and_a_strict_review_has_its_versions_checked(
        string version, string engine)
    {
        var release = new Release(version);
        using var store = new Store(engine);
        await store.RestoreAsync(release.PathOf(engine));
        await using var office = await Office.OpenAsync(store);
        var first = await office.ReadAsync<LedgerEntry>("entries/1");
        var waiting = (await office.SettledAsync()).Single(summary => summary.ProjectId == "pig-yunlin-standardized");

        var changed = Assessment.Parser.ParseJson(await office.CdmAsync(
            "assess", release.PathOf("projects", "starch-digester", "project.yaml"), "--json",
            "--set", "period.start=2023-01-01", "--set", "acm0014.baseline.lagoon.cod_out=900 t",
            "--set", "gas_metering.analyser_error=2 %",
            "--readings", Repository.PathOf("examples", "starch-digester", "readings.csv")));

        var review = await office.ReadAsync<Review>($"{changed.Name}/review");
        Assert.Equal(
            (RegistrationKind.FirstApproval, first.Assessment), (review.Registration.Kind, review.Registration.Assessment));
        Assert.Equal("acm0014.baseline.lagoon.cod_out", Assert.Single(review.Change.Facts).Path);
        Assert.Contains(review.Obstacles, obstacle => obstacle.Code == "FIXED_FACTS_CHANGED");
        Assert.Equal(
            "NOT_CHECKED", Assert.Single((await office.ReadAsync<Review>($"{waiting.Name}/review?strict=true")).Obstacles).Code);
    }

    // Releases/make leaves one project waiting for its tonnes, one for its verdict, and one only for its report.
    private static bool WasStillOpen(string project, Figure figure) => figure.Case == Figure.Examples + project && project switch
    {
        "aerobic-plant" => true,
        "dairy-separator" => figure.Path == "verdict" || figure.Path.EndsWith("issuableTco2e", StringComparison.Ordinal),
        _ => false,
    };

    private static void AssertNone(IEnumerable<string> faults)
    {
        var text = string.Join('\n', faults);
        Assert.True(text.Length == 0, text);
    }
}
