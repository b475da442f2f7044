namespace Cdm.Deployment.Tests.Stored;

[Collection(Servers)]
public sealed class BackupTests
{
    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.PostgreSql)]
    public async Task A_backup_of_a_running_server_restores_all_that_came_before_it(string engine)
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
        await restored.RestoreAsync(backup.Root);
        File.Copy(original.SigningKey, restored.SigningKey);
        await using var after = await Office.OpenAsync(restored);

        Assert.Equal(answers, await Task.WhenAll(paths.Select(after.BytesAsync)));

        // The docs warn of this: the serial numbers of an issuance that came after the backup are free again.
        Assert.Equal(lost.Blocks, (await after.ApproveAsync(waiting)).Blocks);
    }
}
