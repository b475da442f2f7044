using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Projects;

/// <summary>Gives a project to a verifying organisation.</summary>
internal static class Assignment
{
    public static async Task<RegisteredProject> AssignAsync(Casefile file, Caller caller, AssignVerifierRequest request)
    {
        var organisation = request.VerifyingOrganisation.Trim();
        if (!Caller.IsName(organisation) || organisation == file.Project.Organisation)
        {
            throw Refusals.Invalid(
                "verifying_organisation", "Expected the name of an organisation other than the project's own.");
        }

        Etags.Check(request.Etag, file.Project.Etag, file.Project.Name);
        if (organisation != file.Project.VerifyingOrganisation)
        {
            await file.AnnounceAsync(await HandOverAsync(file, organisation, caller.Says()));
        }

        return file.Project;
    }

    /// <summary>A project with no verifying organisation gets the deployment's default, if there is one.</summary>
    public static async Task DefaultAsync(Casefile file, string organisation)
    {
        if (file.Project.VerifyingOrganisation.Length == 0 && organisation.Length > 0)
        {
            await file.RecordAsync(await HandOverAsync(file, organisation, act: null));
        }
    }

    private static async Task<AuditEvent> HandOverAsync(Casefile file, string organisation, Act? act)
    {
        file.Project.VerifyingOrganisation = organisation;
        file.Project.Etag = Etags.After(file.Project.Etag);
        if (file.Row.Versions > 0)
        {
            await file.Session.ExecuteAsync(
                "UPDATE assessments SET verifier = @organisation WHERE id IN (SELECT id FROM versions WHERE project = @Id)",
                new { organisation, file.Row.Id });

            foreach (var version in await StoredVersions.InStatesAsync(file.Session, file.Row, ReviewStates.Open))
            {
                await TakeOverAsync(file, version);
            }
        }

        return new AuditEvent { Kind = EventKind.VerifierAssigned, Act = act, VerifyingOrganisation = organisation };
    }

    private static async Task TakeOverAsync(Casefile file, Review version)
    {
        if (version is { Recommendation: null, Assignee: "" })
        {
            return;
        }

        // The new organisation's reviewer must not approve on the old one's word.
        if (version.Recommendation is not null)
        {
            await Versions.WithdrawRecommendationAsync(file, version);
        }

        version.Assignee = "";
        await StoredVersions.SaveAsync(file.Session, version);
    }
}
