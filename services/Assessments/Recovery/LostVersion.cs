using Cdm.Assessments.Audit;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Sites;
using Google.Protobuf;

namespace Cdm.Assessments.Recovery;

/// <summary>The approved version or the registered estimate that a bundle holds. It is stored as it was signed.</summary>
internal sealed class LostVersion
{
    private readonly Bundle _bundle;
    private readonly IssuanceStatement _statement;
    private readonly Act _submission;

    public LostVersion(SealedBundle record)
    {
        _bundle = record.Bundle;
        _statement = record.Statement;
        _submission = _bundle.Log.First(IsItsSubmission).Act;
        var assessment = _bundle.Assessment;
        Row = new AssessmentRow
        {
            Id = AssessmentRow.IdOf(_statement.Assessment),
            Organisation = _statement.Organisation,
            ProjectId = _statement.ProjectId,
            Verifier = "",
            Submitter = _submission.Subject,
            Title = AssessmentRow.TitleOf(assessment.Project),
            Methodology = MethodologyId.Of(assessment.Project),
            Basis = assessment.Project.Basis,
            State = AssessmentState.Succeeded,
            CreateTime = Moments.Of(assessment.CreateTime),
            UpdateTime = Moments.Of(assessment.UpdateTime),
        }.With(assessment);
    }

    public AssessmentRow Row { get; }

    /// <summary>Stores the bundle's files. A submission does so before it locks its project, and so does this.</summary>
    public async Task KeepFilesAsync(Session session)
    {
        List<byte[]?> contents = [.. _bundle.Files.Values, _bundle.Inputs, StoredDossier()];
        var spools = contents.OfType<byte[]>().Select(content => Spool.Of(content)).ToList();
        try
        {
            await Blobs.PutAsync(session, spools);
        }
        finally
        {
            spools.ForEach(spool => spool.Dispose());
        }
    }

    /// <returns>False if the database had the decision already.</returns>
    public async Task<bool> RestoreAsync(Casefile file, SiteRow site)
    {
        var session = file.Session;
        var isStored = await StoredAssessments.FindAsync(session, Row.Id) is not null;
        var stored = isStored ? await StoredVersions.GetAsync(session, Row.Name) : null;
        if (_statement.Approval.Equals(stored?.Decision))
        {
            return false;
        }

        if (stored?.Entry is [_, ..] other)
        {
            throw LostEntries.Conflict($"{Row.Name} has been approved again, as {other},");
        }

        await StoreRowAsync(session, Row with { Verifier = file.Project.VerifyingOrganisation });
        await StorePartsAsync(session);
        await SiteIndex.KeepAsync(session, site);

        // Every submission takes the project's next number, and leaves an event.
        var submissions = (await Chain.OfAsync(session, file.Row)).FindAll(happened => happened.Kind == EventKind.Submitted);
        file.Row.Versions = submissions.Count;
        var review = ReviewOf(file.Project);
        review.Version = stored?.Version ?? submissions.FindIndex(IsItsSubmission) + 1;
        review.Etag = stored?.Etag ?? "";
        await StoredVersions.SaveAsync(session, review);
        if (review.State == ReviewState.Registered)
        {
            await NameLatestEstimateAsync(file);
        }

        return true;
    }

    // Bundles come in any order, so the one that came last need not be the latest.
    private static async Task NameLatestEstimateAsync(Casefile file)
    {
        var estimates = await StoredVersions.InStatesAsync(file.Session, file.Row, ReviewState.Registered);
        file.Project.RegisteredEstimate = estimates.OrderBy(estimate => estimate.Decision.Time).Last().Name;
        if (file.Row.LastIssuance is null)
        {
            var latest = await StoredVersions.ResultAsync(file.Session, file.Project.RegisteredEstimate);
            Versions.Describe(file.Project, latest.Project);
        }
    }

    private static Task<int> StoreRowAsync(Session session, AssessmentRow row) => session.ExecuteAsync(
        """
        INSERT INTO assessments (id, organisation, project_id, verifier, submitter, title, search_text, methodology, basis, state,
            verdict, first_day, last_day, reduction_tco2e, issuable_tco2e, create_time, update_time, due_time)
        VALUES (@Id, @Organisation, @ProjectId, @Verifier, @Submitter, @Title, @SearchText, @Methodology, @Basis, @State,
            @Verdict, @FirstDay, @LastDay, @ReductionTco2e, @IssuableTco2e, @CreateTime, @UpdateTime, @DueTime)
        ON CONFLICT (id) DO UPDATE SET state = @State, verdict = @Verdict, first_day = @FirstDay, last_day = @LastDay,
            reduction_tco2e = @ReductionTco2e, issuable_tco2e = @IssuableTco2e, update_time = @UpdateTime, failure = NULL
        """,
        row);

    // If it was unfinished in the backup, it may have been calculated again since, by another engine. What was signed holds.
    private async Task StorePartsAsync(Session session)
    {
        var dossier = StoredDossier();
        var submission = new Submission(_bundle.Submission)
        {
            DossierSha256 = SignedInputs.HashOf(dossier),
            DossierSizeBytes = dossier.Length,
        };
        var conclusion = new Assessment(_bundle.Assessment) { Name = "", CreateTime = null, UpdateTime = null, Trace = null };
        await session.ExecuteAsync("DELETE FROM assessment_parts WHERE assessment_id = @Id", new { Row.Id });
        await Parts.WriteAsync(
            session,
            Row.Id,
            (Parts.Submission, submission.ToByteArray()),
            (Parts.Facts, new Dossier { Project = _bundle.Dossier.Project, Carryover = _bundle.Dossier.Carryover }.ToByteArray()),
            (Parts.Conclusion, conclusion.ToByteArray()),
            (Parts.Trace, (_bundle.Assessment.Trace ?? new Trace()).ToByteArray()));
    }

    private Review ReviewOf(RegisteredProject project) => new()
    {
        Name = Row.Name,
        Project = project.Name,
        ProjectId = Row.ProjectId,
        Title = _bundle.Assessment.Project.Title,
        State = _statement.Entry.Length > 0 ? ReviewState.Approved : ReviewState.Registered,
        Methodology = Row.Methodology,
        Basis = Row.Basis,
        Period = _statement.Period,
        Verdict = _statement.Verdict,
        IssuableTco2E = _bundle.Assessment.IssuableTco2E,
        Submission = _submission,
        Recommendation = _statement.Recommendation,
        Decision = _statement.Approval,
        Entry = _statement.Entry,
        Reservations = { _statement.Reservations.Select(InFull) },
        Registration = _statement.Registration,
        Change = _statement.Change,
    };

    // A statement has a reservation in English only. The result has it in the form that can be translated.
    private Reservation InFull(Reservation signed) => new(signed)
    {
        Finding = _bundle.Assessment.Reservations.FirstOrDefault(finding => ReservationList.IdOf(finding) == signed.Id)
            ?? signed.Finding,
    };

    private byte[] StoredDossier() => new Dossier
    {
        Project = _bundle.Dossier.Project,
        Readings = { _bundle.Dossier.Readings },
        ReadingNotes = { _bundle.Dossier.ReadingNotes },
    }.ToByteArray();

    private bool IsItsSubmission(AuditEvent happened) =>
        happened.Kind == EventKind.Submitted && happened.Assessment == _statement.Assessment;
}
