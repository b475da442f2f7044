using System.Text;
using Cdm.Intake;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

/// <summary>A small project, monitored in 2021, that a test changes with settings and columns.</summary>
internal sealed record Sketch(string Facts)
{
    private const string Heading = """
        id: test
        basis: monitored
        crediting_period: {start: 2021-01-01, years: 10}
        period: {start: 2021-01-01, end: 2021-12-31}

        """;

    private IReadOnlyList<string> Settings { get; init; } = [];

    private IReadOnlyList<Series> Columns { get; init; } = [];

    /// <summary>Changes the project as <c>--set</c> does.</summary>
    public Sketch With(params string[] settings) => this with { Settings = [.. Settings, .. settings] };

    /// <summary>Gives a column a value for each year from 2021.</summary>
    public Sketch Read(string header, params double[] years) => Read(Column(header, "2021", years));

    /// <summary>Gives a column a value for each month from January 2021.</summary>
    public Sketch Monthly(string header, params double[] months) => Read(Column(header, "2021-01", months));

    public Sketch Read(Series column) => this with { Columns = [.. Without(NameOf(column)).Columns, column] };

    public Sketch Without(params string[] names) =>
        this with { Columns = [.. Columns.Where(column => !names.Contains(NameOf(column)))] };

    public Sketch Through(int year) => With(FormattableString.Invariant($"period.end={year}-12-31"));

    public CalculationResult Run(Carryover? carried = null) => Calculator.Calculate(ToDossier(carried));

    public Dossier ToDossier(Carryover? carried = null)
    {
        using var yaml = new MemoryStream(Encoding.UTF8.GetBytes(Heading + Facts));
        var project = MessageReader.Read<Project>(new Upload("project.yaml", yaml), Settings);
        return new Dossier { Project = project, Readings = { Columns }, Carryover = carried };
    }

    /// <summary>A source's emissions in the last year.</summary>
    public double this[string source] => Run().Of(source);

    /// <summary>The reduction when the period is cut before some days, and each part is approved before the next.</summary>
    public double InParts(params string[] cuts)
    {
        var whole = Interval.Of(Run().Period);
        List<DateTime> starts = [whole.Start, .. cuts.Select(cut => Interval.DayOf(Day(cut))), whole.End];
        var (total, carried) = (0.0, default(Carryover));
        foreach (var (start, end) in starts.Zip(starts.Skip(1)))
        {
            var part =
                With(FormattableString.Invariant($"period={{start: {start:yyyy-MM-dd}, end: {end.AddDays(-1):yyyy-MM-dd}}}"))
                    .Run(carried);
            (total, carried) = (total + part.Tonnes(), part.Carryover);
        }

        return total;
    }

    /// <summary>The field that bad input is laid to.</summary>
    public string Refusal() => Assert.Throws<BadInputException>(() => Run()).Problems[0].Field;

    private static string NameOf(Series column) => SeriesCheck.NameOf(column.Parameter, column.Qualifier);
}

internal static class SketchResults
{
    private static readonly string[] Shortfalls = ["FACT_MISSING", "READING_MISSING", "DIVISION_BY_ZERO", "COMPOSTING_CYCLES_TOO_FEW"];

    public static double Of(this CalculationResult result, string source, int? year = null)
    {
        Assert.Empty(result.Lacks());
        return Assert.Single(result.Years[year is null ? ^1 : year.Value - 1].Terms, term => term.Symbol == source).Tco2E;
    }

    public static double Indicated(this CalculationResult result, string symbol) =>
        result.Indicators.Last(indicator => indicator.Symbol == symbol).Value.Value;

    /// <summary>The inputs that the equations lack. A sketch has round figures, and need not close its balances.</summary>
    public static List<string> Lacks(this CalculationResult result) =>
        [.. result.Findings.Where(finding => Shortfalls.Contains(finding.Code)).Select(finding => finding.Subject).Order()];

    /// <summary>How the only balance with a code came out.</summary>
    public static BalanceState StateOf(this Sketch sketch, string code) =>
        Assert.Single(sketch.Run().Balances, balance => balance.Code == code).State;

    public static bool Notes(this CalculationResult result, string code) => result.Findings.Any(finding => finding.Code == code);
}
