using System.Text;
using Cdm.Assessments.Registrations;
using Cdm.Assessments.Sites;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;

namespace Cdm.Assessments.Reviews;

/// <summary>The rules of approval. Each names what is in the way, and what would clear it.</summary>
internal static class Obstacles
{
    // A refusal travels in trailers, which must stay short.
    private const int MostNamed = 20, MostReservationsNamed = 6, LongestId = 80;

    public static Obstacle Of(string code, string message) => new() { Code = code, Message = message };

    /// <summary>Cuts a user's text to fit in a refusal.</summary>
    public static string Shorten(string text, int length)
    {
        var kept = string.Concat(text.EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Take(length));
        return kept == text ? text : $"{kept}...";
    }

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
        ReviewState.Registered => [Of("ALREADY_DECIDED", "This estimate is already registered.")],
        ReviewState.Withdrawn => [Of("WITHDRAWN", "The submitter has withdrawn this version. Submit the period again.")],
        _ => [],
    };

    /// <summary>A verifier may recommend whatever needs no more from the submitter or from the verifier.</summary>
    public static List<Obstacle> ToRecommendation(Standing standing) =>
        !standing.Version.IsUnderReview() ? [.. ToReview(standing.Version)]
        :
        [
            .. InTheCalendar(standing.Version),
            .. InTheVersion(standing),
            .. InTheReservations(standing),
            .. InTheProject(standing),
            .. RegistrationObstacles.ToRecommendation(standing),
            .. standing.Version.Basis == Basis.Estimate ? [] : InTheLedger(standing),
        ];

    public static List<Obstacle> ToApproval(Standing standing) =>
        standing.Version.IsUnderReview()
            ? [.. ToRecommendation(standing), .. RegistrationObstacles.ToApproval(standing), .. ForTheReviewer(standing)]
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
        if (version.Basis == Basis.Unspecified)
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

    private static IEnumerable<Obstacle> InTheReservations(Standing standing)
    {
        // Release 1.0.0 named no reservations, and did not look for a loss in the days that a period skips.
        if (standing.Result is { EditionSummary: null } && (standing.IsStrict || standing.Skipped is not null))
        {
            yield return Of("NOT_CHECKED", "This version was calculated by a release that did not check its inputs. "
                + $"Make a new version with: cdm review recalculate {standing.Version.Name}");
        }

        var due = standing.Reservations.Where(one => one.Acceptance is null && (standing.IsStrict || one.Required)).ToList();
        if (due.Count > 0)
        {
            var named = string.Join(", ", due.Take(MostReservationsNamed).Select(Describe));
            var more = due.Count > MostReservationsNamed ? $" and {due.Count - MostReservationsNamed} more" : "";
            yield return Of("RESERVATIONS_NOT_ACCEPTED", $"A verifier has yet to accept {named}{more}. "
                + "Accept each reservation with a reason, or raise a request on it.");
        }

        static string Describe(Reservation reservation) => Shorten(reservation.Id, LongestId)
            + (reservation.Finding.HasStakeTco2E ? FormattableString.Invariant($" ({reservation.Finding.StakeTco2E:N0} t)") : "");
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
}
