using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Reviews;

/// <summary>A verifier accepts a reservation with a reason, and may reopen it by raising a request on it.</summary>
internal static class Acceptances
{
    public static async Task<Review> AcceptAsync(Casefile file, Caller caller, AcceptReservationRequest asked)
    {
        caller.MustVerify(file.Project);
        var act = caller.Explains(asked.Comment, "the reason for accepting the reservation");
        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        Obstacles.Refuse(Obstacles.ToReview(version));
        var standing = await Standings.ReadAsync(file.Session, file.Row, version);
        var reservation = ReservationList.Find(standing.Reservations, asked.Reservation, "reservation");
        if (reservation.Acceptance is { } first && first.Subject == act.Subject && first.Comment == act.Comment)
        {
            return version;
        }

        Etags.Check(asked.Etag, version.Etag, version.Name);
        var grounds = await ReservationList.GroundsAsync(file.Session, version, reservation);
        await StoredAcceptances.SaveAsync(file.Session, reservation, new Acceptance(version.Name, grounds, act));
        await StoredVersions.SaveAsync(file.Session, version);
        await file.AnnounceAsync(new AuditEvent
        {
            Kind = EventKind.ReservationAccepted,
            Act = act,
            Assessment = version.Name,
            Reservation = new Reservation(ForTheRecord(reservation)) { Acceptance = null, AcceptedOn = "" },
        });
        return version;
    }

    /// <summary>What has been questioned must be accepted anew, once the answer is in.</summary>
    public static async Task ReopenAsync(Casefile file, Review version, Reservation reservation) =>
        await StoredAcceptances.EndAsync(
            file, reservation, await ReservationList.GroundsAsync(file.Session, version, reservation));

    /// <summary>For the audit log and the statement, which are in English and need no forms for translating.</summary>
    public static Reservation ForTheRecord(Reservation reservation)
    {
        var plain = reservation.Clone();
        plain.Finding.MessagePhrase = null;
        plain.Finding.RemedyPhrase = null;
        plain.Finding.Premises.Clear();
        return plain;
    }
}
