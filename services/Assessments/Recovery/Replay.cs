using Cdm.Assessments.Bundles;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Sites;
using Cdm.Assessments.Submissions;

namespace Cdm.Assessments.Recovery;

/// <summary>
/// Puts back what a restore from a backup has lost, from a record that this registry signed. Nothing is calculated or decided
/// again. A record's numbers are used up in a transaction of their own, so they stay used even if the rest is refused.
/// </summary>
internal sealed class Replay(Database database, Registrar registrar, MethodologyCache methodologies)
{
    public async Task<ReplayRecordResponse> RunAsync(byte[] record, CancellationToken cancel)
    {
        var ours = (await database.ReadAsync(registrar.PublicKeysAsync, cancel)).ConvertAll(key => key.Id);
        if (SignedEntry.IsStatement(record))
        {
            var signed = Checked(() => SignedEntry.Of(record, trusted: []));
            MustBeOurs(signed.Key);
            return await RunAsync(signed, cancel);
        }

        MustBeOurs(Checked(() => SealedZip.SealerOf(record)).Id);
        return await RunAsync(Checked(() => SealedBundle.Open(record, trusted: [])), cancel);

        void MustBeOurs(string key)
        {
            if (!ours.Contains(key))
            {
                throw Refusals.Invalid("content", $"It was signed by the key {key}, which this registry does not know. "
                    + "If the key is its own, start the server with it in CDM_SIGNING_KEY.");
            }
        }
    }

    private static T Checked<T>(Func<T> open)
    {
        try
        {
            return open();
        }
        catch (InvalidDataException fault)
        {
            throw Refusals.Invalid("content", $"It does not verify. {fault.Message}");
        }
    }

    private async Task<ReplayRecordResponse> RunAsync(SealedBundle record, CancellationToken cancel)
    {
        var log = record.Bundle.Log;
        var entries = log.Select(happened => happened.Entry).OfType<LedgerEntry>().ToList();
        await database.WriteAsync(session => MissingEntries.NoteAsync(session, entries), cancel);

        var version = new LostVersion(record);
        var row = version.Row;
        var site = SiteRow.Of(row, record.Bundle.Dossier, (await methodologies.GetAsync(cancel)).Methodologies);
        var firstVersion = AssessmentRow.IdOf(log.First(happened => happened.Kind == EventKind.Submitted).Assessment);
        return await database.WriteAsync(async session =>
        {
            await version.KeepFilesAsync(session);
            return await Casefile.RegisterAsync(session, row.Organisation, row.ProjectId, firstVersion, async file =>
            {
                await LostEntries.LockAsync(session, entries);
                var lost = await LostEvents.MergeAsync(file, log);
                var wasLost = await version.RestoreAsync(file, site);
                await LostReviews.RepeatAsync(file, lost);
                return new ReplayRecordResponse
                {
                    Assessment = wasLost ? row.Name : "",
                    Events = lost.Count,
                    Entries = { await LostEntries.BookAsync(file, record, registrar) },
                };
            });
        }, cancel);
    }

    // An issuance's statement lacks the carryover and the files, so it can only use up its numbers.
    private async Task<ReplayRecordResponse> RunAsync(SignedEntry record, CancellationToken cancel)
    {
        var entry = record.Entry;
        await database.WriteAsync(session => MissingEntries.NoteAsync(session, [entry]), cancel);
        return await database.WriteAsync(async session =>
        {
            if (record.Statement is not CorrectionStatement correction || !await LostEntries.CanCorrectAsync(session, entry))
            {
                await LostEntries.LockAsync(session, [entry]);
                return new ReplayRecordResponse();
            }

            return await Casefile.OpenAsync(session, caller: null, ProjectKey.OfEntry(entry.Corrects), async file =>
            {
                await LostEntries.LockAsync(session, [entry]);
                var lost = await LostEvents.MergeAsync(file, [LostEvents.Of(correction, file.Row)]);
                var booked = await LostEntries.BookAsync(file, record, registrar);
                return new ReplayRecordResponse { Events = lost.Count, Entries = { booked } };
            });
        }, cancel);
    }
}
