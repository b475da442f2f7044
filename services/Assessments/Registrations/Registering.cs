using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Registrations;

/// <summary>Records what a reviewer's approval fixes.</summary>
internal static class Registering
{
    public static async Task FixAsync(Casefile file, Standing approved)
    {
        var version = approved.Version;
        var conformity = approved.Conformity!;
        version.Registration = conformity.Outcome;
        version.Change = conformity.Change;
        if (conformity.NeedsApprovedChange)
        {
            await AnnounceAsync(file, EventKind.ChangeApproved, version);
        }

        if (version.Basis == Basis.Estimate)
        {
            file.Project.RegisteredEstimate = version.Name;
            if (file.Row.LastIssuance is null)
            {
                Versions.Describe(file.Project, approved.Result!.Project);
            }

            await AnnounceAsync(file, EventKind.Registered, version);
        }

        if (conformity.Change is not null)
        {
            // Whoever is looking at another version was shown how it differs from the facts before these.
            await Versions.RecountAsync(file, [.. approved.Requests], other => other.Name != version.Name);
        }
    }

    private static Task<AuditEvent> AnnounceAsync(Casefile file, EventKind kind, Review version) => file.AnnounceAsync(
        new AuditEvent { Kind = kind, Act = version.Decision, Assessment = version.Name, Registration = version.Registration });
}
