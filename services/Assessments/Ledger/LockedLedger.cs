using Cdm.Assessments.Bundles;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Recovery;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Signing;
using Cdm.Assessments.Sites;
using Google.Protobuf;

namespace Cdm.Assessments.Ledger;

/// <summary>The ledger, locked for one new entry. Entries are few, so the whole registry takes turns here.</summary>
internal sealed class LockedLedger
{
    private readonly Casefile _file;
    private readonly long _number;

    private LockedLedger(Casefile file, long number)
    {
        _file = file;
        _number = number;
    }

    private Session Session => _file.Session;

    public static async Task<LockedLedger> OpenAsync(Casefile file) =>
        new(file, await Counters.LockAsync(file.Session, Counters.Entry) + 1);

    /// <summary>Credits an approved version's days, issues its units, and signs for both.</summary>
    public async Task<LedgerEntry> IssueAsync(Standing approved, Registrar registrar)
    {
        await MissingEntries.RefuseIssuanceAsync(_file, registrar);
        var version = approved.Version;
        var parts = await Parts.ReadAsync(Session, AssessmentRow.IdOf(version.Name), Parts.Conclusion, Parts.Submission);
        var assessment = parts.Get<Assessment>(Parts.Conclusion);
        var entry = Draft(EntryKind.Issuance, version.Name, version.Period, version.Decision);
        entry.Blocks.Add(Serials.Issue(assessment.Vintages, await Counters.LockAsync(Session, Counters.Serial)));
        entry.Tco2E = entry.Blocks.Sum(block => block.Count);
        entry.Skipped = approved.Skipped;
        entry.SimilarSites.Add(approved.SimilarSites);
        entry.SameReadingsAs =
            entry.SimilarSites.FirstOrDefault(site => site.Likenesses.Contains(Likeness.Readings))?.Entry ?? "";
        if (entry.Tco2E != assessment.IssuableTco2E || assessment.Carryover is null)
        {
            throw new InvalidOperationException(
                $"{version.Name} cannot be booked: its vintages do not add up, or it has no carryover.");
        }

        if (!await SignedInputs.AreStoredAsync(Session, assessment.InputsHash))
        {
            throw Obstacles.Refusal(Obstacles.Of("INPUTS_NOT_KEPT", "This version's inputs cannot be written again with the hash "
                + $"that its result gives. Make a new version with: cdm review recalculate {version.Name}"));
        }

        var statement = Statements.Of(registrar.Name, entry, version, assessment, parts.Get<Submission>(Parts.Submission));
        statement.AuditHead = (await RecordAsync(EventKind.Approved, entry)).Hash;
        entry.Statement = Jws.Sign(Jws.Statement, JsonFormatter.Default.Format(statement), registrar.Key);

        await WriteAsync(entry, assessment.Carryover, requestId: "");
        await CreditedDays.TakeAsync(Session, entry);
        await Counters.AdvanceAsync(Session, Counters.Serial, entry.Tco2E);
        await Registrar.RememberAsync(Session, registrar.Key.Public, entry);
        await SiteIndex.AddAsync(Session, AssessmentRow.IdOf(version.Name), _number);

        _file.Row.LastIssuance = _number;
        _file.Project.CreditedThrough = entry.Period.End;
        Versions.Describe(_file.Project, assessment.Project);
        return entry;
    }

    /// <summary>Books a cancellation or a reversal of some of an issuance's units.</summary>
    public async Task<LedgerEntry> CorrectAsync(
        EntryKind kind, LedgerEntry issuance, List<SerialBlock> units, Act act, Registrar registrar, string requestId = "")
    {
        await MissingEntries.RefuseEntryAsync(Session, registrar);
        var entry = Draft(kind, issuance.Assessment, issuance.Period, act);
        entry.Blocks.Add(units);
        entry.Tco2E = -units.Sum(block => block.Count);
        entry.Corrects = issuance.Name;
        var booking = await RecordAsync(kind == EntryKind.Reversal ? EventKind.Reversed : EventKind.UnitsCancelled, entry);
        var signed = await CorrectionStatements.SignAsync(Session, booking, registrar);
        await WriteAsync(signed, carryover: null, requestId);
        return signed;
    }

    private LedgerEntry Draft(EntryKind kind, string assessment, Period period, Act act) => new()
    {
        Name = Entries.NameOf(_number),
        Kind = kind,
        Project = _file.Project.Name,
        ProjectId = _file.Project.ProjectId,
        Organisation = _file.Project.Organisation,
        Assessment = assessment,
        Period = period,
        Act = act,
    };

    private Task<AuditEvent> RecordAsync(EventKind kind, LedgerEntry entry) =>
        _file.AnnounceAsync(
            new AuditEvent { Kind = kind, Act = entry.Act, Assessment = entry.Assessment, Entry = entry.Clone() });

    private async Task WriteAsync(LedgerEntry entry, Carryover? carryover, string requestId)
    {
        await Entries.AddAsync(Session, entry, carryover, requestId);
        await Counters.AdvanceAsync(Session, Counters.Entry, 1);
        _file.Project.IssuedTco2E += entry.Tco2E;
    }
}
