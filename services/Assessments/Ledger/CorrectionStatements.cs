using Cdm.Assessments.Audit;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Signing;
using Google.Protobuf;

namespace Cdm.Assessments.Ledger;

/// <summary>Signs for cancellations and reversals.</summary>
internal static class CorrectionStatements
{
    /// <summary>The entry that an event has booked, with its statement.</summary>
    public static async Task<LedgerEntry> SignAsync(Session session, AuditEvent booking, Registrar registrar)
    {
        var statement = new CorrectionStatement
        {
            Registry = registrar.Name,
            Entry = booking.Entry,
            AuditHead = booking.FirstHash(),
        };
        var signed = Jws.Sign(Jws.Correction, JsonFormatter.Default.Format(statement), registrar.Key);
        await Registrar.RememberAsync(session, registrar.Key.Public, booking.Entry);
        return new LedgerEntry(booking.Entry) { Statement = signed };
    }

    /// <summary>Release 1.0.0 signed no corrections, and an entry never changes. So those are signed on demand.</summary>
    public static async Task<LedgerEntry> WithStatementAsync(
        Database database, LedgerEntry entry, Registrar registrar, CancellationToken cancel)
    {
        if (entry.Statement.Length > 0 || registrar.PublicKey is null)
        {
            return entry;
        }

        return await database.WriteAsync(
            session => Casefile.OpenAsync(session, caller: null, ProjectKey.OfEntry(entry.Name), async file =>
            {
                var log = await Chain.OfAsync(session, file.Row);
                return await SignAsync(session, log.Single(happened => happened.Entry?.Name == entry.Name), registrar);
            }),
            cancel);
    }
}
