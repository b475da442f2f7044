using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Grpc.Core;

namespace Cdm.Assessments.Registrations;

/// <summary>
/// Finds the tonnes that a version gains by differing from its registration, by having it calculated with the registered values.
/// That calls another service, so it is done before the project is locked.
/// </summary>
internal sealed partial class ChangeWeigher(
    Database database, CalculationService.CalculationServiceClient calculation, ILogger<ChangeWeigher> log)
{
    // Each field costs a calculation. Those beyond this count only in the total.
    private const int MostWeighed = 20;

    private static readonly TimeSpan LongestCalculation = TimeSpan.FromMinutes(2);

    /// <summary>If Calculation is away, the differences are still refused, and are shown without their tonnes.</summary>
    public async Task WeighAsync(string name, ServerCallContext call)
    {
        if (await database.ReadAsync(call, (session, caller) => UnweighedAsync(session, caller, name)) is not { } conformity)
        {
            return;
        }

        var cancellation = call.CancellationToken;
        var dossier = await StoredAssessments.DossierAsync(database, AssessmentRow.IdOf(name), cancellation);
        try
        {
            var change = await WeighAsync(dossier, conformity.Differences, cancellation);
            change.Registered = conformity.InForce!.Assessment;
            await database.WriteAsync(session => WeighedChanges.SaveAsync(session, name, change), cancellation);
        }
        catch (RpcException away) when (!cancellation.IsCancellationRequested)
        {
            LogNotWeighed(name, away.StatusCode);
        }
    }

    private static async Task<Conformity?> UnweighedAsync(Session session, Caller caller, string name)
    {
        await StoredAssessments.VisibleAsync(session, caller, name);
        var review = await StoredVersions.GetAsync(session, name);
        if (!review.IsUnderReview())
        {
            return null;
        }

        var project = await ProjectRow.VisibleAsync(session, caller, review.Project);
        var conformity = await Conformity.ReadAsync(session, project, review, await StoredVersions.ResultAsync(session, name));
        return conformity.Change is { } change
            && await WeighedChanges.FindAsync(session, name, change.Registered, conformity.Differences) is null
            ? conformity
            : null;
    }

    private async Task<RegistrationChange> WeighAsync(
        Dossier dossier, IReadOnlyList<Difference> differences, CancellationToken cancellation)
    {
        var change = new RegistrationChange { Facts = { differences.Select(difference => difference.Fact.Clone()) } };
        var asStated = await ReductionAsync(dossier, [], cancellation);
        if (asStated - await ReductionAsync(dossier, differences, cancellation) is { } total)
        {
            change.EffectTco2E = total;
        }

        foreach (var (fact, difference) in change.Facts.Zip(differences).Take(MostWeighed))
        {
            if (asStated - await ReductionAsync(dossier, [difference], cancellation) is { } effect)
            {
                fact.EffectTco2E = effect;
            }
        }

        return change;
    }

    /// <summary>Null if the registered values do not go with the version's other facts or with its readings.</summary>
    private async Task<double?> ReductionAsync(
        Dossier dossier, IEnumerable<Difference> restored, CancellationToken cancellation)
    {
        var facts = dossier.Project.Clone();
        foreach (var difference in restored)
        {
            difference.Restore(facts);
        }

        var request = new CalculateRequest
        {
            Dossier = new Dossier { Project = facts, Readings = { dossier.Readings }, Carryover = dossier.Carryover },
            Options = new CalculationOptions { SkipTrace = true },
        };
        try
        {
            var options = new CallOptions(deadline: DateTime.UtcNow + LongestCalculation, cancellationToken: cancellation);
            return Conclusion.ReductionOf((await calculation.CalculateAsync(request, options)).Years);
        }
        catch (RpcException refusal) when (refusal.StatusCode is StatusCode.InvalidArgument or StatusCode.ResourceExhausted)
        {
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The changes in {Assessment} could not be weighed: Calculation answered {Status}")]
    private partial void LogNotWeighed(string assessment, StatusCode status);
}
