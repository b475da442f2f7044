using System.Globalization;
using Cdm.Calculation;

namespace Cdm.Intake.Tests;

/// <summary>Reads made-up files for a wastewater plant under AMS-III.H, whose assessed days are January 2023.</summary>
internal static class Plant
{
    public static Dossier Of(string csv, string options = "") => Of(options, Reading.File("log.csv", csv));

    public static Dossier Of(string options, params Upload[] files) =>
        DossierReader.Read(Project(options), Calculator.MethodologyOf, files);

    public static Dossier Of(Upload file, string options = "") => Of(options, file);

    public static ReadingsSurvey Survey(string options, params Upload[] files) =>
        DossierReader.Survey(Project(options), Calculator.MethodologyOf, files);

    /// <summary>The one problem of a table, as the program prints it.</summary>
    public static string Problem(string csv, string options = "") => Reading.Problem(() => Of(csv, options));

    /// <summary>A header, and a row for each day of January 2023. The cells are made from the day's number.</summary>
    public static string January(string header, Func<int, FormattableString> cells) => header + string.Concat(
        Enumerable.Range(1, 31).Select(day => $"\n2023-01-{day:00},{cells(day).ToString(CultureInfo.InvariantCulture)}"));

    /// <summary>What a parameter's readings that start in January 2023 add up to, in the parameter's own unit.</summary>
    public static double Total(this Dossier dossier, string name)
    {
        var parameter = Calculator.MethodologyOf(dossier.Project)!.Parameters.Single(known => known.Name == name);
        return (from series in dossier.Readings
                where series.Parameter == name
                let scale = ReadingScale.Of(parameter.Unit, parameter.Aggregation, series.Unit)!.Value
                from run in series.Runs
                from value in run.Values.Index()
                let time = RunClock.Of(run)!.Value[value.Index]
                where time.Start is { Year: 2023, Month: 1 }
                select scale.Apply(
                    value.Item, time.IsEmpty ? time with { End = time.Start.AddSeconds(run.StepSeconds) } : time)).Sum();
    }

    private static Upload Project(string options) => Reading.File(
        "project.yaml",
        $"id: test\nperiod: {{start: 2023-01-01, end: 2023-01-31}}\nams_iii_h: {{}}\nreading_options: {{{options}}}");
}
