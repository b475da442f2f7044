using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Registrations;

/// <summary>
/// What a project has been held to. It is read from the versions that stand approved or registered, so a reversal frees
/// what its approval had fixed.
/// </summary>
internal static class RegistrationHistory
{
    /// <summary>The oldest first.</summary>
    public static async Task<List<Registration>> OfAsync(Session session, ProjectRow project)
    {
        List<Registration> history = [];
        var decided = await StoredVersions.InStatesAsync(session, project, ReviewState.Approved, ReviewState.Registered);
        foreach (var version in decided.OrderBy(version => version.Decision.Time))
        {
            if (version.Registration?.Assessment == version.Name)
            {
                history.Add(version.Registration);
            }
            else if (!history.Exists(earlier => Covers(earlier, version)))
            {
                history.Add(await StandInAsync(session, version, isFirst: history.Count == 0));
            }
        }

        return history;
    }

    /// <summary>The last for a crediting period or, if that has none yet, the last for the latest period.</summary>
    public static Registration? InForce(List<Registration> history, CreditingPeriod? crediting) =>
        history.FindLast(registration => registration.CreditingPeriod.Renewals == crediting?.Renewals)
        ?? history.OrderBy(registration => registration.CreditingPeriod.Renewals).LastOrDefault();

    /// <summary>The registration that a version's own facts would make.</summary>
    public static Registration Of(RegistrationKind kind, Assessment version)
    {
        var registration = new Registration
        {
            Kind = kind,
            Assessment = version.Name,
            Methodology = version.Methodology,
            Edition = version.Edition,
            CreditingPeriod = version.Project.CreditingPeriod,
        };
        Forecasts.Record(registration, version);
        return registration;
    }

    public static async Task<ListRegistrationsResponse> ListAsync(Session session, Caller caller, string project)
    {
        var history = await OfAsync(session, await ProjectRow.VisibleAsync(session, caller, project));
        foreach (var registration in history)
        {
            var version = await StoredVersions.ResultAsync(session, registration.Assessment);
            registration.Facts.Add(FixedFacts.Of(Conformity.FactsToCompare(version)));
        }

        return new ListRegistrationsResponse { Registrations = { history } };
    }

    /// <summary>
    /// The first approval in a crediting period stands in for a registration that is not there. Release 1.0.0 recorded none, and
    /// a restore from backup may bring back an issuance without the estimate that it was held to.
    /// </summary>
    private static async Task<Registration> StandInAsync(Session session, Review approved, bool isFirst)
    {
        var kind = isFirst ? RegistrationKind.FirstApproval : RegistrationKind.Renewal;
        return approved.Registration is { } lost
            ? new Registration(lost) { Kind = kind, Assessment = approved.Name }
            : Of(kind, await StoredVersions.ResultAsync(session, approved.Name));
    }

    private static bool Covers(Registration registration, Review version) =>
        Renewals.DaysOf(registration.CreditingPeriod).Contains(Interval.DayOf(version.Period.Start));
}
