namespace Cdm.Assessments.Reviews;

/// <summary>Sets a version's reservations beside what its verifiers have said of them.</summary>
internal static class ReservationList
{
    /// <summary>The same in each version, whatever the tonnes and the values.</summary>
    public static string IdOf(Finding finding) =>
        finding.Subject.Length == 0 ? finding.Code : $"{finding.Code}:{finding.Subject}";

    /// <summary>The assessment's reservations and those that only the project's record gives, the largest stake first.</summary>
    public static async Task<List<Reservation>> ReadAsync(Session session, Standing standing, Assessment result)
    {
        var version = standing.Version;
        var reservations = result.Reservations.Select(finding => new Reservation { Id = IdOf(finding), Finding = finding })
            .Concat(version.IsUnderReview() ? await RecordReservations.ReadAsync(session, standing, result) : [])
            .DistinctBy(reservation => reservation.Id)
            .OrderByDescending(reservation => reservation.Finding.StakeTco2E)
            .ToList();
        var acceptances = await StoredAcceptances.UpToAsync(session, version);
        var groundsOf = new Lazy<Task<Func<Reservation, Grounds>>>(() => GroundsReaderAsync(session, version));
        foreach (var reservation in reservations)
        {
            reservation.Requests.Add(
                from request in standing.Requests
                where request.Target?.Reservation == reservation.Id && Requests.SharesDays(request, version)
                select request.Label);

            // The new organisation's reviewer must not approve on the old one's word.
            var candidates = acceptances[StoredAcceptances.KeyOf(reservation)]
                .Where(acceptance => acceptance.Act.Organisation == standing.Project.VerifyingOrganisation).ToList();
            if (candidates.Count == 0)
            {
                continue;
            }

            var grounds = (await groundsOf.Value)(reservation);
            if (candidates.Find(acceptance => acceptance.Grounds.CarryTo(grounds)) is { } standingAcceptance)
            {
                reservation.Acceptance = standingAcceptance.Act;
                reservation.AcceptedOn = standingAcceptance.Version;
            }
        }

        return reservations;
    }

    /// <exception cref="BadInputException">The version has no such reservation.</exception>
    public static Reservation Find(IReadOnlyList<Reservation> reservations, string id, string field) =>
        reservations.FirstOrDefault(reservation => reservation.Id == id) ?? throw new BadInputException(
            field,
            reservations.Count == 0
                ? "This version has no reservations."
                : $"Expected one of: {string.Join(", ", reservations.Select(reservation => reservation.Id))}.");

    public static async Task<Grounds> GroundsAsync(Session session, Review version, Reservation reservation) =>
        (await GroundsReaderAsync(session, version))(reservation);

    // The trace is large, so it is read once for all the reservations, and only if one has been accepted.
    private static async Task<Func<Reservation, Grounds>> GroundsReaderAsync(Session session, Review version)
    {
        var result = await StoredVersions.ResultAsync(session, version.Name, withTrace: true);
        var submission = await StoredAssessments.SubmissionAsync(session, AssessmentRow.IdOf(version.Name));
        return reservation => Grounds.Of(reservation, result, submission);
    }
}
