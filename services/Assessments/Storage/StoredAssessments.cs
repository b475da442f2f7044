namespace Cdm.Assessments.Storage;

/// <summary>Reads one assessment.</summary>
internal static class StoredAssessments
{
    /// <summary>The row, whoever it belongs to.</summary>
    public static Task<AssessmentRow?> FindAsync(Session session, string id) =>
        session.FindAsync<AssessmentRow>("SELECT * FROM assessments WHERE id = @id", new { id });

    /// <summary>The row, if the caller may see it. A stranger cannot tell it from one that does not exist.</summary>
    public static async Task<AssessmentRow> VisibleAsync(Session session, Caller caller, string name) =>
        await FindAsync(session, AssessmentRow.IdOf(name)) is { } row && caller.Sees(row.Organisation, row.Verifier)
            ? row
            : throw Refusals.NotFound(name);

    /// <summary>The assessment as a client sees it: with its results only once it has succeeded.</summary>
    public static async Task<Assessment> ReadAsync(Session session, AssessmentRow row, bool withTrace) =>
        row.State == AssessmentState.Succeeded ? await ConclusionAsync(session, row, withTrace) : row.Stamp(new Assessment());

    /// <summary>The results, which exist once the rules have run.</summary>
    public static async Task<Assessment> ConclusionAsync(Session session, AssessmentRow row, bool withTrace)
    {
        var parts = await Parts.ReadAsync(session, row.Id, withTrace ? [Parts.Conclusion, Parts.Trace] : [Parts.Conclusion]);
        var assessment = parts.Get<Assessment>(Parts.Conclusion);
        assessment.Trace = parts.Has(Parts.Trace) ? parts.Get<Trace>(Parts.Trace) : null;
        return row.Stamp(assessment);
    }

    public static async Task<Submission> SubmissionAsync(Session session, string id) =>
        (await Parts.ReadAsync(session, id, Parts.Submission)).Get<Submission>(Parts.Submission);

    /// <summary>A file is known only through an assessment that the caller may see, never by its hash alone.</summary>
    public static async Task<SubmittedFile> VisibleFileAsync(Session session, Caller caller, string name, string sha256)
    {
        var submission = await SubmissionAsync(session, (await VisibleAsync(session, caller, name)).Id);
        return submission.Files.FirstOrDefault(file => file.Sha256 == sha256)
            ?? throw Refusals.NotFound($"{name}/files/{sha256}");
    }

    /// <summary>The dossier as it was calculated, with its carryover.</summary>
    public static async Task<Dossier> DossierAsync(Database database, string id, CancellationToken cancellation)
    {
        var parts = await database.ReadAsync(
            session => Parts.ReadAsync(session, id, Parts.Submission, Parts.Facts), cancellation);
        using var stored = await Blobs.ReadAsync(database, parts.Get<Submission>(Parts.Submission).DossierSha256, cancellation);
        var dossier = Dossier.Parser.ParseFrom(stored.Rewind());
        dossier.Carryover = parts.Get<Dossier>(Parts.Facts).Carryover;
        return dossier;
    }
}
