using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Reviews;

/// <summary>Follows a submission into review. The workflow calls this within its own transactions.</summary>
internal static class Versions
{
    /// <summary>Makes a submission its project's next version.</summary>
    /// <returns>The project's verifying organisation, and what its approved periods leave to this one.</returns>
    public static Task<(string Verifier, Carryover? Carryover)> OpenAsync(
        Session session, string owner, Act act, Submission submission, Project project, string defaultVerifier) =>
        Casefile.RegisterAsync(session, owner, project.Id, AssessmentRow.IdOf(submission.Name), async file =>
        {
            await Assignment.DefaultAsync(file, defaultVerifier);
            if (file.Row.LastIssuance is null && file.Project.RegisteredEstimate.Length == 0)
            {
                Describe(file.Project, project);
            }

            await StoredVersions.SaveAsync(session, new Review
            {
                Name = submission.Name,
                Project = file.Project.Name,
                ProjectId = project.Id,
                Title = project.Title,
                Version = ++file.Row.Versions,
                State = ReviewState.Assessing,
                Methodology = MethodologyId.Of(project),
                Basis = project.Basis,
                Period = project.Period,
                Submission = act,
            });
            await file.RecordAsync(new AuditEvent
            {
                Kind = EventKind.Submitted,
                Act = act,
                Assessment = submission.Name,
                Files = { FilesOf(submission) },
            });

            // A forecast stands alone: it usually covers the whole crediting period.
            var carryover = project.Basis == Basis.Monitored ? await Entries.CarryoverAsync(session, file.Row) : null;
            return (file.Project.VerifyingOrganisation, carryover);
        });

    /// <summary>Puts an assessed version under review, in the place of those before it for the same days.</summary>
    public static Task SucceedAsync(Session session, string name, Assessment assessment) =>
        ChangeAsync(session, name, async (file, version) =>
        {
            version.State = version.Withdrawal is null ? ReviewState.InReview : ReviewState.Withdrawn;
            version.Period = assessment.Period;
            version.Verdict = assessment.Verdict;
            version.IssuableTco2E = assessment.IssuableTco2E;
            var result = new AssessedVersion
            {
                Period = assessment.Period,
                Verdict = assessment.Verdict,
                IssuableTco2E = assessment.IssuableTco2E,
                InputsHash = assessment.InputsHash,
            };
            await file.RecordAsync(new AuditEvent { Kind = EventKind.Assessed, Assessment = version.Name, Assessed = result });
            if (file.Row.Versions == 1 || version.Withdrawal is not null)
            {
                return;
            }

            var requests = await StoredRequests.OfAsync(session, file.Row);
            foreach (var earlier in await StoredVersions.InStatesAsync(session, file.Row, ReviewStates.UnderReview))
            {
                if (version.MayReplace(earlier))
                {
                    version.Assignee = version.Assignee.Length > 0 ? version.Assignee : earlier.Assignee;
                    await SupersedeAsync(file, earlier, version, requests);
                    await StoredVersions.SaveAsync(session, earlier);
                }
            }

            // Assessments do not always finish in the order of their submission.
            if (version.Version < file.Row.Versions && await StoredVersions.NextAsync(session, version) is { } later)
            {
                await SupersedeAsync(file, version, later, requests);
                await RecountAsync(file, requests, _ => false);
            }
            else
            {
                Count(version, requests);
            }
        });

    public static Task FailAsync(Session session, string name, Failure failure) => ChangeAsync(session, name, (file, version) =>
    {
        version.State = version.Withdrawal is null ? ReviewState.Failed : ReviewState.Withdrawn;
        return file.RecordAsync(new AuditEvent
        {
            Kind = EventKind.Failed,
            Act = new Act { Time = Duties.Now, Comment = failure.Reason },
            Assessment = version.Name,
        });
    });

    public static Task RetryAsync(Session session, string name, Caller caller) => ChangeAsync(session, name, (file, version) =>
    {
        Obstacles.Refuse(version.Withdrawal is null ? [] : Obstacles.ToReview(version));
        version.State = ReviewState.Assessing;
        return file.RecordAsync(new AuditEvent { Kind = EventKind.Retried, Act = caller.Says(), Assessment = version.Name });
    });

    /// <summary>Brings the versions under review into line with the project's requests.</summary>
    /// <param name="touched">Picks the versions whose etag must change even if their state does not.</param>
    public static async Task RecountAsync(Casefile file, List<ReviewRequest> requests, Func<Review, bool> touched)
    {
        foreach (var version in await StoredVersions.InStatesAsync(file.Session, file.Row, ReviewStates.UnderReview))
        {
            var before = version.Clone();
            if (version.Recommendation is not null && requests.Any(request => Requests.IsDue(request, version)))
            {
                await WithdrawRecommendationAsync(file, version);
            }

            Count(version, requests);
            if (touched(version) || !version.Equals(before))
            {
                await StoredVersions.SaveAsync(file.Session, version);
            }
        }
    }

    public static Task WithdrawRecommendationAsync(Casefile file, Review version)
    {
        version.Recommendation = null;
        version.Change = null;
        version.State = ReviewState.InReview;
        return file.AnnounceAsync(new AuditEvent { Kind = EventKind.RecommendationWithdrawn, Assessment = version.Name });
    }

    /// <summary>Takes a project's title and terms from one of its versions.</summary>
    public static void Describe(RegisteredProject registered, Project facts) =>
        (registered.Title, registered.Methodology, registered.CreditingPeriod) =
            (facts.Title, MethodologyId.Of(facts), facts.CreditingPeriod);

    public static IEnumerable<FileDigest> FilesOf(Submission submission) =>
        submission.Files.Select(file => new FileDigest { Path = file.Name, Sha256 = file.Sha256 });

    private static void Count(Review version, List<ReviewRequest> requests)
    {
        var due = requests.FindAll(request => Requests.IsDue(request, version));
        version.OpenRequests = due.Count;
        version.State = ReviewStates.Of(version, due);
    }

    private static async Task SupersedeAsync(Casefile file, Review earlier, Review later, List<ReviewRequest> requests)
    {
        earlier.State = ReviewState.Superseded;
        earlier.SupersededBy = later.Name;
        earlier.OpenRequests = 0;
        await file.RecordAsync(
            new AuditEvent { Kind = EventKind.Superseded, Assessment = earlier.Name, SupersededBy = later.Name });
        foreach (var request in requests.Where(one => one.State != RequestState.Closed && Requests.SharesDays(one, earlier)))
        {
            var days = Days.Spanning(request.Period, later.Period);
            if (!Equals(days, request.Period) || request.Basis != later.Basis)
            {
                request.Period = days;
                request.Basis = later.Basis;
                await StoredRequests.SaveAsync(file.Session, request);
            }
        }
    }

    private static Task<Review> ChangeAsync(Session session, string name, Func<Casefile, Review, Task> change) =>
        Casefile.OpenAsync(session, caller: null, ProjectKey.OfVersion(name), async file =>
        {
            var version = await StoredVersions.GetAsync(session, name);
            await change(file, version);
            await StoredVersions.SaveAsync(session, version);
            return version;
        });
}
