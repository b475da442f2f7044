namespace Cdm.BackOffice.Web;

/// <summary>One of the tabs of a submitted version.</summary>
public abstract class VersionView : View
{
    private protected Assessment Assessment { get; private set; } = new();

    private protected Review Review { get; private set; } = new();

    private protected virtual bool NeedsTrace => false;

    /// <summary>The address of the version's first tab.</summary>
    private protected string Home => $"/{Review.Name}";

    private protected sealed override async Task LoadAsync()
    {
        // In this order, a finished assessment never meets a review that is still waiting for it.
        Assessment = await Api.Assessments.GetAssessmentAsync(new() { Name = Visit.Resource, SkipTrace = !NeedsTrace });
        Review = await Api.Reviews.GetReviewAsync(new() { Name = Visit.Resource, Strict = true });
        if (Assessment.State == AssessmentState.Succeeded)
        {
            await LoadTabAsync();
        }
    }

    /// <summary>Fetches whatever else the tab shows. Until there is a result, every tab shows the progress instead.</summary>
    private protected virtual Task LoadTabAsync() => Task.CompletedTask;

    private protected async Task<Submission> SubmissionAsync() =>
        await Api.Assessments.GetSubmissionAsync(new() { Name = Review.Name });
}
