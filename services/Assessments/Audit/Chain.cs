using System.Security.Cryptography;
using System.Text;
using Cdm.Assessments.Projects;
using Google.Protobuf;

namespace Cdm.Assessments.Audit;

/// <summary>
/// A project's audit log as a chain of hashes. Each project has its own, so projects never wait for one another, and a
/// bundle can hold a whole chain without showing another organisation's work.
/// </summary>
internal static class Chain
{
    // A later version may add fields, and what is hashed is the text.
    private static readonly JsonParser Parser = new(JsonParser.Settings.Default.WithIgnoreUnknownFields(true));

    /// <summary>The event that follows the head of a chain. An empty chain has the sequence 0 and no hash.</summary>
    public static AuditEvent Link(AuditEvent happened, int headSequence, string headHash) =>
        Sealed(new AuditEvent(happened) { Sequence = headSequence + 1, PreviousHash = headHash }, record: null);

    public static AuditEvent Read(string record) => Sealed(Parser.Parse<AuditEvent>(record), record);

    /// <summary>The hash that an event was first recorded and signed under, even if a replay has since moved it.</summary>
    public static string FirstHash(this AuditEvent happened) =>
        happened.OriginalHash.Length > 0 ? happened.OriginalHash : happened.Hash;

    /// <summary>A project's log, as far as its row knows it.</summary>
    public static async Task<List<AuditEvent>> OfAsync(Session session, ProjectRow project)
    {
        var records = await session.QueryAsync<string>(
            "SELECT record FROM audit_events WHERE project = @Id AND sequence <= @LogLength ORDER BY sequence",
            new { project.Id, project.LogLength });
        return records.ConvertAll(Read);
    }

    /// <summary>The place, from 1, of the first event that does not follow from those before it. Null if all do.</summary>
    public static int? FirstBreak(IReadOnlyList<AuditEvent> log)
    {
        for (var i = 0; i < log.Count; i++)
        {
            if (log[i].Sequence != i + 1 || log[i].PreviousHash != (i == 0 ? "" : log[i - 1].Hash))
            {
                return i + 1;
            }
        }

        return null;
    }

    private static AuditEvent Sealed(AuditEvent happened, string? record)
    {
        happened.Record = record ?? JsonFormatter.Default.Format(happened);
        happened.Hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(happened.Record)));
        return happened;
    }
}
