using Cdm.Assessments.Ledger;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Sites;

/// <summary>Finds the credited projects, of any organisation, that may be a version's own site.</summary>
internal static class SameSite
{
    // A mill's gate and its furthest lagoon can be this far apart.
    private const double NearMetres = 500;

    // Chance gives a long record a mark or two in common with some site. A copy has dozens.
    private const int MarksOfALongRecord = 500;
    private const int FewestMarksOfALongRecord = 3;
    private const int MostCompared = 16;

    /// <summary>One for each other project. None until <see cref="Groundwork"/> has kept the version's site.</summary>
    public static async Task<List<SimilarSite>> FindAsync(Session session, string version) =>
        await SiteIndex.FindAsync(session, AssessmentRow.IdOf(version)) is { } site ? await FindAsync(session, site) : [];

    public static async Task<List<SimilarSite>> FindAsync(Session session, SiteRow site)
    {
        List<Match> matches =
        [
            .. await SameReadingsAsync(session, site),
            .. await NearCopiesAsync(session, site),
            .. await NeighboursAsync(session, site),
            .. await SamePermitAsync(session, site),
        ];
        return
        [
            .. matches.GroupBy(match => match.Project).Select(project => new SimilarSite
            {
                Entry = Entries.NameOf(project.First().Entry),
                Likenesses = { project.Select(match => match.Likeness).Distinct() },
            }),
        ];
    }

    /// <summary>The same, as a caller may know them: a project that the caller may not see has no name.</summary>
    public static async Task<ListSimilarSitesResponse> ShowAsync(Session session, Caller caller, string version)
    {
        var sites = await FindAsync(session, version);
        foreach (var site in sites)
        {
            var other = await Entries.FindVisibleAsync(session, caller, Entries.NumberOf(site.Entry));
            site.Entry = other?.Name ?? "";
            site.ProjectId = other?.ProjectId ?? "";
        }

        return new ListSimilarSitesResponse { Sites = { sites } };
    }

    /// <summary>What bars an approval until the reviewer vouches. The submitter reads it too, so it names nobody.</summary>
    public static IEnumerable<Obstacle> ObstaclesOf(IEnumerable<SimilarSite> sites)
    {
        const string Remedy =
            "If this is truly another site, the reviewer can approve it as a distinct site, and say how that is known.";
        var likenesses = sites.SelectMany(site => site.Likenesses).ToHashSet();
        if (likenesses.Remove(Likeness.Readings))
        {
            yield return Obstacles.Of(
                "SAME_READINGS", $"Another project has been credited for these readings, or nearly. {Remedy}");
        }

        if (likenesses.Count > 0)
        {
            var how = likenesses.Order().Select(
                likeness => likeness == Likeness.Permit ? "under this permit number" : $"within {NearMetres} m of this site");
            yield return Obstacles.Of("SAME_SITE", $"Another project has been credited {string.Join(", and ", how)}. {Remedy}");
        }
    }

    // Readings that are too few to be told from chance still count if they are identical, and for some of the same days.
    private static async Task<IEnumerable<Match>> SameReadingsAsync(Session session, SiteRow site)
    {
        var twins = await session.QueryAsync<(string Project, long Entry)>(
            """
            SELECT s.project, s.entry FROM sites s
            JOIN versions other ON other.id = s.version JOIN versions own ON own.id = @Version
            WHERE s.entry IS NOT NULL AND s.fingerprint = @Fingerprint AND s.fingerprint <> '' AND s.project <> @Project
                AND other.first_day <= own.last_day AND other.last_day >= own.first_day
            ORDER BY s.entry
            """,
            new { site.Version, site.Fingerprint, site.Project });
        return twins.Select(twin => new Match(twin.Project, twin.Entry, Likeness.Readings));
    }

    private static async Task<List<Match>> NearCopiesAsync(Session session, SiteRow site)
    {
        var readings = ReadingsSummary.Unpack(site.Readings);
        var marks = ReadingMarks.Near(readings);
        var fewest = marks.Count < MarksOfALongRecord ? 1 : FewestMarksOfALongRecord;
        var candidates = (await SiteIndex.CountAsync(session, marks, site.Project))
            .Where(issuance => issuance.Value >= fewest)
            .OrderByDescending(issuance => issuance.Value).ThenBy(issuance => issuance.Key)
            .Take(MostCompared);
        List<Match> copies = [];
        foreach (var entry in candidates.Select(issuance => issuance.Key))
        {
            if (await SiteIndex.OfIssuanceAsync(session, entry) is { } other
                && NearCopies.Are(readings, ReadingsSummary.Unpack(other.Readings)))
            {
                copies.Add(new Match(other.Project, entry, Likeness.Readings));
            }
        }

        return copies;
    }

    private static async Task<IEnumerable<Match>> NeighboursAsync(Session session, SiteRow site)
    {
        if (site.Latitude is not { } latitude)
        {
            return [];
        }

        var reach = SiteRow.DegreesOf(NearMetres);
        var onTheParallel = await session.QueryAsync<(string Project, long Entry, double Latitude, double Longitude)>(
            """
            SELECT project, entry, latitude, longitude FROM sites
            WHERE entry IS NOT NULL AND latitude BETWEEN @south AND @north AND project <> @Project
            """,
            new { south = latitude - reach, north = latitude + reach, site.Project });
        return onTheParallel.Where(other => site.MetresTo(other.Latitude, other.Longitude) <= NearMetres)
            .Select(other => new Match(other.Project, other.Entry, Likeness.Coordinates))
            .OrderBy(match => match.Entry);
    }

    private static async Task<IEnumerable<Match>> SamePermitAsync(Session session, SiteRow site)
    {
        var holders = await session.QueryAsync<(string Project, long Entry)>(
            "SELECT project, entry FROM sites WHERE entry IS NOT NULL AND permit = @Permit AND project <> @Project",
            new { site.Permit, site.Project });
        return holders.Select(other => new Match(other.Project, other.Entry, Likeness.Permit)).OrderBy(match => match.Entry);
    }

    private sealed record Match(string Project, long Entry, Likeness Likeness);
}
