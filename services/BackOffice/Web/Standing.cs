using Cdm.Presentation.Results;

namespace Cdm.BackOffice.Web;

/// <summary>
/// What a review's state and a user's roles call for. Assessments decides what is allowed; this decides what is shown.
/// </summary>
internal static class Standing
{
    public static readonly ReviewState[] UnderReview =
        [ReviewState.InReview, ReviewState.AwaitingAnswer, ReviewState.Recommended];

    /// <summary>The states of a version that may yet be approved.</summary>
    public static readonly ReviewState[] Open = [ReviewState.Assessing, ReviewState.Failed, .. UnderReview];

    public static bool IsOpen(this Review review) => Open.Contains(review.State);

    public static bool IsUnderReview(this Review review) => UnderReview.Contains(review.State);

    public static bool Verifies(this Visit visit, Review review) => visit.Acts(Roles.Verifier, review.VerifyingOrganisation);

    public static bool Decides(this Visit visit, Review review) => visit.Acts(Roles.Reviewer, review.VerifyingOrganisation);

    /// <summary>Of those who see a version, a submitter who is not with its verifier is with its owner.</summary>
    public static bool Submits(this Visit visit, Review review) =>
        visit.Caller is { } caller && caller.Is(Roles.Submitter) && caller.Organisation != review.VerifyingOrganisation;

    public static bool MayRaise(this Visit visit, Review review) => review.IsUnderReview() && visit.Verifies(review);

    public static bool NeedsAttention(this Finding finding) =>
        finding.BarsCredits() || finding.Reservation || finding.Severity >= Severity.Warning;

    /// <summary>It needs attention, but neither bars credits nor is a reservation, which have lists of their own.</summary>
    public static bool IsPlainWarning(this Finding finding) =>
        finding.NeedsAttention() && !finding.BarsCredits() && !finding.Reservation;
}
