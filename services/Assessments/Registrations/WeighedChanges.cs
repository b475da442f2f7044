using Google.Protobuf;

namespace Cdm.Assessments.Registrations;

/// <summary>The table <c>weighed_changes</c>.</summary>
internal static class WeighedChanges
{
    /// <summary>Null unless these very differences were weighed. A later release may let other fields vary.</summary>
    public static async Task<RegistrationChange?> FindAsync(
        Session session, string version, string registered, IReadOnlyList<Difference> differences)
    {
        var body = await session.FindAsync<byte[]>(
            "SELECT body FROM weighed_changes WHERE version = @version AND registered = @registered",
            new { version = AssessmentRow.IdOf(version), registered = AssessmentRow.IdOf(registered) });
        var change = body is null ? null : RegistrationChange.Parser.ParseFrom(body);
        var paths = differences.Select(difference => difference.Fact.Path);
        return change is not null && change.Facts.Select(fact => fact.Path).SequenceEqual(paths) ? change : null;
    }

    public static Task SaveAsync(Session session, string version, RegistrationChange change) => session.ExecuteAsync(
        """
        INSERT INTO weighed_changes (version, registered, body) VALUES (@version, @registered, @body)
        ON CONFLICT (version, registered) DO UPDATE SET body = @body
        """,
        new
        {
            version = AssessmentRow.IdOf(version),
            registered = AssessmentRow.IdOf(change.Registered),
            body = change.ToByteArray(),
        });
}
