using Cdm.Assessments.Sites;
using Cdm.Calculation;
using static Cdm.Support.Dossiers;

namespace Cdm.Assessments.Tests.Sites;

/// <summary>A made-up palm oil mill's readings for 2019. All mills are of one size, which is the hardest case.</summary>
internal static class Mill
{
    private static readonly (string Header, double Usual, double Spread)[] Columns =
    [
        ("flow [m3]", 500, 0.2), ("cod_in [mg/L]", 55_000, 0.15), ("cod_out [mg/L]", 6_000, 0.15),
        ("cod_discharged [mg/L]", 450, 0.1), ("biogas_burnt [m3]", 7_000, 0.2), ("biogas_flared [m3]", 1_000, 0.2),
        ("methane_fraction [%]", 61, 0.03), ("electricity [MWh]", 2.2, 0.1),
    ];

    private static readonly Methodology Methodology = Calculator.Methodologies.Single(one => one.Id == "ams-iii-h");

    public static List<Series> Monthly(int seed) => Log(seed, "2019-01", rows: 12, daysOfARow: 30);

    public static List<Series> Daily(int seed) => Log(seed, "2019-01-01", rows: 365, daysOfARow: 1);

    public static ReadingsSummary SummaryOf(IEnumerable<Series> readings, int year = 2019) =>
        ReadingsSummary.Of(readings, Days($"{year}-01-01", $"{year}-12-31"), Methodology.Parameters);

    public static bool IsAmount(Series series) =>
        Methodology.Parameters.Single(parameter => parameter.Name == series.Parameter).Aggregation == Aggregation.Amount;

    /// <summary>A copy with each value passed through a function of it and of its row.</summary>
    public static Series With(this Series series, Func<double, int, double> change)
    {
        var copy = series.Clone();
        copy.Runs[0].Values.Clear();
        copy.Runs[0].Values.Add(series.Runs[0].Values.Select(change));
        return copy;
    }

    /// <summary>Each reading with its own period.</summary>
    public static IEnumerable<(Interval Period, double Value)> Rows(this Series series) =>
        series.Runs[0].Values.Select((value, row) => (RunClock.Of(series.Runs[0])!.Value[row], value));

    public static Series WithRows(this Series series, IEnumerable<(Interval Period, double Value)> rows) =>
        Column($"{series.Parameter} [{series.Unit}]", [.. rows.Select(row => (row.Period.ToString(), row.Value))]);

    private static List<Series> Log(int seed, string first, int rows, int daysOfARow)
    {
        var random = new Random(seed);
        return [.. Columns.Select(column =>
        {
            var series = Column(column.Header, first, new double[rows]);
            var usual = column.Usual * (IsAmount(series) ? daysOfARow : 1);
            return series.With((_, _) => Math.Round(usual * (1 + (column.Spread * ((2 * random.NextDouble()) - 1))), 2));
        })];
    }
}
