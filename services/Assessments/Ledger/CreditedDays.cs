using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Ledger;

/// <summary>The table <c>credited_days</c>, which has a row for each day of each issuance that has not been reversed.</summary>
internal static class CreditedDays
{
    public static Task TakeAsync(Session session, LedgerEntry issuance) => session.ExecuteAsync(
        """
        WITH RECURSIVE days (day) AS (SELECT CAST(@first AS INTEGER) UNION ALL SELECT day + 1 FROM days WHERE day < @last)
        INSERT INTO credited_days (project_id, day, entry) SELECT @ProjectId, day, @entry FROM days
        """,
        new
        {
            issuance.ProjectId,
            first = Days.NumberOf(issuance.Period.Start),
            last = Days.NumberOf(issuance.Period.End),
            entry = Entries.NumberOf(issuance.Name),
        });

    public static Task FreeAsync(Session session, LedgerEntry issuance) => session.ExecuteAsync(
        "DELETE FROM credited_days WHERE project_id = @ProjectId AND entry = @entry",
        new { issuance.ProjectId, entry = Entries.NumberOf(issuance.Name) });

    /// <summary>The registered project that has been credited under an id, if any has.</summary>
    public static Task<string?> HolderAsync(Session session, string projectId) => session.FindAsync<string>(
        "SELECT e.project FROM credited_days d JOIN entries e ON e.number = d.entry WHERE d.project_id = @projectId LIMIT 1",
        new { projectId });
}
