using Cdm.Assessments.Projects;
using Google.Protobuf;

namespace Cdm.Assessments.Reviews;

/// <summary>
/// The table <c>versions</c>. A stored review has neither its requests nor its obstacles, which are worked out.
/// So are its reservations and its registration, until it is approved.
/// </summary>
internal static class StoredVersions
{
    private static readonly string AssessedForItsDays = $"""
        SELECT body FROM versions WHERE project = @project AND basis = @basis AND first_day <= @last AND last_day >= @first
        AND (SELECT a.state FROM assessments a WHERE a.id = versions.id) = {(int)AssessmentState.Succeeded}
        """;

    public static async Task<Review> GetAsync(Session session, string name) =>
        await FindAsync(session, "SELECT body FROM versions WHERE id = @id", new { id = AssessmentRow.IdOf(name) })
            ?? throw Refusals.NotFound(name);

    public static async Task<List<Review>> InStatesAsync(Session session, ProjectRow project, params ReviewState[] states) =>
        (await session.QueryAsync<byte[]>(
            $"SELECT body FROM versions WHERE project = @Id AND state IN ({ListOf(states)}) ORDER BY number", new { project.Id }))
        .ConvertAll(Review.Parser.ParseFrom);

    /// <summary>The result of a version that has been assessed.</summary>
    public static async Task<Assessment> ResultAsync(Session session, string name, bool withTrace = false)
    {
        var row = await StoredAssessments.FindAsync(session, AssessmentRow.IdOf(name)) ?? throw Refusals.NotFound(name);
        return await StoredAssessments.ConclusionAsync(session, row, withTrace);
    }

    /// <summary>A project's assessed versions for any of some days, on the same basis as one of them.</summary>
    public static async Task<List<Review>> AssessedForAsync(Session session, Review version, Period days) =>
        (await session.QueryAsync<byte[]>(AssessedForItsDays, ValuesOf(new Review(version) { Period = days })))
        .ConvertAll(Review.Parser.ParseFrom);

    /// <summary>The first assessed version after this one for any of its days, that has not been withdrawn.</summary>
    public static Task<Review?> NextAsync(Session session, Review version) =>
        NeighbourAsync(session, version, $"number > @number AND state <> {(int)ReviewState.Withdrawn}", "number");

    /// <summary>The last assessed version before this one for any of its days.</summary>
    public static Task<Review?> PreviousAsync(Session session, Review version) =>
        NeighbourAsync(session, version, "number < @number", "number DESC");

    /// <summary>Writes a version, with a new etag.</summary>
    public static Task SaveAsync(Session session, Review version)
    {
        version.Etag = Etags.After(version.Etag);
        version.UpdateTime = Duties.Now;
        return session.ExecuteAsync(
            """
            INSERT INTO versions (id, project, number, state, basis, first_day, last_day, assignee, body)
            VALUES (@id, @project, @number, @state, @basis, @first, @last, @assignee, @body)
            ON CONFLICT (id) DO UPDATE SET state = @state, first_day = @first, last_day = @last,
                assignee = @assignee, body = @body
            """,
            ValuesOf(version));
    }

    /// <summary>States as SQL. They are numbers, so nothing else can slip in.</summary>
    public static string ListOf(IEnumerable<ReviewState> states) => string.Join(", ", states.Select(state => (int)state));

    private static async Task<Review?> NeighbourAsync(Session session, Review version, string side, string order) =>
        version.Period is null
            ? null
            : await FindAsync(session, $"{AssessedForItsDays} AND {side} ORDER BY {order} LIMIT 1", ValuesOf(version));

    private static async Task<Review?> FindAsync(Session session, string sql, object values) =>
        await session.FindAsync<byte[]>(sql, values) is { } body ? Review.Parser.ParseFrom(body) : null;

    private static object ValuesOf(Review version) => new
    {
        id = AssessmentRow.IdOf(version.Name),
        project = ProjectRow.IdOf(version.Project),
        number = version.Version,
        state = (int)version.State,
        basis = (int)version.Basis,
        first = version.Period is null ? (int?)null : Days.NumberOf(version.Period.Start),
        last = version.Period is null ? (int?)null : Days.NumberOf(version.Period.End),
        assignee = version.Assignee,
        body = version.ToByteArray(),
    };
}
