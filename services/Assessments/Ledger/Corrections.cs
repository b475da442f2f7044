using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Sites;
using Grpc.Core;

namespace Cdm.Assessments.Ledger;

/// <summary>
/// Puts a mistake right by a new entry. None issues a unit: more tonnes take a reversal, a new version and a new review.
/// </summary>
internal static class Corrections
{
    private const int LongestRequestId = 128;

    public static async Task<LedgerEntry> CancelAsync(Casefile file, Caller caller, CancelUnitsRequest asked, Registrar registrar)
    {
        var (issuance, entries, act) = await BeginAsync(file, caller, asked.Name, asked.Comment);
        if (await RepeatedAsync(file.Session, issuance, asked) is { } first)
        {
            return first;
        }

        var held = Serials.Held(issuance, entries);
        if (held.Count == 0)
        {
            throw Obstacles.Refusal(Obstacles.Of("NO_UNITS", $"{issuance.Name} has no units left to cancel."));
        }

        var block = held.Find(block => block.Vintage == VintageOf(asked, issuance)) ?? throw Refusals.Invalid(
            "vintage", $"Expected a vintage that has units left: {string.Join(", ", held.Select(block => block.Vintage))}.");
        if (asked.Tco2E < 1 || asked.Tco2E > block.Count)
        {
            throw Refusals.Invalid(
                "tco2e", $"Expected 1 to {block.Count:N0}, the units that are left of vintage {block.Vintage}.");
        }

        var ledger = await LockedLedger.OpenAsync(file);
        return await ledger.CorrectAsync(
            EntryKind.Cancellation, issuance, [Serials.EndOf(block, asked.Tco2E)], act, registrar, asked.RequestId);
    }

    public static async Task<LedgerEntry> ReverseAsync(
        Casefile file, Caller caller, ReverseIssuanceRequest asked, Registrar registrar)
    {
        var (issuance, entries, act) = await BeginAsync(file, caller, asked.Name, asked.Comment);
        var reversals = entries.Where(entry => entry.Kind == EntryKind.Reversal).ToDictionary(entry => entry.Corrects);
        if (reversals.TryGetValue(issuance.Name, out var first))
        {
            return first;
        }

        var standing = entries.FindAll(entry => entry.Kind == EntryKind.Issuance && !reversals.ContainsKey(entry.Name));
        if (standing[^1].Name != issuance.Name)
        {
            throw Obstacles.Refusal(Obstacles.Of("NOT_THE_LAST_ISSUANCE",
                $"Later periods rest on {issuance.Name}. Reverse {standing[^1].Name} first, or cancel units instead."));
        }

        var ledger = await LockedLedger.OpenAsync(file);
        var reversal = await ledger.CorrectAsync(EntryKind.Reversal, issuance, Serials.Held(issuance, entries), act, registrar);
        await UndoAsync(file, issuance);
        await FallBackAsync(file, standing.SkipLast(1).LastOrDefault());
        return reversal;
    }

    /// <summary>Frees a reversed issuance's days and its site, and marks its version.</summary>
    public static async Task UndoAsync(Casefile file, LedgerEntry issuance)
    {
        await CreditedDays.FreeAsync(file.Session, issuance);
        await SiteIndex.RemoveAsync(file.Session, Entries.NumberOf(issuance.Name));
        var version = await StoredVersions.GetAsync(file.Session, issuance.Assessment);
        version.State = ReviewState.Reversed;
        await StoredVersions.SaveAsync(file.Session, version);
    }

    private static async Task<(LedgerEntry Issuance, List<LedgerEntry> Entries, Act Act)> BeginAsync(
        Casefile file, Caller caller, string name, string comment)
    {
        // The registry must be able to mend what a verifying organisation got wrong.
        if (!caller.Is(Roles.Admin))
        {
            caller.MustVerify(file.Project);
        }

        var act = caller.Explains(comment, "what the mistake was");
        var issuance = await Entries.VisibleAsync(file.Session, caller, name);
        return issuance.Kind == EntryKind.Issuance
            ? (issuance, await Entries.OfAsync(file.Session, file.Row), act)
            : throw Obstacles.Refusal(
                Obstacles.Of("NOT_AN_ISSUANCE", $"{issuance.Name} is itself a correction, of {issuance.Corrects}."));
    }

    private static int VintageOf(CancelUnitsRequest asked, LedgerEntry issuance) =>
        asked.Vintage == 0 && issuance.Blocks is [var only] ? only.Vintage : asked.Vintage;

    private static async Task<LedgerEntry?> RepeatedAsync(Session session, LedgerEntry issuance, CancelUnitsRequest asked)
    {
        if (asked.RequestId.Length > LongestRequestId || asked.RequestId.Any(char.IsControl))
        {
            throw Refusals.Invalid("request_id", $"Expected at most {LongestRequestId} printable characters.");
        }

        var body = await session.FindAsync<byte[]>(
            "SELECT body FROM entries WHERE version = @id AND request_id = @RequestId",
            new { id = AssessmentRow.IdOf(issuance.Assessment), asked.RequestId });
        var first = body is null ? null : LedgerEntry.Parser.ParseFrom(body);
        return first is null || (first.Tco2E == -asked.Tco2E && first.Blocks[0].Vintage == VintageOf(asked, issuance))
            ? first
            : throw Refusals.Of(
                StatusCode.AlreadyExists, "REQUEST_ID_REUSED", $"That request id has cancelled other units, in {first.Name}.");
    }

    /// <summary>Makes a project rest on this issuance, or on none.</summary>
    public static async Task FallBackAsync(Casefile file, LedgerEntry? last)
    {
        file.Row.LastIssuance = last is null ? null : Entries.NumberOf(last.Name);
        file.Project.CreditedThrough = last?.Period.End;
        if (last is not null)
        {
            var parts = await Parts.ReadAsync(file.Session, AssessmentRow.IdOf(last.Assessment), Parts.Facts);
            Versions.Describe(file.Project, parts.Get<Dossier>(Parts.Facts).Project);
        }
    }
}
