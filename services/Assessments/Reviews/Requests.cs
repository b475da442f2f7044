using System.Globalization;

namespace Cdm.Assessments.Reviews;

/// <summary>
/// Says which of a project's requests bear on a version. A request follows its days, not its version, so it cannot be shed by
/// resubmitting, by splitting the period, or by having the version rejected.
/// </summary>
internal static class Requests
{
    public static string LabelOf(RequestKind kind, int number) => kind switch
    {
        RequestKind.CorrectiveAction => $"CAR-{number}",
        RequestKind.Clarification => $"CL-{number}",
        _ => $"FAR-{number}",
    };

    /// <summary>It must be closed before the version is approved.</summary>
    public static bool IsDue(ReviewRequest request, Review version) =>
        request.State != RequestState.Closed
        && (request.Kind == RequestKind.ForwardAction ? ComesBackIn(request, version) : SharesDays(request, version));

    public static bool SharesDays(ReviewRequest request, Review version) =>
        request.Assessment == version.Name
        || (request.Basis == version.Basis && Days.Overlap(request.Period, version.Period));

    /// <summary>The requests that a version's review shows, with those that are due marked.</summary>
    public static IEnumerable<ReviewRequest> Of(Review version, IEnumerable<ReviewRequest> requests) =>
        from request in requests
        where SharesDays(request, version) || (ComesBackIn(request, version) && !WasClosedBefore(request, version))
        select new ReviewRequest(request) { Due = version.IsUnderReview() && IsDue(request, version) };

    /// <summary>The target with its summary, which keeps it readable in later versions, whose numbering differs.</summary>
    /// <exception cref="BadInputException">The assessment has no such finding or node.</exception>
    public static RequestTarget? Describe(
        RequestTarget? target, Assessment assessment, IReadOnlyList<Reservation> reservations) =>
        target switch
        {
            { HasFinding: true } => OfFinding(At(assessment.Findings, target.Finding, "finding"), target.Finding),
            { HasNode: true } =>
                new() { Node = target.Node, Summary = Summary(At(assessment.Trace?.Nodes ?? [], target.Node, "node")) },
            { Reservation.Length: > 0 } =>
                OfReservation(ReservationList.Find(reservations, target.Reservation, "target.reservation"), assessment),
            _ => null,
        };

    private static RequestTarget OfFinding(Finding finding, int place) => new()
    {
        Finding = place,
        Summary = Summary(finding),
        Reservation = finding.Reservation ? ReservationList.IdOf(finding) : "",
    };

    // A reservation that follows from the project's record has no place among the assessment's findings.
    private static RequestTarget OfReservation(Reservation reservation, Assessment assessment)
    {
        var place = assessment.Findings.ToList().FindIndex(finding =>
            finding.Message == reservation.Finding.Message && ReservationList.IdOf(finding) == reservation.Id);
        return place >= 0
            ? OfFinding(assessment.Findings[place], place)
            : new RequestTarget { Reservation = reservation.Id, Summary = Summary(reservation.Finding) };
    }

    // What a verifier leaves open on an estimate is for the first monitored period.
    private static bool ComesBackIn(ReviewRequest request, Review version) =>
        request.Kind == RequestKind.ForwardAction && version is { Basis: Basis.Monitored, Period: not null }
        && (request.Basis == Basis.Estimate || (request.Period is not null && Days.Precede(request.Period, version.Period)));

    private static bool WasClosedBefore(ReviewRequest request, Review version) =>
        request.Closing is { } closing && closing.Time < version.Submission.Time;

    private static T At<T>(IList<T> items, int place, string field) =>
        place >= 0 && place < items.Count
            ? items[place]
            : throw new BadInputException($"target.{field}", $"Expected a place from 0 to {items.Count - 1}, not {place}.");

    private static string Summary(Finding finding) => $"{finding.Code}: {finding.Message}";

    private static string Summary(TraceNode node)
    {
        var name = node.Symbol.Length > 0 ? SeriesCheck.NameOf(node.Symbol, node.Qualifier) : node.Operation.ToString();
        var days = node.Period is null ? "" : $" ({Interval.Of(node.Period)})";
        var value = node.HasValue ? node.Value.ToString("G9", CultureInfo.InvariantCulture) : "?";
        return $"{name}{days} = {value} {node.Unit}".TrimEnd();
    }
}
