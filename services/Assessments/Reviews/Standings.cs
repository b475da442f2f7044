using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Registrations;
using Cdm.Assessments.Sites;

namespace Cdm.Assessments.Reviews;

/// <summary>Reads where a version stands. Under the project's lock and the ledger's, the answer holds until the commit.</summary>
internal static class Standings
{
    public static async Task<Standing> ReadAsync(Session session, ProjectRow project, Review version)
    {
        var standing = new Standing(version, project.Project) { Requests = await StoredRequests.OfAsync(session, project) };
        if (version.Verdict == Verdict.Unspecified || version.State is ReviewState.Approved or ReviewState.Registered
            or ReviewState.Reversed)
        {
            // Either it has no result, or its approval has kept the reservations as they then stood.
            return standing with { Reservations = version.Reservations };
        }

        var result = await StoredVersions.ResultAsync(session, version.Name);
        if (version.IsUnderReview())
        {
            standing = await BesideTheLedgerAsync(session, project, standing) with
            {
                Result = result,
                Conformity = await Conformity.ReadAsync(session, project, version, result),
            };
        }

        return standing with { Reservations = await ReservationList.ReadAsync(session, standing, result) };
    }

    /// <summary>A review in full, as a caller is shown it.</summary>
    public static async Task<Review> ShowAsync(Session session, ProjectRow project, Review version, bool isStrict = false)
    {
        var standing = await ReadAsync(session, project, version) with { IsStrict = isStrict };
        var isApproved = version.State is ReviewState.Approved or ReviewState.Registered;
        var review = new Review(version)
        {
            VerifyingOrganisation = project.Project.VerifyingOrganisation,
            PreviousVersion = (await StoredVersions.PreviousAsync(session, version))?.Name ?? "",
            Requests = { Requests.Of(version, standing.Requests) },
            Obstacles = { isApproved ? [] : Obstacles.ToApproval(standing) },
            Skipped = standing.Skipped,
        };
        review.Reservations.Clear();
        review.Reservations.Add(standing.Reservations);
        if (standing.Conformity is { } conformity)
        {
            review.Registration = conformity.InForce;
            review.Change = conformity.Change;
        }

        return review;
    }

    public static async Task<Review> ShowAsync(Session session, Caller caller, string name, bool isStrict = false)
    {
        await StoredAssessments.VisibleAsync(session, caller, name);
        var version = await StoredVersions.GetAsync(session, name);
        return await ShowAsync(session, await ProjectRow.VisibleAsync(session, caller, version.Project), version, isStrict);
    }

    private static async Task<Standing> BesideTheLedgerAsync(Session session, ProjectRow project, Standing standing)
    {
        var version = standing.Version;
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
            SimilarSites = version.Basis == Basis.Estimate ? [] : await SameSite.FindAsync(session, version.Name),
        };
    }
}
