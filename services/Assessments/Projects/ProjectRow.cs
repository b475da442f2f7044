using System.Security.Cryptography;
using System.Text;

namespace Cdm.Assessments.Projects;

/// <summary>A row of the table <c>projects</c>.</summary>
internal sealed class ProjectRow
{
    public const string Prefix = "projects/";

    public required string Id { get; init; }

    public required string FirstVersion { get; init; }

    public int Versions { get; set; }

    public int Requests { get; set; }

    public int LogLength { get; set; }

    public required string LogHead { get; set; }

    public long? LastIssuance { get; set; }

    public required byte[] Body { get; init; }

    public RegisteredProject Project => field ??= RegisteredProject.Parser.ParseFrom(Body);

    /// <summary>The same for every instance, so that first submissions that race meet in one row.</summary>
    public static string IdOf(string organisation, string projectId) =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{organisation.Length}:{organisation}{projectId}")), 0, 16);

    /// <summary>The id within a resource name.</summary>
    public static string IdOf(string name) =>
        name.Split('/') is ["projects", { Length: > 0 } id] && id.All(char.IsAsciiHexDigitLower)
            ? id
            : throw Refusals.Invalid("name", "Expected a name like projects/5f1d0c7e9b2a4d368e0f1a2b3c4d5e6f.");

    /// <summary>The row, if the caller may see it. A stranger cannot tell it from one that does not exist.</summary>
    public static async Task<ProjectRow> VisibleAsync(Session session, Caller caller, string name) =>
        await session.FindAsync<ProjectRow>("SELECT * FROM projects WHERE id = @id", new { id = IdOf(name) }) is { } row
            && caller.Sees(row.Project)
            ? row
            : throw Refusals.NotFound(name);
}
