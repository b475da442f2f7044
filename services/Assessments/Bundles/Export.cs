using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Grpc.Core;

namespace Cdm.Assessments.Bundles;

/// <summary>Gathers an approved version's bundle from storage.</summary>
internal static class Export
{
    public static async Task<Bundle> GatherAsync(Database database, Caller caller, string name, CancellationToken cancel)
    {
        var (row, entry, log) = await database.ReadAsync(session => FindAsync(session, caller, name), cancel);
        var submission = await database.ReadAsync(session => StoredAssessments.SubmissionAsync(session, row.Id), cancel);
        var assessment = await database.ReadAsync(session => StoredAssessments.ReadAsync(session, row, withTrace: true), cancel);
        var named = Versions.FilesOf(submission).Concat(Bundle.AttachmentsIn(log));
        Dictionary<string, byte[]> files = [];
        foreach (var sha256 in named.Select(file => file.Sha256).Distinct())
        {
            files[sha256] = await ReadFileAsync(database, sha256, cancel);
        }

        var dossier = await StoredAssessments.DossierAsync(database, row.Id, cancel);
        return new Bundle(entry.Statement, assessment, dossier, submission, log, files);
    }

    public static async Task<byte[]> ReadFileAsync(Database database, string sha256, CancellationToken cancel)
    {
        using var stored = await Blobs.ReadAsync(database, sha256, cancel);
        var content = new byte[stored.Length];
        await stored.Rewind().ReadExactlyAsync(content, cancel);
        return content;
    }

    private static async Task<(AssessmentRow Row, LedgerEntry Entry, List<AuditEvent> Log)> FindAsync(
        Session session, Caller caller, string name)
    {
        var row = await StoredAssessments.VisibleAsync(session, caller, name);
        var version = await StoredVersions.GetAsync(session, name);
        if (version.Entry.Length == 0)
        {
            throw Obstacles.Refusal(Obstacles.Of("NOT_APPROVED", "Only an approved version has a bundle."));
        }

        var project = await ProjectRow.VisibleAsync(session, caller, version.Project);
        var log = (await session.QueryAsync<string>(
            "SELECT record FROM audit_events WHERE project = @Id AND sequence <= @LogLength ORDER BY sequence",
            new { project.Id, project.LogLength }))
            .ConvertAll(Chain.Read);
        return Chain.FirstBreak(log) is null && log.LastOrDefault()?.Hash == project.LogHead
            ? (row, await Entries.VisibleAsync(session, caller, version.Entry), log)
            : throw Refusals.Of(
                StatusCode.DataLoss,
                "AUDIT_LOG_BROKEN",
                "The project's audit log has been altered in the database, so it is not sealed.");
    }
}
