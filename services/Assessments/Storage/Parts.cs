using Dapper;
using Google.Protobuf;

namespace Cdm.Assessments.Storage;

/// <summary>The larger things that belong to one assessment. Each kind is written once.</summary>
internal sealed class Parts(Dictionary<string, byte[]> packed)
{
    /// <summary>A <see cref="V1.Submission"/>.</summary>
    public const string Submission = "submission";

    /// <summary>A <see cref="Dossier"/> with only the project and the carryover.</summary>
    public const string Facts = "facts";

    /// <summary>A <see cref="CalculationResult"/> without its trace.</summary>
    public const string Calculation = "calculation";

    /// <summary>A <see cref="V1.Trace"/>.</summary>
    public const string Trace = "trace";

    /// <summary>An <see cref="Assessment"/> without its name, its times and its trace.</summary>
    public const string Conclusion = "conclusion";

    /// <summary>The HTML report, in English.</summary>
    public const string Report = "report";

    public static async Task<Parts> ReadAsync(Session session, string id, params string[] kinds)
    {
        // The kinds are the constants above. Given as an array parameter, they make PostgreSQL plan the query on every call.
        var listed = string.Join(", ", kinds.Select(kind => $"'{kind}'"));
        var rows = await session.QueryAsync<(string Kind, byte[] Content)>(
            $"SELECT kind, content FROM assessment_parts WHERE assessment_id = @id AND kind IN ({listed})", new { id });
        return new(rows.ToDictionary());
    }

    public static Task WriteAsync(Session session, string id, params (string Kind, byte[] Content)[] parts)
    {
        var values = new DynamicParameters(new { id });
        foreach (var (kind, content) in parts)
        {
            values.Add(kind, Gzip.Pack(content));
        }

        var rows = string.Join(", ", parts.Select(part => $"(@id, '{part.Kind}', @{part.Kind})"));
        return session.ExecuteAsync($"INSERT INTO assessment_parts (assessment_id, kind, content) VALUES {rows}", values);
    }

    public bool Has(string kind) => packed.ContainsKey(kind);

    public byte[] Bytes(string kind) => Gzip.Unpack(packed[kind]);

    public T Get<T>(string kind)
        where T : IMessage, new()
    {
        var message = new T();
        message.MergeFrom(Bytes(kind));
        return message;
    }
}
