using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Sites;

namespace Cdm.Assessments.Reviews;

/// <summary>Reads where a version stands. Under the project's lock and the ledger's, the answer holds until the commit.</summary>
internal static class Standings
{
    public static async Task<Standing> ReadAsync(Session session, ProjectRow project, Review version)
    {
        var standing = new Standing(version, project.Project) { Requests = await StoredRequests.OfAsync(session, project) };
        if (!version.IsUnderReview())
        {
            return standing;
        }

        var parts = await Parts.ReadAsync(session, AssessmentRow.IdOf(version.Name), Parts.Facts, Parts.Calculation);
        var facts = parts.Get<Dossier>(Parts.Facts);
        var open = await StoredVersions.InStatesAsync(session, project, [ReviewState.Assessing, .. ReviewStates.UnderReview]);
        return standing with
        {
            Crediting = facts.Project.CreditingPeriod,
            IsSmallScale = parts.Get<CalculationResult>(Parts.Calculation).SmallScale,
            Used = facts.Carryover,
            Current = await Entries.CarryoverAsync(session, project),
            Others = open.FindAll(other => other.Name != version.Name),
            IdIsTaken = await CreditedDays.HolderAsync(session, project.Project.ProjectId) is { } holder && holder != project.Id,
            SimilarSites = await SameSite.FindAsync(session, version.Name),
        };
    }

    /// <summary>A review in full, as a caller is shown it.</summary>
    public static async Task<Review> ShowAsync(Session session, ProjectRow project, Review version)
    {
        var standing = await ReadAsync(session, project, version);
        return new Review(version)
        {
            VerifyingOrganisation = project.Project.VerifyingOrganisation,
            PreviousVersion = (await StoredVersions.PreviousAsync(session, version))?.Name ?? "",
            Requests = { Requests.Of(version, standing.Requests) },
            Obstacles = { version.State == ReviewState.Approved ? [] : Obstacles.ToApproval(standing) },
            Skipped = standing.Skipped,
        };
    }

    public static async Task<Review> ShowAsync(Session session, Caller caller, string name)
    {
        await StoredAssessments.VisibleAsync(session, caller, name);
        var version = await StoredVersions.GetAsync(session, name);
        return await ShowAsync(session, await ProjectRow.VisibleAsync(session, caller, version.Project), version);
    }
}
