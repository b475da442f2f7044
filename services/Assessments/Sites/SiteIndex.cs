using System.Globalization;

namespace Cdm.Assessments.Sites;

/// <summary>The tables <c>sites</c> and <c>reading_marks</c>. Issuances come and go under the ledger's lock.</summary>
internal static class SiteIndex
{
    // A mark that so many sites have identifies none. With no more stored, a look-up does not slow as the registry grows.
    private const int MostSitesOfAMark = 8;

    private const int MarksPerQuery = 5_000;

    public static Task<SiteRow?> FindAsync(Session session, string version) =>
        session.FindAsync<SiteRow>("SELECT * FROM sites WHERE version = @version", new { version });

    public static Task<SiteRow?> OfIssuanceAsync(Session session, long entry) =>
        session.FindAsync<SiteRow>("SELECT * FROM sites WHERE entry = @entry", new { entry });

    /// <summary>Keeps a version's site. Others are compared with it only once it is added as credited.</summary>
    public static Task KeepAsync(Session session, SiteRow site) => session.ExecuteAsync(
        """
        INSERT INTO sites (version, project, permit, latitude, longitude, fingerprint, readings)
        VALUES (@Version, @Project, @Permit, @Latitude, @Longitude, @Fingerprint, @Readings) ON CONFLICT DO NOTHING
        """,
        site);

    /// <summary>Adds a kept site as credited, if it is not yet.</summary>
    public static async Task AddAsync(Session session, string version, long entry)
    {
        var site = await FindAsync(session, version)
            ?? throw new InvalidOperationException($"The site of {version} is not kept.");
        if (site.Entry is not null)
        {
            return;
        }

        await session.ExecuteAsync("UPDATE sites SET entry = @entry WHERE version = @version", new { entry, version });
        foreach (var some in ReadingMarks.Of(ReadingsSummary.Unpack(site.Readings)).Chunk(MarksPerQuery))
        {
            await session.ExecuteAsync(
                $"""
                WITH own (mark) AS (VALUES ({ListOf(some, "), (")}))
                INSERT INTO reading_marks (mark, entry) SELECT mark, @entry FROM own
                WHERE (SELECT COUNT(*) FROM reading_marks stored WHERE stored.mark = own.mark) < {MostSitesOfAMark}
                """,
                new { entry });
        }
    }

    /// <summary>Takes a reversed issuance out.</summary>
    public static async Task RemoveAsync(Session session, long entry)
    {
        if (await OfIssuanceAsync(session, entry) is not { } site)
        {
            return;
        }

        await session.ExecuteAsync("UPDATE sites SET entry = NULL WHERE entry = @entry", new { entry });
        foreach (var some in ReadingMarks.Of(ReadingsSummary.Unpack(site.Readings)).Chunk(MarksPerQuery))
        {
            await session.ExecuteAsync(
                $"DELETE FROM reading_marks WHERE entry = @entry AND mark IN ({ListOf(some)})", new { entry });
        }
    }

    /// <summary>How many of these marks each issuance of another project has.</summary>
    public static async Task<Dictionary<long, long>> CountAsync(Session session, IEnumerable<long> marks, string project)
    {
        Dictionary<long, long> counts = [];
        foreach (var some in marks.Chunk(MarksPerQuery))
        {
            var rows = await session.QueryAsync<(long Entry, long Marks)>(
                $"""
                SELECT entry, COUNT(*) FROM reading_marks found WHERE mark IN ({ListOf(some)})
                GROUP BY entry HAVING (SELECT project FROM sites WHERE sites.entry = found.entry) <> @project
                """,
                new { project });
            foreach (var row in rows)
            {
                counts[row.Entry] = counts.GetValueOrDefault(row.Entry) + row.Marks;
            }
        }

        return counts;
    }

    // They are numbers, so nothing else can slip into the SQL. As parameters they would be too many for SQLite.
    private static string ListOf(long[] marks, string separator = ", ") =>
        string.Join(separator, marks.Select(mark => mark.ToString(CultureInfo.InvariantCulture)));
}
