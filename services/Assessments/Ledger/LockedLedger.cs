using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Signing;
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
        var version = approved.Version;
        var parts = await Parts.ReadAsync(Session, AssessmentRow.IdOf(version.Name), Parts.Conclusion, Parts.Submission);
        var assessment = parts.Get<Assessment>(Parts.Conclusion);
        var entry = Draft(EntryKind.Issuance, version.Name, version.Period, version.Decision);
        entry.Blocks.Add(Serials.Issue(assessment.Vintages, await Counters.LockAsync(Session, Counters.Serial)));
        (entry.Tco2E, entry.Skipped, entry.SameReadingsAs) =
            (entry.Blocks.Sum(block => block.Count), approved.Skipped, approved.Twin ?? "");
        if (entry.Tco2E != assessment.IssuableTco2E || assessment.Carryover is null)
        {
            throw new InvalidOperationException(
                $"{version.Name} cannot be booked: its vintages do not add up, or it has no carryover.");
        }

        var statement = Statements.Of(registrar.Name, entry, assessment);
        statement.Files.Add(Versions.FilesOf(parts.Get<Submission>(Parts.Submission)));
        statement.Recommendation = version.Recommendation;
        statement.AuditHead = (await RecordAsync(EventKind.Approved, entry)).Hash;
        entry.Statement = Jws.Sign(Jws.Statement, JsonFormatter.Default.Format(statement), registrar.Key);

        await WriteAsync(entry, assessment.Carryover, requestId: "");
        await CreditedDays.TakeAsync(Session, entry);
        await Counters.AdvanceAsync(Session, Counters.Serial, entry.Tco2E);
        await Session.ExecuteAsync(
            "INSERT INTO signing_keys (x, y, first_entry) VALUES (@X, @Y, @number) ON CONFLICT DO NOTHING",
            new { registrar.Key.Public.X, registrar.Key.Public.Y, number = _number });

        (_file.Row.LastIssuance, _file.Project.CreditedThrough) = (_number, entry.Period.End);
        Versions.Describe(_file.Project, assessment.Project);
        return entry;
    }

    /// <summary>Books a cancellation or a reversal of some of an issuance's units.</summary>
    public async Task<LedgerEntry> CorrectAsync(
        EntryKind kind, LedgerEntry issuance, List<SerialBlock> units, Act act, string requestId = "")
    {
        var entry = Draft(kind, issuance.Assessment, issuance.Period, act);
        entry.Blocks.Add(units);
        (entry.Tco2E, entry.Corrects) = (-units.Sum(block => block.Count), issuance.Name);
        await RecordAsync(kind == EntryKind.Reversal ? EventKind.Reversed : EventKind.UnitsCancelled, entry);
        await WriteAsync(entry, carryover: null, requestId);
        return entry;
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
        await Session.ExecuteAsync(
            """
            INSERT INTO entries (number, project, version, kind, request_id, carryover, body)
            VALUES (@number, @project, @version, @kind, NULLIF(@requestId, ''), @carryover, @body)
            """,
            new
            {
                number = _number,
                project = _file.Row.Id,
                version = AssessmentRow.IdOf(entry.Assessment),
                kind = (int)entry.Kind,
                requestId,
                carryover = carryover?.ToByteArray(),
                body = entry.ToByteArray(),
            });
        await Session.ExecuteAsync(
            "INSERT INTO blocks (entry, vintage, first, count) VALUES (@number, @Vintage, @First, @count)",
            entry.Blocks.Select(
                block => new { number = _number, block.Vintage, block.First, count = Math.Sign(entry.Tco2E) * block.Count }));
        await Counters.AdvanceAsync(Session, Counters.Entry, 1);
        _file.Project.IssuedTco2E += entry.Tco2E;
        Session.Publish(new EntryBooked { Entry = entry });
    }
}
