using Cdm.Assessments.Audit;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Signing;
using Cdm.Assessments.Tests.Reviews;
using Cdm.Assessments.Tests.Signing;
using Cdm.Calculation;
using Google.Protobuf;

namespace Cdm.Assessments.Tests.Bundles;

public sealed class BundleTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_bundle_holds_the_original_files_and_is_calculated_again_on_its_carryover(Engine engine)
    {
        var office = await offices.OpenAsync(engine) with { Head = 219_000 };
        await office.CreditAsync("2021-01-01", "2021-06-30");
        var files = office.Files("2021-07-01", "2021-12-31");
        files.Files.Add(
            [Samples.FileOf("校正.txt", FileRole.Evidence, "one"), Samples.FileOf("other/校正.txt", FileRole.Evidence, "two")]);
        var name = await office.SubmitAsync(files);
        var request = await office.RaiseAsync(name);
        await office.Submitter.AnswerRequestAsync(
            new() { Name = request.Name, Comment = "Here.", Attachments = { new Attachment { Path = ".." } } });
        await office.CloseAsync(request);
        Assert.Equal(["NOT_APPROVED"], await Office.ObstaclesAsync(office.BundleAsync(name)));
        await office.IssueAsync(name);

        var zip = await office.BundleAsync(name);
        var key = (await office.Ledger().ListSigningKeysAsync(new())).Keys[0].Kid;
        var proof = Verify(zip, key);

        var approval = (await office.Ledger().ListEventsAsync(
            new() { Project = (await office.ShowAsync(name)).Project })).Events[^1];
        Assert.Equal(
            (22_424, key, key, true), (proof.Statement.IssuedTco2E, proof.SealKey, proof.StatementKey, proof.ReadFromOriginals));
        Assert.Equal(
            ((await office.Server.FinishedAsync(name)).InputsHash, approval.Hash),
            (proof.Statement.InputsHash, proof.Statement.AuditHead));
        var entries = SealedZip.EntriesOf(zip);
        Assert.Equal(
            ["files/project.yaml", "files/readings.csv", "files/校正.txt", "files/2-校正.txt", "answers/2-"],
            entries.Keys.Where(path => path.Contains('/')));
        Assert.Equal(files.Files[1].Content, ByteString.CopyFrom(entries["files/readings.csv"]));
    }

    [Fact]
    public async Task A_version_that_was_sent_as_a_dossier_verifies_without_files()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync(
            new SubmitAssessmentRequest { Dossier = Samples.DossierOf("dairy-separator", $"id={office.Id}") });
        await office.IssueAsync(name);

        Assert.False(Verify(await office.BundleAsync(name)).ReadFromOriginals);
    }

    [Fact]
    public async Task Any_one_changed_byte_fails_and_so_does_a_longer_or_shorter_file()
    {
        var zip = await ExportAsync();
        Assert.Equal(34, Verify(zip).Statement.IssuedTco2E);

        for (var i = 0; i < zip.Length; i++)
        {
            var (original, bit) = (zip[i], (byte)(1 << (i % 8)));
            zip[i] ^= bit;
            Assert.Throws<InvalidDataException>(() => Verify(zip));
            zip[i] = original;
        }

        Assert.All<byte[]>(
            [zip[..^1], [.. zip, (byte)'\n'], [0, .. zip], []],
            other => Assert.Throws<InvalidDataException>(() => Verify(other)));
    }

    [Theory]
    [InlineData("file", "The file readings.csv is missing, or is not the one that was submitted.")]
    [InlineData("dossier", "Its facts, readings or carryover are not the ones that were signed.")]
    [InlineData("assessment", "In its assessment, the total is 35, and 34 was signed.")]
    [InlineData("settings", "Calculated from the original files, the project is other")]
    [InlineData("event", "Its audit log is broken at event 3.")]
    [InlineData("log", "Its audit log is not the one that was signed.")]
    [InlineData("statement", "Calculated again, the baseline of year 1 is 34.6")]
    public async Task A_forger_who_seals_it_again_is_caught_by_its_contents_and_by_a_pinned_key(string part, string reason)
    {
        var (zip, forger) = (await ExportAsync(), Keys.New());
        var bundle = Bundle.Unpack(zip);
        switch (part)
        {
            case "file":
                bundle.Files[bundle.Submission.Files[1].Sha256][^2]++;
                break;
            case "dossier":
                bundle.Dossier.Project.Title += ".";
                break;
            case "assessment":
                bundle.Assessment.IssuableTco2E++;
                break;
            case "settings":
                bundle.Submission.Settings[0] = "id=other";
                break;
            case "event":
                bundle.Log[1] = Chain.Read(bundle.Log[1].Record.Replace("submitter-1", "submitter-2", StringComparison.Ordinal));
                break;
            case "log":
                bundle.Log.RemoveAt(bundle.Log.Count - 1);
                break;
            default:
                var statement = IssuanceStatement.Parser.ParseJson(Jws.Read(bundle.Statement, Jws.Statement)?.Payload);
                statement.Years[0].BaselineTco2E = ++bundle.Assessment.Years[0].BaselineTco2E;
                bundle = bundle with { Statement = Jws.Sign(Jws.Statement, statement.ToString(), forger) };
                break;
        }

        var forged = bundle.Pack(forger);

        Assert.StartsWith(reason, Assert.Throws<InvalidDataException>(() => Verify(forged)).Message, StringComparison.Ordinal);
        Assert.Contains(
            "not one that you gave",
            Assert.Throws<InvalidDataException>(() => Verify(forged, Verify(zip).SealKey)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_key_outlasts_a_restart_and_a_new_key_vouches_for_the_statements_of_the_old()
    {
        using var store = new TestStore();
        var (next, name, first) = (Keys.NewPem(), "", "");
        await using (var server = await TestServer.StartAsync(store, TestServer.AllModules()))
        {
            name = (await new Office(server).CreditAsync()).Assessment;
        }

        await using (var server = await TestServer.StartAsync(store, TestServer.AllModules()))
        {
            first = Assert.Single((await new Office(server).Ledger().ListSigningKeysAsync(new())).Keys).Kid;
        }

        await using var rekeyed = await TestServer.StartAsync(store, TestServer.AllModules(), ("CDM_SIGNING_KEY", next));
        var (office, second) = (new Office(rekeyed), Keys.Of(next).Public.Id);

        Assert.Equal(first, Verify(await office.BundleAsync(name), second).StatementKey);
        Assert.Equal([second, first], (await office.Ledger().ListSigningKeysAsync(new())).Keys.Select(key => key.Kid));
    }

    [Fact]
    public async Task A_log_that_was_altered_in_the_database_is_not_sealed()
    {
        await using var server = await TestServer.StartAsync();
        var office = new Office(server);
        var name = (await office.CreditAsync()).Assessment;

        const string Tampering = """
            DROP TRIGGER audit_events_stay_the_same;
            UPDATE audit_events SET record = replace(record, 'reviewer-1', 'reviewer-2')
            """;
        await server.Database.WriteAsync(session => session.ExecuteAsync(Tampering), TestServer.Cancel);

        Assert.Equal(StatusCode.DataLoss, await Office.StatusAsync(office.BundleAsync(name)));
    }

    private static Verification Verify(byte[] zip, params string[] trusted) =>
        Verification.Of(zip, trusted, Samples.Direct, Calculator.MethodologyOf);

    private async Task<byte[]> ExportAsync()
    {
        var office = await offices.OpenAsync();
        return await office.BundleAsync((await office.CreditAsync("2021-01-01", "2021-01-01")).Assessment);
    }
}
