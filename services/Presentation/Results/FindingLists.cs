namespace Cdm.Presentation.Results;

/// <summary>Which findings go in which list, so that every output sorts them alike.</summary>
public static class FindingLists
{
    /// <summary>The most findings that a list has on a first screen.</summary>
    public const int ShownFirst = 3;

    public static bool BarsCredits(this Finding finding) => finding.Outcome is Outcome.NotMet or Outcome.EvidenceMissing;

    /// <summary>A finding that bars credits is shown as that, even if it is also a reservation.</summary>
    public static bool IsOnlyReservation(this Finding finding) => finding.Reservation && !finding.BarsCredits();

    /// <summary>What bars the credits: the conditions that fail, and then what is missing, the largest stake first.</summary>
    public static List<Finding> Obstacles(this Assessment assessment) =>
    [
        .. assessment.Findings.Where(BarsCredits)
            .OrderBy(finding => finding.Outcome)
            .ThenByDescending(finding => finding.StakeTco2E),
    ];

    /// <summary>
    /// Release 1.0.0 looked for no reservations and struck no balances, so its empty lists say nothing. Its results are the
    /// only ones without an edition's summary.
    /// </summary>
    public static bool PredatesReservations(this Assessment assessment) =>
        assessment.Verdict != Verdict.Unspecified && assessment.EditionSummary is null;

    /// <summary>
    /// The reservations in their order, each with its place among the findings. One that stands for several findings, such as
    /// one for each year, is replaced by them.
    /// </summary>
    public static IEnumerable<(int? Place, Finding Finding)> ReservationsInFull(this Assessment assessment)
    {
        var behind = assessment.Findings.Index()
            .Where(one => one.Item.Reservation)
            .ToLookup(one => (one.Item.Code, one.Item.Subject), one => (Place: (int?)one.Index, Finding: one.Item));
        foreach (var reservation in assessment.Reservations)
        {
            var parts = behind[(reservation.Code, reservation.Subject)].ToList();
            if (parts.Count <= 1)
            {
                yield return (parts.FirstOrDefault().Place, reservation);
                continue;
            }

            foreach (var part in parts)
            {
                yield return part;
            }
        }
    }
}
