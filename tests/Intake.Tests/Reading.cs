using System.Text;
using static System.FormattableString;

namespace Cdm.Intake.Tests;

/// <summary>Reads made-up files against a made-up methodology, and writes what was read as lines that a test can state.</summary>
internal static class Reading
{
    public static Methodology Methodology { get; } = new()
    {
        Edition = "Test v1",
        Parameters =
        {
            Parameter("flow", "m3", Aggregation.Amount, 1e10),
            Parameter("biogas", "m3", Aggregation.Amount, 1e10),
            Parameter("electricity", "MWh", Aggregation.Amount, 1e10),
            Parameter("cod_in", "mgCOD/L", Aggregation.Level, 1e6),
            Parameter("cod_out", "mgCOD/L", Aggregation.Level, 1e6),
            Parameter("head", "head", Aggregation.Level, 5e6),
            Parameter("share", "%", Aggregation.Level, 100),
            Parameter("methane_fraction", "%", Aggregation.Level, 100),
            Parameter("flame", "", Aggregation.Level, 1),
            new MonitoredParameter(Parameter("temperature", "degC", Aggregation.Level, 2_000)) { Min = -60 },
        },
    };

    public static Upload File(string name, string text) => new(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    /// <param name="options">The inside of the project file's <c>reading_options</c>.</param>
    public static Dossier Of(string csv, string options = "") => Of([File("log.csv", csv)], options);

    public static Dossier Of(byte[] bytes, string options = "", string name = "log.csv") =>
        Of([new Upload(name, new MemoryStream(bytes))], options);

    public static Dossier Of(Upload[] files, string options = "") =>
        DossierReader.Read(File("project.yaml", $"id: test\nreading_options: {{{options}}}"), _ => Methodology, files);

    /// <summary>Each reading as <c>flow [m3] 2021-04 = 12</c>, with <c>&lt;</c> for one below the detection limit.</summary>
    public static List<string> Lines(this Dossier dossier) =>
    [
        .. from series in dossier.Readings
           from run in series.Runs
           from value in run.Values.Index()
           let time = RunClock.Of(run)!.Value[value.Index]
           let period = time.IsEmpty ? Invariant($"{time.Start:s}") : time.ToString()
           let name = SeriesCheck.NameOf(series.Parameter, series.Qualifier)
           select Invariant($"{name} [{series.Unit}] {period} {(run.BelowDetectionLimit ? '<' : '=')} {value.Item}"),
    ];

    public static List<double> Values(this Dossier dossier) =>
        [.. dossier.Readings.SelectMany(series => series.Runs).SelectMany(run => run.Values)];

    public static string Note(this Dossier dossier, string code)
    {
        var note = Assert.Single(dossier.ReadingNotes, note => note.Code == code);
        return $"{note.Message} {note.Remedy}".TrimEnd();
    }

    public static IReadOnlyList<InputProblem> Problems(Func<object> read) => Assert.Throws<BadInputException>(read).Problems;

    /// <summary>The one problem of a table, as the program prints it.</summary>
    public static string Problem(string csv, string options = "") => Problem(() => Of(csv, options));

    public static string Problem(Func<object> read) => BadInputException.Describe(Assert.Single(Problems(read)));

    private static MonitoredParameter Parameter(string name, string unit, Aggregation aggregation, double max) =>
        new() { Name = name, Unit = unit, Aggregation = aggregation, Max = max };
}
