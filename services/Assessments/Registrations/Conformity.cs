using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Registrations;

/// <summary>A version beside the registration that it is held to.</summary>
internal sealed class Conformity
{
    private readonly Assessment _version;

    private Conformity(Assessment version) => _version = version;

    /// <summary>Null until something of the project has been registered or approved.</summary>
    public Registration? InForce { get; private init; }

    public IReadOnlyList<Difference> Differences { get; private init; } = [];

    /// <summary>The differences, with their tonnes once they have been weighed. Null if there are none.</summary>
    public RegistrationChange? Change { get; private init; }

    /// <summary>A renewal reassesses the baseline, so its differences need no approval of their own.</summary>
    public bool NeedsApprovedChange => Change is { Renewal: false };

    public bool IsRenewal => Change is { Renewal: true };

    /// <summary>What will be in force once the version is approved.</summary>
    public Registration Outcome => InForce switch
    {
        null => RegistrationHistory.Of(IsEstimate ? RegistrationKind.Validation : RegistrationKind.FirstApproval, _version),
        _ when IsRenewal => RegistrationHistory.Of(RegistrationKind.Renewal, _version),
        _ when NeedsApprovedChange => Changed(InForce),
        _ when IsEstimate => RegistrationHistory.Of(RegistrationKind.Validation, _version),
        _ => InForce,
    };

    private bool IsEstimate => _version.Project.Basis == Basis.Estimate;

    public static async Task<Conformity> ReadAsync(Session session, ProjectRow project, Review review, Assessment version)
    {
        var history = await RegistrationHistory.OfAsync(session, project);
        if (RegistrationHistory.InForce(history, version.Project.CreditingPeriod) is not { } inForce)
        {
            return new Conformity(version);
        }

        var differences = DifferencesOf(inForce, await StoredVersions.ResultAsync(session, inForce.Assessment), version);
        if (differences.Count == 0)
        {
            return new Conformity(version) { InForce = inForce };
        }

        var change = await WeighedChanges.FindAsync(session, version.Name, inForce.Assessment, differences)
            ?? new RegistrationChange { Registered = inForce.Assessment, Facts = { differences.Select(one => one.Fact) } };
        change.Renewal = version.Project.CreditingPeriod.Renews(inForce.CreditingPeriod);

        // A recommendation covers the change that the verifier saw, and no other.
        change.Recommended = review is { Recommendation: not null, Change.Recommended: true }
            && review.Change.Registered == inForce.Assessment;
        return new Conformity(version) { InForce = inForce, Differences = differences, Change = change };
    }

    /// <summary>A version's facts, without the edition and the estimate, which are compared by what they come to.</summary>
    public static Project FactsToCompare(Assessment version)
    {
        var facts = new Project(version.Project) { Edition = "" };
        facts.MonitoringPlan?.RegisteredEstimate = null;
        return facts;
    }

    private static List<Difference> DifferencesOf(Registration registration, Assessment registered, Assessment version)
    {
        // Another methodology's facts have no counterparts, and its readings would not fit the registered one.
        if (registered.Methodology != version.Methodology)
        {
            var methodology = new ChangedFact { Path = "methodology", Registered = registered.Edition, Stated = version.Edition };
            return [new Difference(methodology, project => project.ClearMethodology())];
        }

        var differences = FixedFacts.Differences(FactsToCompare(registered), FactsToCompare(version));
        if (registered.Edition != version.Edition)
        {
            var edition = new ChangedFact { Path = "edition", Registered = registered.Edition, Stated = version.Edition };
            differences.Insert(0, new Difference(edition, project => project.Edition = registered.EditionSummary?.Version ?? ""));
        }

        if (Forecasts.DifferenceOf(registration, version) is { } estimate)
        {
            // No equation reads the estimate, so there is nothing to put back.
            differences.Add(new Difference(estimate, _ => { }));
        }

        return differences;
    }

    private Registration Changed(Registration before)
    {
        var changed = RegistrationHistory.Of(RegistrationKind.Change, _version);
        if (!IsEstimate && before.HasEstimateTco2E && Differences.All(difference => difference.Fact.Path != Forecasts.Path))
        {
            changed.EstimateTco2E = before.EstimateTco2E;
            changed.YearlyEstimatesTco2E.Add(before.YearlyEstimatesTco2E);
        }

        return changed;
    }
}
