using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Signing;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Assessments.Bundles;

/// <summary>Gathers the bundle of an approved version or of a registered estimate from storage.</summary>
internal static class Export
{
    public static async Task<Bundle> GatherAsync(
        Database database, Caller caller, string name, Registrar registrar, CancellationToken cancel)
    {
        var (row, version, log) = await database.ReadAsync(session => FindAsync(session, caller, name), cancel);
        var submission = await database.ReadAsync(session => StoredAssessments.SubmissionAsync(session, row.Id), cancel);
        var assessment = await database.ReadAsync(session => StoredAssessments.ReadAsync(session, row, withTrace: true), cancel);
        var named = Versions.FilesOf(submission).Concat(Bundle.AttachmentsIn(log));
        Dictionary<string, byte[]> files = [];
        foreach (var sha256 in named.Select(file => file.Sha256).Distinct())
        {
            files[sha256] = await ReadFileAsync(database, sha256, cancel);
        }

        var dossier = await StoredAssessments.DossierAsync(database, row.Id, cancel);
        var statement = version.State == ReviewState.Registered
            ? SignRegistration(version, row, assessment, submission, log, registrar)
            : (await database.ReadAsync(session => Entries.VisibleAsync(session, caller, version.Entry), cancel)).Statement;
        return new Bundle(statement, assessment, dossier, submission, log, files)
        {
            Inputs = await InputsAsync(database, dossier, assessment.InputsHash, cancel),
        };
    }

    public static async Task<byte[]> ReadFileAsync(Database database, string sha256, CancellationToken cancel)
    {
        using var stored = await Blobs.ReadAsync(database, sha256, cancel);
        var content = new byte[stored.Length];
        await stored.Rewind().ReadExactlyAsync(content, cancel);
        return content;
    }

    // Release 1.0.0 did not keep them. They are written again, and given if their hash shows them to be the same.
    private static async Task<byte[]?> InputsAsync(Database database, Dossier dossier, string hash, CancellationToken cancel)
    {
        if (await database.ReadAsync(session => SignedInputs.AreStoredAsync(session, hash), cancel))
        {
            return await ReadFileAsync(database, hash, cancel);
        }

        var written = SignedInputs.BytesOf(dossier);
        return SignedInputs.HashOf(written) == hash ? written : null;
    }

    // A registration books no entry, so it has no stored statement.
    private static string SignRegistration(
        Review version, AssessmentRow row, Assessment assessment, Submission submission, List<AuditEvent> log,
        Registrar registrar)
    {
        var noEntry = new LedgerEntry
        {
            Assessment = version.Name,
            ProjectId = row.ProjectId,
            Organisation = row.Organisation,
            Period = version.Period,
            Act = version.Decision,
        };
        var statement = Statements.Of(registrar.Name, noEntry, version, assessment, submission);
        statement.ClearIssuedTco2E();
        statement.AuditHead =
            log.First(happened => happened.Kind == EventKind.Registered && happened.Assessment == version.Name).FirstHash();
        return Jws.Sign(Jws.Registration, JsonFormatter.Default.Format(statement), registrar.Key);
    }

    private static async Task<(AssessmentRow Row, Review Version, List<AuditEvent> Log)> FindAsync(
        Session session, Caller caller, string name)
    {
        var row = await StoredAssessments.VisibleAsync(session, caller, name);
        var version = await StoredVersions.GetAsync(session, name);
        if (version.Entry.Length == 0 && version.State != ReviewState.Registered)
        {
            throw Obstacles.Refusal(
                Obstacles.Of("NOT_APPROVED", "Only an approved version or a registered estimate has a bundle."));
        }

        var project = await ProjectRow.VisibleAsync(session, caller, version.Project);
        var log = await Chain.OfAsync(session, project);
        return Chain.FirstBreak(log) is null && log.LastOrDefault()?.Hash == project.LogHead
            ? (row, version, log)
            : throw Refusals.Of(
                StatusCode.DataLoss,
                "AUDIT_LOG_BROKEN",
                "The project's audit log has been altered in the database, so it is not sealed.");
    }
}
