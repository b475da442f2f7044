namespace Cdm.BackOffice.Web;

/// <summary>What a review's state and a user's roles call for. Assessments decides what is allowed; this decides what is shown.</summary>
internal static class Standing
{
    public static bool IsUnderReview(this Review review) =>
        review.State is ReviewState.InReview or ReviewState.AwaitingAnswer or ReviewState.Recommended;

    public static bool Verifies(this Visit visit, Review review) => visit.Acts(Roles.Verifier, review.VerifyingOrganisation);

    public static bool Decides(this Visit visit, Review review) => visit.Acts(Roles.Reviewer, review.VerifyingOrganisation);

    /// <summary>A verifier who recalculates a version becomes its submitter, so the owner is whoever does not verify it.</summary>
    public static bool Submits(this Visit visit, Review review) =>
        visit.Caller is { } caller && caller.Is(Roles.Submitter) && caller.Organisation != review.VerifyingOrganisation;

    public static bool MayRaise(this Visit visit, Review review) => review.IsUnderReview() && visit.Verifies(review);

    public static bool BarsCredits(this Finding finding) => finding.Outcome is Outcome.NotMet or Outcome.EvidenceMissing;

    public static bool NeedsAttention(this Finding finding) => finding.BarsCredits() || finding.Severity >= Severity.Warning;
}
