using Cdm.Assessments.Sites;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;

namespace Cdm.Assessments.Reviews;

/// <summary>The rules of approval. Each names what is in the way, and what would clear it.</summary>
internal static class Obstacles
{
    // A refusal travels in trailers, which must stay short.
    private const int MostNamed = 20;

    public static Obstacle Of(string code, string message) => new() { Code = code, Message = message };

    /// <summary>FAILED_PRECONDITION, with a line of the message and a violation for each obstacle.</summary>
    public static RpcException Refusal(params IReadOnlyList<Obstacle> obstacles) => new Google.Rpc.Status
    {
        Code = (int)StatusCode.FailedPrecondition,
        Message = string.Join('\n', obstacles.Select(obstacle => obstacle.Message)),
        Details =
        {
            Any.Pack(new ErrorInfo { Domain = "cdm", Reason = obstacles[0].Code }),
            Any.Pack(new PreconditionFailure { Violations = { obstacles.Select(ViolationOf) } }),
        },
    }.ToRpcException();

    public static void Refuse(IEnumerable<Obstacle> obstacles)
    {
        if (obstacles.ToList() is [_, ..] found)
        {
            throw Refusal(found);
        }
    }

    /// <summary>What keeps anybody from acting on a version.</summary>
    public static IEnumerable<Obstacle> ToReview(Review version) => version.State switch
    {
        ReviewState.Assessing => [Of("NOT_ASSESSED", "The assessment is not finished. Wait for it.")],
        ReviewState.Failed => [Of("NOT_ASSESSED", "The assessment failed. Retry it, or submit the period again.")],
        ReviewState.Superseded =>
            [Of("SUPERSEDED", $"This is not the latest version: {version.SupersededBy} has taken its place.")],
        ReviewState.Approved => [Of("ALREADY_DECIDED", $"This version is already approved, as {version.Entry}.")],
        ReviewState.Rejected => [Of("ALREADY_DECIDED", "This version was rejected. Submit the period again.")],
        ReviewState.Reversed => [Of("ALREADY_DECIDED", "This version's issuance was reversed. Submit the period again.")],
        _ => [],
    };

    /// <summary>A verifier may recommend whatever needs no more from the submitter or from the verifier.</summary>
    public static List<Obstacle> ToRecommendation(Standing standing) =>
        !standing.Version.IsUnderReview() ? [.. ToReview(standing.Version)]
        : standing.Version.Basis == Basis.Estimate ? [Of("NOT_MONITORED", "An estimate is never approved.")]
        : [.. InTheCalendar(standing.Version), .. InTheVersion(standing), .. InTheProject(standing), .. InTheLedger(standing)];

    public static List<Obstacle> ToApproval(Standing standing) =>
        standing.Version.IsUnderReview() && standing.Version.Basis != Basis.Estimate
            ? [.. ToRecommendation(standing), .. ForTheReviewer(standing)]
            : ToRecommendation(standing);

    /// <summary>Nobody can have monitored a day that was yet to come.</summary>
    public static IEnumerable<Obstacle> InTheCalendar(Review version)
    {
        if (version is { Basis: Basis.Monitored, Period: { } period }
            && !Days.AreOver(period, version.Submission.Time.ToDateTime()))
        {
            yield return Of("PERIOD_NOT_OVER", $"The period's last day, {Interval.DayOf(period.End):yyyy-MM-dd}, was not over "
                + "when it was submitted. Submit only days that have passed.");
        }
    }

    private static PreconditionFailure.Types.Violation ViolationOf(Obstacle obstacle) =>
        new() { Type = obstacle.Code, Description = obstacle.Message };

