using Cdm.Assessments.Bundles;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Sites;
using Cdm.Assessments.Submissions;

namespace Cdm.Assessments.Ledger;

/// <summary>Works out what an approval needs of a version's readings, which are too long to read under a lock.</summary>
internal sealed class Groundwork(Database database, MethodologyCache methodologies)
{
    /// <summary>Readies a version to be compared with every credited site, and to be signed for.</summary>
    public async Task LayAsync(Caller caller, string name, CancellationToken cancel)
    {
        var row = await database.ReadAsync(session => StoredAssessments.VisibleAsync(session, caller, name), cancel);
        if (row.State == AssessmentState.Succeeded)
        {
            await KeepAsync(row, cancel);
            await IndexAllAsync(cancel);
        }
    }

    /// <summary>Adds the issuances that an earlier release booked to the index of sites. An approval adds its own.</summary>
    public async Task IndexAllAsync(CancellationToken cancel)
    {
        while (await database.ReadAsync(NextToIndexAsync, cancel) is { } issuance)
        {
            var number = Entries.NumberOf(issuance.Name);
            var id = AssessmentRow.IdOf(issuance.Assessment);
            var row = await database.ReadAsync(session => StoredAssessments.FindAsync(session, id), cancel);
            await KeepAsync(row ?? throw new InvalidDataException($"{issuance.Name} has no assessment."), cancel);
            await database.WriteAsync(async session =>
            {
                await Counters.LockAsync(session, Counters.Entry);
                if ((await StoredVersions.GetAsync(session, issuance.Assessment)).State == ReviewState.Approved)
                {
                    await SiteIndex.AddAsync(session, id, number);
                }

                await Counters.RaiseAsync(session, Counters.Indexed, number);
            }, cancel);
        }
    }

    private static async Task<LedgerEntry?> NextToIndexAsync(Session session)
    {
        var body = await session.FindAsync<byte[]>(
            "SELECT body FROM entries WHERE number > @indexed AND kind = @issuance ORDER BY number LIMIT 1",
            new { indexed = await Counters.ReadAsync(session, Counters.Indexed), issuance = (int)EntryKind.Issuance });
        return body is null ? null : LedgerEntry.Parser.ParseFrom(body);
    }

    private async Task KeepAsync(AssessmentRow row, CancellationToken cancel)
    {
        if (await database.ReadAsync(session => SiteIndex.FindAsync(session, row.Id), cancel) is not null)
        {
            return;
        }

        var dossier = await StoredAssessments.DossierAsync(database, row.Id, cancel);
        var site = SiteRow.Of(row, dossier, (await methodologies.GetAsync(cancel)).Methodologies);
        using var inputs = Spool.Of(SignedInputs.BytesOf(dossier));
        await database.WriteAsync(async session =>
        {
            await Blobs.PutAsync(session, inputs);
            await SiteIndex.KeepAsync(session, site);
        }, cancel);
    }
}
