namespace Cdm.Assessments.Projects;

/// <summary>Pages of the projects that a caller may see, the newest first.</summary>
internal static class ProjectList
{
    /// <param name="onlyInLedger">Leave out the projects that have no entry.</param>
    public static async Task<(List<ProjectRow> Rows, string Next)> PageAsync(
        Session session, Caller caller, Paging page, string projectId, bool onlyInLedger = false)
    {
        var rows = await session.QueryAsync<ProjectRow>(
            $"""
            SELECT * FROM projects p WHERE {caller.SeesRowsOf("p")}
            {(projectId.Length > 0 ? "AND project_id = @projectId" : "")}
            {(page.After is null ? "" : "AND first_version < @After")}
            {(onlyInLedger ? "AND id IN (SELECT project FROM entries)" : "")}
            ORDER BY first_version DESC LIMIT @Limit
            """,
            new { caller.Organisation, projectId = Paging.Plain(projectId, "project_id"), page.After, page.Limit });
        return page.Of(rows, row => row.FirstVersion);
    }
}
