using System.CommandLine;
using Cdm.Cli.Assessing;
using Cdm.Cli.Remote;
using Cdm.Reporting;

namespace Cdm.Cli.Commands;

internal static class AssessCommand
{
    public static Command Create()
    {
        var command = new Command("assess", "Say whether the methodology applies, how many tonnes were avoided, and why.")
        {
            AssessOptions.Projects, SharedOptions.Readings, SharedOptions.Set,
            SharedOptions.Json, SharedOptions.NoTrace, SharedOptions.Report, SharedOptions.Lang, AssessOptions.CsvFile,
            AssessOptions.Draws, AssessOptions.Seed, ServerOption.Server, AssessOptions.Evidence,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var json = args.GetValue(SharedOptions.Json);
        var csv = args.GetValue(AssessOptions.CsvFile);
        var language = SharedOptions.LanguageOf(args);
        var paths = Portfolio.Expand(NotOptions(args.GetRequiredValue(AssessOptions.Projects)));
        var reports = Array.ConvertAll(args.GetValue(SharedOptions.Report) ?? [], ReportFile.Of);
        Check(paths, reports, csv);

        var printsTrace = json && !args.GetValue(SharedOptions.NoTrace);
        var options = new CalculationOptions
        {
            SkipTrace = !printsTrace && reports.Length == 0,
            Draws = args.GetValue(AssessOptions.Draws),
            Seed = args.GetValue(AssessOptions.Seed),
        };
        var readings = args.GetValue(SharedOptions.Readings) ?? [];
        var settings = args.GetValue(SharedOptions.Set) ?? [];
        var run = new ProjectRun("", readings, settings, options);
        var evidence = args.GetValue(AssessOptions.Evidence) ?? [];
        using var server = ServerOption.IsSet(args) ? new ServedAssessments(Connection.From(args)) : null;
        if (server is null && evidence.Length > 0)
        {
            throw new BadInputException("--evidence", "Only a server keeps evidence. Add --server.");
        }

        var printout = new Printout(paths.Count, json, printsTrace, language);
        await foreach (var outcome in Portfolio.RunAsync(paths, server is null ? AssessAsync : SubmitAsync, cancel))
        {
            printout.Add(outcome);
        }

        printout.Finish();
        if (csv is not null)
        {
            WholeFile.Write(csv, printout.Table.ToCsv());
        }

        return printout.Status;

        Task<Assessment> AssessAsync(string path)
        {
            var assessment = (run with { Path = path }).AssessDirectly();
            foreach (var report in reports)
            {
                WholeFile.Write(report.PathFor(assessment.Project), Reports.Render(assessment, report.Format, language));
            }

            return Task.FromResult(assessment);
        }

        async Task<Assessment> SubmitAsync(string path)
        {
            var assessment = await server!.AssessAsync(run with { Path = path }, evidence, printsTrace, cancel);
            await server.WriteReportsAsync(assessment, reports, language, cancel);
            return assessment;
        }
    }

    // The parser would take a misspelt option for one more project.
    private static string[] NotOptions(string[] paths) =>
        paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal)) is { } option
            ? throw new BadInputException(option, "There is no such option. Add --help to see them.")
            : paths;

    private static void Check(List<string> paths, ReportFile[] reports, string? csv)
    {
        if (paths.Count > 1 && reports.Any(report => !report.Path.Contains(ReportFile.IdMark)))
        {
            throw new BadInputException("--report", $"With several projects, put {ReportFile.IdMark} in the file's name.");
        }

        if (csv is not null)
        {
            WholeFile.CheckFolder("--csv", csv);
        }
    }
}
