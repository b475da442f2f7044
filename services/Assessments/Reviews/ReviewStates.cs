namespace Cdm.Assessments.Reviews;

internal static class ReviewStates
{
    /// <summary>The states of a version that is assessed, and neither decided nor superseded.</summary>
    public static readonly ReviewState[] UnderReview =
        [ReviewState.InReview, ReviewState.AwaitingAnswer, ReviewState.Recommended];

    /// <summary>The states of a version that may yet be approved.</summary>
    public static readonly ReviewState[] Open = [ReviewState.Assessing, ReviewState.Failed, .. UnderReview];

    public static bool IsOpen(this Review version) => Open.Contains(version.State);

    public static bool IsUnderReview(this Review version) => UnderReview.Contains(version.State);

    /// <summary>
    /// It is later, and for some of the same days. Until it is assessed, one that states no period may be for any.
    /// A first try that named no days or no basis gives way to the next.
    /// </summary>
    public static bool MayReplace(this Review version, Review earlier) =>
        version.Version > earlier.Version
        && (version.Basis == earlier.Basis || earlier.Basis == Basis.Unspecified)
        && (version is { State: ReviewState.Assessing, Period: null }
            || earlier.Period is null
            || Days.Overlap(version.Period, earlier.Period));

    /// <summary>Whose turn it is, for a version under review.</summary>
    public static ReviewState Of(Review version, IReadOnlyCollection<ReviewRequest> due) =>
        due.Any(request => request.State == RequestState.Open) ? ReviewState.AwaitingAnswer
        : version.Recommendation is null ? ReviewState.InReview
        : ReviewState.Recommended;
}
