namespace Cdm.Assessments.Reviews;

internal static class ReviewStates
{
    /// <summary>The states of a version that is assessed, and neither decided nor superseded.</summary>
    public static readonly ReviewState[] UnderReview =
        [ReviewState.InReview, ReviewState.AwaitingAnswer, ReviewState.Recommended];

    public static bool IsUnderReview(this Review version) => UnderReview.Contains(version.State);

    /// <summary>
    /// It is later, and for some of the same days. Until it is assessed, one that states no period may be for any.
    /// </summary>
    public static bool MayReplace(this Review version, Review earlier) =>
        version.Version > earlier.Version && version.Basis == earlier.Basis
        && (version is { State: ReviewState.Assessing, Period: null } || Days.Overlap(version.Period, earlier.Period));

    /// <summary>Whose turn it is, for a version under review.</summary>
    public static ReviewState Of(Review version, IReadOnlyCollection<ReviewRequest> due) =>
        due.Any(request => request.State == RequestState.Open) ? ReviewState.AwaitingAnswer
        : version.Recommendation is null ? ReviewState.InReview
        : ReviewState.Recommended;
}
