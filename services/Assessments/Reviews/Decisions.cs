using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Registrations;
using Grpc.Core;

namespace Cdm.Assessments.Reviews;

/// <summary>
/// A verifier's recommendation, and a reviewer's decision. A person who repeats one gets the same answer again.
/// </summary>
internal static class Decisions
{
    private const string WhyChanged = "the reason why the change is justified";

    public static async Task<Review> RecommendAsync(Casefile file, Caller caller, RecommendVersionRequest asked)
    {
        caller.MustVerify(file.Project);
        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        var standing = await Standings.ReadAsync(file.Session, file.Row, version) with { IsStrict = asked.Strict };

        // Another approval may have fixed other facts since the version was recommended. It can then be recommended anew.
        var newChange = asked.WithChange && standing.Conformity?.Change is { Renewal: false, Recommended: false } change
            ? change
            : null;
        var isRepeated = newChange is null && version.State == ReviewState.Recommended
            && version.Recommendation.Subject == caller.Subject;
        Etags.Check(isRepeated ? "" : asked.Etag, version.Etag, version.Name);
        newChange?.Recommended = true;
        Obstacles.Refuse(Obstacles.ToRecommendation(standing));
        if (isRepeated)
        {
            return version;
        }

        if (newChange is null && version.Recommendation is { } first)
        {
            throw Obstacles.Refusal(
                Obstacles.Of("ALREADY_RECOMMENDED", $"{first.Subject} has already recommended this version."));
        }

        version.Recommendation = newChange is null ? caller.Says(asked.Comment) : caller.Explains(asked.Comment, WhyChanged);
        version.Change = newChange;
        version.State = ReviewState.Recommended;
        await StoredVersions.SaveAsync(file.Session, version);
        await file.AnnounceAsync(
            new AuditEvent { Kind = EventKind.Recommended, Act = version.Recommendation, Assessment = version.Name });
        return version;
    }

    /// <summary>Books a monitored version's tonnes, or registers an estimate.</summary>
    public static async Task<Review> ApproveAsync(Casefile file, Caller caller, ApproveVersionRequest asked, Registrar registrar)
    {
        var version = await GetAsync(file, caller, asked.Name);
        var outcome = version.Basis == Basis.Estimate ? ReviewState.Registered : ReviewState.Approved;
        if (IsRepeated(version, caller, outcome))
        {
            return version;
        }

        MustBeDecidable(version, caller, asked.Etag);

        // The ledger's lock comes first, because two of the rules look at other projects' entries.
        var ledger = await LockedLedger.OpenAsync(file);
        var standing = await Standings.ReadAsync(file.Session, file.Row, version) with
        {
            IsStrict = asked.Strict,
            ApprovesChange = asked.WithChange,
        };
        if (standing.Reservations.Any(reservation => reservation.Acceptance?.Subject == caller.Subject))
        {
            throw SamePerson("The reviewer must be somebody who accepted none of this version's reservations.");
        }

        version.Decision =
            asked.DistinctSite ? caller.Explains(asked.Comment, "how the site is known to be another")
            : asked.WithChange && standing.Conformity!.NeedsApprovedChange ? caller.Explains(asked.Comment, WhyChanged)
            : caller.Says(asked.Comment);
        Obstacles.Refuse(Obstacles.ToApproval(asked.DistinctSite ? standing with { SimilarSites = [] } : standing));
        await Registering.FixAsync(file, standing);
        version.Reservations.Add(standing.Reservations);
        if (outcome == ReviewState.Approved)
        {
            version.Entry = (await ledger.IssueAsync(standing, registrar)).Name;
        }

        version.State = outcome;
        await StoredVersions.SaveAsync(file.Session, version);
        return version;
    }

    public static async Task<Review> RejectAsync(Casefile file, Caller caller, RejectVersionRequest asked)
    {
        var version = await GetAsync(file, caller, asked.Name);
        if (IsRepeated(version, caller, ReviewState.Rejected))
        {
            return version;
        }

        MustBeDecidable(version, caller, asked.Etag);
        version.Decision = caller.Explains(asked.Comment, "the reason for the rejection");
        version.OpenRequests = 0;
        version.State = ReviewState.Rejected;
        await StoredVersions.SaveAsync(file.Session, version);
        await file.AnnounceAsync(new AuditEvent { Kind = EventKind.Rejected, Act = version.Decision, Assessment = version.Name });
        return version;
    }

    private static Task<Review> GetAsync(Casefile file, Caller caller, string name)
    {
        caller.MustVerify(file.Project);
        return StoredVersions.GetAsync(file.Session, name);
    }

    private static bool IsRepeated(Review version, Caller caller, ReviewState outcome) =>
        version.State == outcome && version.Decision.Subject == caller.Subject;

    private static void MustBeDecidable(Review version, Caller caller, string etag)
    {
        Etags.Check(etag, version.Etag, version.Name);
        Obstacles.Refuse(Obstacles.ToReview(version));
        if (caller.Subject == version.Recommendation?.Subject || caller.Subject == version.Submission.Subject)
        {
            throw SamePerson("The reviewer must be somebody who neither submitted nor recommended this version.");
        }
    }

    private static RpcException SamePerson(string message) => Refusals.Of(StatusCode.PermissionDenied, "SAME_PERSON", message);
}