    private static IEnumerable<Obstacle> InTheVersion(Standing standing)
    {
        var version = standing.Version;
        if (version.Basis != Basis.Monitored)
        {
            yield return Of("NOT_MONITORED", "The project states no basis. Submit it with basis: monitored.");
        }

        if (version.Verdict != Verdict.Eligible)
        {
            var verdict = version.Verdict == Verdict.NotEligible ? "not eligible" : "evidence missing";
            yield return Of("NOT_ELIGIBLE", $"The verdict is \"{verdict}\". Its findings say what would change that.");
        }

        if (standing.Requests.Where(request => Requests.IsDue(request, version)).ToList() is [_, ..] due)
        {
            var labels = string.Join(", ", due.Take(MostNamed).Select(request => request.Label));
            yield return Of(
                "OPEN_REQUESTS", $"A verifier has yet to close {labels}{(due.Count > MostNamed ? " and more" : "")}.");
        }

        if (standing.Others.FirstOrDefault(other => other.MayReplace(version)) is { } later)
        {
            yield return Of("LATER_VERSION_PENDING", $"{later.Name} may take this version's place. Wait for its assessment.");
        }
    }

    private static IEnumerable<Obstacle> InTheProject(Standing standing)
    {
        var project = standing.Project;
        if (project.VerifyingOrganisation.Length == 0)
        {
            yield return Of("NO_VERIFIER", "The project has no verifying organisation. An admin must assign one.");
        }

        if (standing.IdIsTaken)
        {
            yield return Of("PROJECT_ID_TAKEN", $"Another organisation has been credited under the id {project.ProjectId}. "
                + "If this is another project, submit it under another id.");
        }

        if (project.CreditedThrough is null)
        {
            yield break;
        }

        if (standing.Version.Methodology != project.Methodology)
        {
            yield return Of("METHODOLOGY_CHANGED", $"The project is credited under {project.Methodology}, and must keep to it.");
        }

        if (!Continues(project.CreditingPeriod, standing.Crediting))
        {
            yield return Of("CREDITING_PERIOD_CHANGED", "The crediting period is neither the approved one, which starts on "
                + $"{Interval.DayOf(project.CreditingPeriod.Start):yyyy-MM-dd}, nor its renewal. State it as it was approved.");
        }
    }

    private static IEnumerable<Obstacle> InTheLedger(Standing standing)
    {
        if (standing is { Project.CreditedThrough: { } through, Version.Period: { } period }
            && Days.NumberOf(period.Start) <= Days.NumberOf(through))
        {
            yield return Of("ALREADY_CREDITED", $"The project is credited through {Interval.DayOf(through):yyyy-MM-dd}. "
                + "Submit a period that starts after that day, or have a reviewer reverse the issuances in the way.");
        }
        else if (standing.CarryoverHolds == false)
        {
            yield return Of("CARRYOVER_CHANGED", "An approval or a reversal has since changed what is carried into this period. "
                + $"Make a new version with: cdm review recalculate {standing.Version.Name}");
        }
    }

    private static IEnumerable<Obstacle> ForTheReviewer(Standing standing)
    {
        // Approving past an earlier period would forfeit its tonnes, or escape its deficit.
        var monitored = standing.Others.Where(other => other.Basis == Basis.Monitored);
        if (monitored.FirstOrDefault(other => Days.Overlap(other.Period, standing.Skipped)) is { } earlier)
        {
            yield return Of("EARLIER_PERIOD_PENDING", $"{earlier.Name} is for earlier days. Approve or reject it first.");
        }

        foreach (var obstacle in SameSite.ObstaclesOf(standing.SimilarSites))
        {
            yield return obstacle;
        }

        if (standing.Version.Recommendation is null)
        {
            yield return Of("NOT_RECOMMENDED", "No verifier has recommended this version.");
        }
    }

    private static bool Continues(CreditingPeriod approved, CreditingPeriod? stated) =>
        approved.Equals(stated)
        || (approved is { Renewable: true, HasYears: true } && stated is { Renewable: true, Start: not null }
            && stated.Renewals == approved.Renewals + 1
            && Interval.DayOf(stated.Start) == Interval.DayOf(approved.Start).AddYears(approved.Years));
}
