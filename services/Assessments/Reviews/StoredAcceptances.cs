using Cdm.Assessments.Projects;
using Google.Protobuf;

namespace Cdm.Assessments.Reviews;

/// <summary>A verifier's acceptance of one reservation, on one version.</summary>
/// <param name="Version">The version's name, <c>assessments/{assessment}</c>.</param>
internal sealed record Acceptance(string Version, Grounds Grounds, Act Act);

/// <summary>The table <c>acceptances</c>.</summary>
internal static class StoredAcceptances
{
    /// <summary>The key under which a reservation's acceptances are found.</summary>
    public static string KeyOf(Reservation reservation) => Grounds.HashOf(reservation.Id);

    /// <summary>Those given on a version and on earlier ones, by their reservation's key, the newest first.</summary>
    public static async Task<ILookup<string, Acceptance>> UpToAsync(Session session, Review version)
    {
        var rows = await session.QueryAsync<Row>(
            """
            SELECT a.* FROM acceptances a JOIN versions v ON v.id = a.version
            WHERE v.project = @project AND v.number <= @Version ORDER BY v.number DESC
            """,
            new { project = ProjectRow.IdOf(version.Project), version.Version });
        return rows.ToLookup(row => row.Reservation, row => new Acceptance(
            AssessmentRow.Prefix + row.Version,
            new Grounds(row.Grounds, row.Documents.Split(' ', StringSplitOptions.RemoveEmptyEntries), row.DailyStake),
            Act.Parser.ParseFrom(row.Act)));
    }

    public static Task SaveAsync(Session session, Reservation reservation, Acceptance acceptance) => session.ExecuteAsync(
        """
        INSERT INTO acceptances (version, reservation, grounds, documents, daily_stake, act)
        VALUES (@Version, @Reservation, @Grounds, @Documents, @DailyStake, @Act)
        ON CONFLICT (version, reservation) DO UPDATE SET grounds = @Grounds, daily_stake = @DailyStake, act = @Act
        """,
        new Row
        {
            Version = AssessmentRow.IdOf(acceptance.Version),
            Reservation = KeyOf(reservation),
            Grounds = acceptance.Grounds.Digest,
            Documents = string.Join(' ', acceptance.Grounds.Documents),
            DailyStake = acceptance.Grounds.DailyStake,
            Act = acceptance.Act.ToByteArray(),
        });

    /// <summary>Ends a project's acceptances of a reservation on these grounds. The audit log keeps them.</summary>
    public static Task EndAsync(Casefile file, Reservation reservation, Grounds grounds) => file.Session.ExecuteAsync(
        """
        DELETE FROM acceptances WHERE reservation = @key AND grounds = @Digest
            AND version IN (SELECT id FROM versions WHERE project = @Id)
        """,
        new { key = KeyOf(reservation), grounds.Digest, file.Row.Id });

    private sealed class Row
    {
        public required string Version { get; init; }

        public required string Reservation { get; init; }

        public required string Grounds { get; init; }

        public required string Documents { get; init; }

        public required double DailyStake { get; init; }

        public required byte[] Act { get; init; }
    }
}
