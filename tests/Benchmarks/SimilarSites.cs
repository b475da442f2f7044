using Cdm.Assessments.Sites;
using Cdm.Assessments.Storage;
using Cdm.Calculation;
using Cdm.Hosting;
using Cdm.Intake;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>The check for a site that is credited twice, among some projects and among ten times as many.</summary>
internal static class SimilarSites
{
    private const int Some = 500;
    private const int Checks = 25;

    private static readonly Dossier Example =
        DossierReader.Read(Repository.Example("palm-oil-recovery"), Calculator.MethodologyOf);

    public static async Task RunAsync()
    {
        using var scratch = new ScratchFolder();
        await CompareAsync("SQLite", "CDM_DATA", scratch.PathOf("some"), scratch.PathOf("many"));
        if (PrivatePostgreSql.IsInstalled)
        {
            using var server = new PrivatePostgreSql();
            await CompareAsync("PostgreSQL", "CDM_DATABASE", server.CreateDatabase(), server.CreateDatabase());
        }
    }

    private static async Task CompareAsync(string engine, string setting, string smaller, string larger)
    {
        await using var some = await FillAsync(new Settings(new Dictionary<string, string?> { [setting] = smaller }), Some);
        await using var many = await FillAsync(new Settings(new Dictionary<string, string?> { [setting] = larger }), 10 * Some);
        var honest = Enumerable.Range(1, Checks).Select(i => SiteOf($"new-{i}", MillOf(-i))).ToList();
        var copies = Enumerable.Range(1, Checks).Select(i => SiteOf($"copy-{i}", Disguised(MillOf(i)))).ToList();

        var alarms = await CountAsync(many, honest);
        var found = await CountAsync(many, copies);
        var seconds = await MediansAsync(
            5, () => CountAsync(some, [.. honest, .. copies]), () => CountAsync(many, [.. honest, .. copies]));

        var each = Array.ConvertAll(seconds, all => 1000 * all / (2 * Checks));
        Report($"ten times the credited sites ({Some}), {engine}: {each[0]:0.0} ms a check, then {each[1]:0.0} ms");
        Report($"  {each[1] / each[0]:0.0} times (target: 2); of {Checks} each, {found} copies and {alarms} honest mills refused");
    }

    private static async Task<Database> FillAsync(Settings settings, int projects)
    {
        var database = Database.Of(settings);
        await database.MigrateAsync(CancellationToken.None);
        foreach (var batch in Enumerable.Range(1, projects).Chunk(100))
        {
            await database.WriteAsync(async session =>
            {
                foreach (var number in batch)
                {
                    var site = SiteOf($"mill-{number}", MillOf(number));
                    await SiteIndex.KeepAsync(session, site);
                    await SiteIndex.AddAsync(session, site.Version, number);
                }
            }, CancellationToken.None);
        }

        return database;
    }

    private static async Task<int> CountAsync(Database database, List<SiteRow> sites)
    {
        var refused = 0;
        foreach (var site in sites)
        {
            var similar = await database.ReadAsync(session => SameSite.FindAsync(session, site), CancellationToken.None);
            refused += Math.Sign(similar.Count);
        }

        return refused;
    }

    // Every mill has the example's year and seasons, and half to twice its size. They are more alike than real ones.
    private static Dossier MillOf(int number)
    {
        var random = new Random(number < 0 ? int.MaxValue + number : number);
        var mill = Example.Clone();
        var size = Math.Pow(2, Within(1));
        var parameters = Calculator.MethodologyOf(mill.Project)!.Parameters.ToDictionary(parameter => parameter.Name);
        foreach (var series in mill.Readings)
        {
            var scale = parameters[series.Parameter].Aggregation == Aggregation.Amount ? size : 1;
            var spread = series.Unit == "%" ? 0.03 : 0.15;
            foreach (var values in series.Runs.Select(run => run.Values))
            {
                for (var i = 0; i < values.Count; i++)
                {
                    values[i] *= scale * (1 + Within(spread));
                }
            }
        }

        mill.Project.Site = new SiteIdentity
        {
            Latitude = Within(7),
            Longitude = 107 + Within(12),
            PermitNumber = $"P{random.Next()}",
        };
        return mill;

        double Within(double reach) => reach * ((2 * random.NextDouble()) - 1);
    }

    // One value in each column is changed, and the site's own facts are left out.
    private static Dossier Disguised(Dossier mill)
    {
        mill.Project.Site = null;
        foreach (var (column, series) in mill.Readings.Index())
        {
            series.Runs[0].Values[column % series.Runs[0].Values.Count] *= 1.05;
        }

        return mill;
    }

    private static SiteRow SiteOf(string id, Dossier mill)
    {
        var version = new AssessmentRow
        {
            Id = id,
            Organisation = id,
            ProjectId = id,
            Verifier = "",
            Submitter = "",
            Title = "",
            Methodology = MethodologyId.Of(mill.Project),
            FirstDay = "2019-01-01",
            LastDay = "2019-12-31",
        };
        return SiteRow.Of(version, mill, Calculator.Methodologies);
    }
}
