using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Grpc.Core;

namespace Cdm.Assessments.Reviews;

/// <summary>
/// A verifier's recommendation, and a reviewer's decision. A person who repeats one gets the same answer again.
/// </summary>
internal static class Decisions
{
    public static async Task<Review> RecommendAsync(Casefile file, Caller caller, RecommendVersionRequest asked)
    {
        caller.MustVerify(file.Project);
        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        var isRepeated = version.State == ReviewState.Recommended && version.Recommendation.Subject == caller.Subject;
        Etags.Check(isRepeated ? "" : asked.Etag, version.Etag, version.Name);
        Obstacles.Refuse(Obstacles.ToRecommendation(await Standings.ReadAsync(file.Session, file.Row, version)));
        if (!isRepeated)
        {
            if (version.Recommendation is { } first)
            {
                throw Obstacles.Refusal(
                    Obstacles.Of("ALREADY_RECOMMENDED", $"{first.Subject} has already recommended this version."));
            }

            (version.Recommendation, version.State) = (caller.Says(asked.Comment), ReviewState.Recommended);
            await StoredVersions.SaveAsync(file.Session, version);
            await file.AnnounceAsync(
                new AuditEvent { Kind = EventKind.Recommended, Act = version.Recommendation, Assessment = version.Name });
        }

        return await Standings.ShowAsync(file.Session, file.Row, version);
    }

    public static Task<Review> ApproveAsync(Casefile file, Caller caller, ApproveVersionRequest asked, Registrar registrar) =>
        DecideAsync(file, caller, asked.Name, asked.Etag, ReviewState.Approved, async version =>
        {
            // The ledger's lock comes first, because two of the rules look at other projects' entries.
            var ledger = await LockedLedger.OpenAsync(file);
            version.Decision = asked.DistinctSite
                ? caller.Explains(asked.Comment, "how the site is known to be another")
                : caller.Says(asked.Comment);
            var standing = await Standings.ReadAsync(file.Session, file.Row, version);
            Obstacles.Refuse(Obstacles.ToApproval(asked.DistinctSite ? standing with { SimilarSites = [] } : standing));
            version.Entry = (await ledger.IssueAsync(standing, registrar)).Name;
        });

    public static Task<Review> RejectAsync(Casefile file, Caller caller, RejectVersionRequest asked) =>
        DecideAsync(file, caller, asked.Name, asked.Etag, ReviewState.Rejected, version =>
        {
            (version.Decision, version.OpenRequests) = (caller.Explains(asked.Comment, "the reason for the rejection"), 0);
            return file.AnnounceAsync(
                new AuditEvent { Kind = EventKind.Rejected, Act = version.Decision, Assessment = version.Name });
        });

    private static async Task<Review> DecideAsync(
        Casefile file, Caller caller, string name, string etag, ReviewState outcome, Func<Review, Task> decide)
    {
        caller.MustVerify(file.Project);
        var version = await StoredVersions.GetAsync(file.Session, name);
        if (version.State != outcome || version.Decision.Subject != caller.Subject)
        {
            Etags.Check(etag, version.Etag, version.Name);
            Obstacles.Refuse(Obstacles.ToReview(version));
            if (caller.Subject == version.Recommendation?.Subject || caller.Subject == version.Submission.Subject)
            {
                throw Refusals.Of(
                    StatusCode.PermissionDenied, "SAME_PERSON",
                    "The reviewer must be somebody who neither submitted nor recommended this version.");
            }

            await decide(version);
            version.State = outcome;
            await StoredVersions.SaveAsync(file.Session, version);
        }

        return await Standings.ShowAsync(file.Session, file.Row, version);
    }
}
