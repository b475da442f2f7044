using System.Globalization;
using Cdm.Assessments.Projects;
using Google.Protobuf;

namespace Cdm.Assessments.Reviews;

/// <summary>The table <c>requests</c>.</summary>
internal static class StoredRequests
{
    public static string NameOf(RegisteredProject project, int number) => $"{project.Name}/requests/{number}";

    /// <summary>The project within a request's name.</summary>
    public static string ProjectOf(string name) => Parse(name).Project;

    public static async Task<List<ReviewRequest>> OfAsync(Session session, ProjectRow project) => project.Requests == 0 ? [] :
        (await session.QueryAsync<byte[]>("SELECT body FROM requests WHERE project = @Id ORDER BY number", new { project.Id }))
        .ConvertAll(ReviewRequest.Parser.ParseFrom);

    public static async Task<ReviewRequest> GetAsync(Session session, string name)
    {
        var (project, number) = Parse(name);
        var body = await session.FindAsync<byte[]>(
            "SELECT body FROM requests WHERE project = @id AND number = @number", new { id = ProjectRow.IdOf(project), number });
        return ReviewRequest.Parser.ParseFrom(body ?? throw Refusals.NotFound(name));
    }

    /// <summary>Writes a request, with a new etag.</summary>
    public static Task SaveAsync(Session session, ReviewRequest request)
    {
        var (project, number) = Parse(request.Name);
        request.Etag = Etags.After(request.Etag);
        return session.ExecuteAsync(
            """
            INSERT INTO requests (project, number, body) VALUES (@id, @number, @body)
            ON CONFLICT (project, number) DO UPDATE SET body = @body
            """,
            new { id = ProjectRow.IdOf(project), number, body = request.ToByteArray() });
    }

    private static (string Project, int Number) Parse(string name) =>
        name.Split('/') is ["projects", var project, "requests", var last]
            && int.TryParse(last, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? (ProjectRow.Prefix + project, number)
            : throw Refusals.Invalid("name", "Expected a name like projects/5f1d0c7e9b2a4d368e0f1a2b3c4d5e6f/requests/1.");
}
