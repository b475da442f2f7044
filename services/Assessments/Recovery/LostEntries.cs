using Cdm.Assessments.Audit;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Sites;
using Grpc.Core;

namespace Cdm.Assessments.Recovery;

/// <summary>Books lost entries again under their own numbers, and brings their project's days and balance into line.</summary>
internal static class LostEntries
{
    /// <summary>Takes the ledger's lock, and refuses entries whose numbers or serial numbers have gone to others since.</summary>
    public static async Task LockAsync(Session session, IEnumerable<LedgerEntry> signed)
    {
        await Counters.LockAsync(session, Counters.Entry);
        foreach (var entry in signed)
        {
            if (await Entries.FindAsync(session, Entries.NumberOf(entry.Name)) is { } booked)
            {
                if (!MissingEntries.AreOne(booked, entry))
                {
                    throw Conflict($"The number of {entry.Name} has been given to another entry");
                }
            }
            else if (entry is { Kind: EntryKind.Issuance, Blocks.Count: > 0 }
                && await IssuedUnits.IssuerOfAsync(session, entry.Blocks[0].First, entry.Blocks[^1].Last) is { } other)
            {
                throw Conflict($"Serial numbers of {entry.Name} have been given to {Entries.NameOf(other)}");
            }
        }
    }

    /// <summary>Whether the issuance that a correction names is in the ledger.</summary>
    public static async Task<bool> CanCorrectAsync(Session session, LedgerEntry correction) =>
        (await Entries.FindAsync(session, Entries.NumberOf(correction.Corrects)))?.Assessment == correction.Assessment;

    /// <summary>Books a bundle's own issuance, and every correction in the log whose issuance is there.</summary>
    /// <returns>The names of the entries that were booked.</returns>
    public static async Task<List<string>> BookAsync(Casefile file, SealedBundle record, Registrar registrar)
    {
        var issuance = record.Bundle.Log.Find(happened => happened.Entry?.Name == record.Statement.Entry)?.Entry;
        List<LedgerEntry> booked = [];
        if (issuance is not null && await IsLostAsync(file.Session, issuance))
        {
            booked.Add(new LedgerEntry(issuance) { Statement = record.Bundle.Statement });
            await Entries.AddAsync(file.Session, booked[0], record.Bundle.Assessment.Carryover);
            await Registrar.RememberAsync(file.Session, record.Signer, issuance);
        }

        return await FinishAsync(file, booked, registrar);
    }

    /// <summary>Books a correction with the statement that it had.</summary>
    public static async Task<List<string>> BookAsync(Casefile file, SignedEntry record, Registrar registrar)
    {
        var correction = record.Entry;
        if (!await IsLostAsync(file.Session, correction))
        {
            return [];
        }

        await Entries.AddAsync(file.Session, correction, carryover: null);
        await Registrar.RememberAsync(file.Session, record.Signer, correction);
        return await FinishAsync(file, [correction], registrar);
    }

    // A log holds a correction without its statement, so the same content is signed again.
    private static async Task<List<string>> FinishAsync(Casefile file, List<LedgerEntry> booked, Registrar registrar)
    {
        var session = file.Session;
        foreach (var happened in await Chain.OfAsync(session, file.Row))
        {
            if (happened.Entry is { Corrects.Length: > 0 } correction
                && await IsLostAsync(session, correction) && await CanCorrectAsync(session, correction))
            {
                booked.Add(await CorrectionStatements.SignAsync(session, happened, registrar));
                await Entries.AddAsync(session, booked[^1], carryover: null);
            }
        }

        var entries = await Entries.OfAsync(session, file.Row);
        var reversed = entries.Where(entry => entry.Kind == EntryKind.Reversal).Select(entry => entry.Corrects).ToHashSet();
        var standing = entries.FindAll(entry => entry.Kind == EntryKind.Issuance && !reversed.Contains(entry.Name));
        foreach (var reversal in booked.Where(entry => entry.Kind == EntryKind.Reversal))
        {
            await Corrections.UndoAsync(file, entries.Single(entry => entry.Name == reversal.Corrects));
        }

        foreach (var issuance in booked.Where(entry => entry.Kind == EntryKind.Issuance && !reversed.Contains(entry.Name)))
        {
            await CreditAsync(file, issuance, standing);
        }

        foreach (var entry in booked)
        {
            await MissingEntries.RemoveAsync(session, entry);
        }

        await Corrections.FallBackAsync(file, standing.LastOrDefault());
        file.Project.IssuedTco2E = entries.Sum(entry => (long)entry.Tco2E);
        return booked.ConvertAll(entry => entry.Name);
    }

    private static async Task CreditAsync(Casefile file, LedgerEntry issuance, List<LedgerEntry> standing)
    {
        if (standing.Find(other => other.Name != issuance.Name && Days.Overlap(other.Period, issuance.Period)) is { } rival)
        {
            throw Conflict($"Days of {issuance.Name} have been credited in {rival.Name}");
        }

        if (await CreditedDays.HolderAsync(file.Session, issuance.ProjectId) is { } holder && holder != file.Row.Id)
        {
            throw Obstacles.Refusal(Obstacles.Of("PROJECT_ID_TAKEN", "Another organisation is credited under the id of "
                + $"{issuance.Name}. If that issuance was reversed after the backup, replay the reversal first."));
        }

        await CreditedDays.TakeAsync(file.Session, issuance);
        await SiteIndex.AddAsync(file.Session, AssessmentRow.IdOf(issuance.Assessment), Entries.NumberOf(issuance.Name));
    }

    private static async Task<bool> IsLostAsync(Session session, LedgerEntry entry) =>
        await Entries.FindAsync(session, Entries.NumberOf(entry.Name)) is null;

    public static RpcException Conflict(string what) => Obstacles.Refusal(Obstacles.Of(
        "REPLAY_CONFLICT", $"{what} since the restore. Restore the backup again with CDM_LEDGER=paused, replay every record, "
            + "and have registries withdraw what was issued in between."));
}
