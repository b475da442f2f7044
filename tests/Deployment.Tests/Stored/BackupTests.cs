namespace Cdm.Deployment.Tests.Stored;

[Collection(Servers)]
public sealed class BackupTests
{
    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.PostgreSql)]
    public async Task A_backup_of_a_running_server_restores_all_that_came_before_it_and_a_replay_what_came_after(string engine)
    {
        Assert.SkipWhen(engine == Store.Sqlite && Programs.Find("sqlite3") is null, "The sqlite3 program is not installed.");
        using var backup = new ScratchFolder();
        using Store original = new(engine), restored = new(engine);
        await using var before = await Office.OpenAsync(original);
        var name = await before.RecommendAsync(Repository.Example("starch-digester"));
        await before.ApproveAsync(name);
        var waiting = await before.RecommendAsync(Repository.Example("pig-yunlin-standardized"));
        string[] paths =
        [
            "assessments", "projects", "reviews", "entries", "events", "signingKeys", name, $"{name}/submission",
            $"{name}/report?format=REPORT_FORMAT_HTML",
        ];
        var answers = await Task.WhenAll(paths.Select(before.BytesAsync));

        await original.BackUpAsync(backup.Root);
        var lost = await before.ApproveAsync(waiting);
        await before.CdmAsync("export", "--archive", backup.PathOf("archive"));
        await before.CdmAsync("ledger", "cancel", lost.Name, "20", "-m", "The head count was high.");
        Assert.EndsWith(".jws", Assert.Single((await before.CdmAsync("export", "--archive", backup.PathOf("archive"))).Lines()));
        var ledger = await before.BytesAsync("entries");
        await restored.RestoreAsync(backup.Root);
        File.Copy(original.SigningKey, restored.SigningKey);
        await using var after = await Office.OpenAsync(restored);

        Assert.Equal(answers, await Task.WhenAll(paths.Select(after.BytesAsync)));

        await after.CdmAsync("ledger", "replay", backup.PathOf("archive"));
        Assert.Equal(ledger, await after.BytesAsync("entries"));
        var next = await after.ApproveAsync(await after.RecommendAsync(Repository.Example("palm-oil-recovery")));
        Assert.Equal(("entries/4", lost.Blocks[0].Last + 1), (next.Name, next.Blocks[0].First));
    }
}
