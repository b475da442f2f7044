using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Assessments.Recovery;

/// <summary>
/// The table <c>missing_entries</c>. Entries are numbered without gaps, so one signed record shows that every earlier entry
/// existed. Until those are back nobody knows which days they credited, and the ledger books nothing new.
/// </summary>
internal static class MissingEntries
{
    /// <summary>Uses up the numbers and serial numbers of signed entries, and lists those that the ledger lacks.</summary>
    public static async Task NoteAsync(Session session, IEnumerable<LedgerEntry> signed)
    {
        await Counters.LockAsync(session, Counters.Entry);
        foreach (var entry in signed)
        {
            var number = Entries.NumberOf(entry.Name);
            if (await Entries.FindAsync(session, number) is { } booked && AreOne(booked, entry))
            {
                continue;
            }

            await session.ExecuteAsync(
                """
                WITH RECURSIVE skipped (number) AS (
                    SELECT last + 1 FROM counters WHERE name = 'entry' AND last + 1 < @number
                    UNION ALL SELECT number + 1 FROM skipped WHERE number + 1 < @number
                )
                INSERT INTO missing_entries (number) SELECT number FROM skipped
                """,
                new { number });
            await session.ExecuteAsync(
                """
                INSERT INTO missing_entries (number, project_id) VALUES (@number, @credited)
                ON CONFLICT (number) DO UPDATE SET project_id = @credited
                """,
                new { number, credited = entry.Kind == EntryKind.Issuance ? entry.ProjectId : "" });
            await Counters.RaiseAsync(session, Counters.Entry, number);
            await Counters.RaiseAsync(session, Counters.Serial, entry.Blocks.Select(block => block.Last).DefaultIfEmpty().Max());
        }
    }

    /// <summary>Whether two records of one number tell of one act, and not of two that were each given that number.</summary>
    public static bool AreOne(LedgerEntry one, LedgerEntry other) =>
        one.Kind == other.Kind && one.Assessment == other.Assessment && one.Act.Equals(other.Act);

    public static Task RemoveAsync(Session session, LedgerEntry found) =>
        session.ExecuteAsync("DELETE FROM missing_entries WHERE number = @number", new { number = Entries.NumberOf(found.Name) });

    public static async Task<ListMissingEntriesResponse> ListAsync(Session session)
    {
        var rows = await session.QueryAsync<(long Number, string ProjectId, byte[]? Waiver)>(
            "SELECT number, project_id, waiver FROM missing_entries ORDER BY number");
        var entries = rows.Select(row => new MissingEntry
        {
            Entry = Entries.NameOf(row.Number),
            ProjectId = row.ProjectId,
            Waiver = row.Waiver is null ? null : Act.Parser.ParseFrom(row.Waiver),
        });
        return new ListMissingEntriesResponse { Entries = { entries } };
    }

    public static async Task<ListMissingEntriesResponse> WaiveAsync(Session session, Act waiver)
    {
        await session.ExecuteAsync(
            "UPDATE missing_entries SET waiver = @waiver WHERE waiver IS NULL", new { waiver = waiver.ToByteArray() });
        return await ListAsync(session);
    }

    /// <summary>Refuses any new entry while the ledger is not known to be whole.</summary>
    public static async Task RefuseEntryAsync(Session session, Registrar registrar)
    {
        if (registrar.IsPaused)
        {
            throw Obstacles.Refusal(Obstacles.Of("LEDGER_PAUSED", "The operator has paused the ledger. Try again later."));
        }

        if (await session.FindAsync<long?>("SELECT MIN(number) FROM missing_entries WHERE waiver IS NULL") is { } first)
        {
            throw Incomplete($"{Entries.NameOf(first)} was lost in a restore from a backup. An admin must replay it first.");
        }
    }

    /// <summary>No waiver lets a project go on without its own last issuance, or without its registration.</summary>
    public static async Task RefuseIssuanceAsync(Casefile file, Registrar registrar)
    {
        await RefuseEntryAsync(file.Session, registrar);
        var lost = await file.Session.FindAsync<long?>(
            "SELECT MIN(number) FROM missing_entries WHERE project_id = @ProjectId AND number > @last",
            new { file.Project.ProjectId, last = file.Row.LastIssuance ?? 0 });
        if (lost is { } number)
        {
            throw Incomplete($"This project's id was credited in {Entries.NameOf(number)}, which was lost in a restore from a "
                + "backup. An admin must replay its bundle first.");
        }

        if (await LostRegistrationAsync(file) is { } version)
        {
            throw Incomplete($"This project's facts were fixed by {version}, which was lost in a restore from a backup. "
                + "An admin must replay its bundle first.");
        }
    }

    // Without it, the next approval would be free to fix other facts.
    private static async Task<string?> LostRegistrationAsync(Casefile file)
    {
        var decided = await StoredVersions.InStatesAsync(
            file.Session, file.Row, ReviewState.Approved, ReviewState.Registered, ReviewState.Reversed);
        var registrations = await file.Session.QueryAsync<string>(
            "SELECT record FROM audit_events WHERE project = @Id AND kind = 'EVENT_KIND_REGISTERED'", new { file.Row.Id });
        return registrations.Select(record => Chain.Read(record).Assessment)
            .Concat(decided.Select(version => version.Registration?.Assessment).OfType<string>())
            .Except(decided.Select(version => version.Name))
            .FirstOrDefault();
    }

    private static RpcException Incomplete(string message) => Obstacles.Refusal(Obstacles.Of("LEDGER_INCOMPLETE", message));
}
