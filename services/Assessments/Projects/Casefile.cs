using Cdm.Assessments.Audit;
using Google.Protobuf;

namespace Cdm.Assessments.Projects;

/// <summary>
/// One project, locked until its transaction ends. All that changes a project goes through here, so what an action has read
/// still holds when it writes, on any number of instances.
/// </summary>
internal sealed class Casefile
{
    private Casefile(Session session, ProjectRow row) => (Session, Row) = (session, row);

    public Session Session { get; }

    public ProjectRow Row { get; }

    public RegisteredProject Project => Row.Project;

    /// <summary>
    /// Opens the project that a resource belongs to, if the caller may see it. The server's own work has no caller.
    /// </summary>
    public static async Task<T> OpenAsync<T>(Session session, Caller? caller, ProjectKey key, Func<Casefile, Task<T>> change) =>
        await session.FindAsync<ProjectRow>($"SELECT * FROM projects WHERE id = {key.Sql}{session.ForUpdate}", new { key.Value })
            is { } row && caller?.Sees(row.Project) != false
            ? await ChangeAsync(session, row, change)
            : throw Refusals.NotFound(key.Name);

    /// <summary>Opens a submitter's project, and registers it if this is its first submission.</summary>
    public static async Task<T> RegisterAsync<T>(
        Session session, string organisation, string projectId, string version, Func<Casefile, Task<T>> change)
    {
        var id = ProjectRow.IdOf(organisation, projectId);
        var project = new RegisteredProject
        {
            Name = ProjectRow.Prefix + id,
            ProjectId = projectId,
            Organisation = organisation,
            CreateTime = Duties.Now,
            Etag = Etags.After(""),
        };

        // The update changes nothing, but it takes the lock and returns the row.
        var rows = await session.QueryAsync<ProjectRow>(
            """
            INSERT INTO projects (id, organisation, project_id, verifier, first_version, body)
            VALUES (@id, @organisation, @projectId, '', @version, @body)
            ON CONFLICT (id) DO UPDATE SET versions = projects.versions
            RETURNING *
            """,
            new { id, organisation, projectId, version, body = project.ToByteArray() });
        return await ChangeAsync(session, rows[0], change);
    }

    /// <summary>Adds an action to the project's audit log. One with no act is the server's own.</summary>
    public async Task<AuditEvent> RecordAsync(AuditEvent happened)
    {
        happened.Project = Project.Name;
        happened.Act ??= new Act { Time = Duties.Now };
        var linked = Chain.Link(happened, Row.LogLength, Row.LogHead);
        await AppendAsync(linked);
        return linked;
    }

    /// <summary>Stores an event that is linked to the head of the log.</summary>
    public Task AppendAsync(AuditEvent linked)
    {
        Row.LogLength = linked.Sequence;
        Row.LogHead = linked.Hash;
        return Session.ExecuteAsync(
            "INSERT INTO audit_events (project, sequence, record) VALUES (@Id, @Sequence, @Record)",
            new { Row.Id, linked.Sequence, linked.Record });
    }

    /// <summary>Records a person's step in a review, and tells the bus.</summary>
    public async Task<AuditEvent> AnnounceAsync(AuditEvent happened)
    {
        var linked = await RecordAsync(happened);
        Session.Publish(new ReviewChanged { Event = linked });
        return linked;
    }

    private static async Task<T> ChangeAsync<T>(Session session, ProjectRow row, Func<Casefile, Task<T>> change)
    {
        var result = await change(new Casefile(session, row));
        await session.ExecuteAsync(
            """
            UPDATE projects SET verifier = @verifier, versions = @Versions, requests = @Requests, log_length = @LogLength,
                log_head = @LogHead, last_issuance = @LastIssuance, body = @body
            WHERE id = @Id
            """,
            new
            {
                row.Id,
                verifier = row.Project.VerifyingOrganisation,
                row.Versions,
                row.Requests,
                row.LogLength,
                row.LogHead,
                row.LastIssuance,
                body = row.Project.ToByteArray(),
            });
        return result;
    }
}
