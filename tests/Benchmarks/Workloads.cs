using System.Globalization;
using static System.FormattableString;

namespace Cdm.Benchmarks;

/// <summary>Made-up projects of any size, all variations on the starch factory.</summary>
internal static class Workloads
{
    private static readonly string Project = File.ReadAllText(Repository.Example("starch-digester"));
    private static readonly string[] Lines = File.ReadAllLines(Repository.PathOf("examples", "starch-digester", "readings.csv"));

    /// <summary>A folder of projects, each with readings of its own.</summary>
    public static string Portfolio(string folder, int projects)
    {
        for (var i = 0; i < projects; i++)
        {
            Write(Path.Combine(folder, Invariant($"{i:00000}")), Project,
                Lines.Skip(1).Select(line => WithMoreFlow(line, i)).Prepend(Lines[0]));
        }

        return folder;
    }

    /// <summary>One project whose two years of readings repeat. Crediting may not last this long, but it is calculated.</summary>
    public static string Years(string folder, int years) => Write(
        folder,
        Project.Replace("2023-12-31", Invariant($"{2021 + years}-12-31")).Replace("years: 10", "years: 30"),
        Enumerable.Range(0, years * 12).Select(month => Invariant($"{2022 + month / 12}{Lines[1 + month % 24][4..]}"))
            .Prepend(Lines[0]));

    /// <summary>One year whose flare is logged: a time stamp, the flow, the methane, the temperature and the flame.</summary>
    public static string FlareLog(string folder, int secondsApart)
    {
        const string Limits = "{min_temperature: 500 degC, max_temperature: 1200 degC, min_flow: 5 m3/h, max_flow: 60 m3/h}";
        var facts = Project.Replace("2023-12-31", "2022-12-31").Replace("[readings.csv]", "[readings.csv, flare.csv]")
            .Replace("records: sorted_totals", $"records: log, limits: {Limits}");
        var logged = Array.ConvertAll(
            Lines[0].Split(','), header => header.Split(' ')[0] is "methane_fraction" or "biogas_flared" or "biogas_vented");
        var monthly = Lines.Take(13).Select(line => string.Join(',', line.Split(',').Where((_, i) => !logged[i])));
        var path = Write(folder, facts, monthly);

        var random = new Random(1);
        File.WriteAllLines(Path.Combine(folder, "flare.csv"), Enumerable.Range(0, 365 * 86_400 / secondsApart)
            .Select(i => Row(new DateTime(2022, 1, 1).AddSeconds((double)i * secondsApart), isLit: random.Next(1000) > 0))
            .Prepend("period,biogas_flared [m3/h],methane_fraction [%],flare_temperature [degC],flame"));
        return path;

        string Row(DateTime time, bool isLit)
        {
            var (flow, methane) = (15 + 10 * random.NextDouble(), 57 + 6 * random.NextDouble());
            return Invariant($"{time:s},{flow:0.00},{methane:0.0},{(isLit ? 850 : 200) + random.Next(100)},{(isLit ? 1 : 0)}");
        }
    }

    private static string WithMoreFlow(string line, int more)
    {
        var cells = line.Split(',');
        cells[1] = Invariant($"{int.Parse(cells[1], CultureInfo.InvariantCulture) + more}");
        return string.Join(',', cells);
    }

    private static string Write(string folder, string project, IEnumerable<string> readings)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllLines(Path.Combine(folder, "readings.csv"), readings);
        File.WriteAllText(Path.Combine(folder, "project.yaml"), project);
        return Path.Combine(folder, "project.yaml");
    }
}
