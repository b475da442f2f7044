using System.CommandLine;
using Cdm.Cli.Assessing;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Cdm.Reporting;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class AssessCommand
{
    private static readonly Argument<string[]> Projects = new("PROJECT")
    {
        Description = "A project file (YAML or JSON), or a folder to search for project.yaml.",
        Arity = ArgumentArity.OneOrMore,
    };

    public static readonly Option<string[]> Readings = new("--readings")
    {
        Description = "A readings file in place of those that the project names. May be repeated.",
        HelpName = "FILE",
    };

    private static readonly Option<string[]> Evidence = new("--evidence")
    {
        Description = "A document for the verifier, which the server keeps with the submission. May be repeated.",
        HelpName = "FILE",
    };

    public static readonly Option<bool> NoTrace = new("--no-trace") { Description = "Leave the trace out of the JSON." };
    private static readonly Option<string> Csv = new("--csv") { Description = "Write a line for each project to a CSV file.", HelpName = "FILE" };
    private static readonly Option<int> Draws = new("--draws") { Description = "Run a Monte Carlo over the stated uncertainties.", HelpName = "N" };
    private static readonly Option<int> Seed = new("--seed") { Description = "The seed of the Monte Carlo.", HelpName = "N" };

    public static Command Create()
    {
        var command = new Command("assess", "Say whether the methodology applies, how many tonnes were avoided, and why.")
        {
            Projects, Readings, SharedOptions.Set, SharedOptions.Json, NoTrace, SharedOptions.Report, SharedOptions.Lang, Csv, Draws, Seed,
            ServerOption.Server, Evidence,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var (json, csv, language) = (args.GetValue(SharedOptions.Json), args.GetValue(Csv), SharedOptions.LanguageOf(args));
        var paths = Portfolio.Expand(NotOptions(args.GetRequiredValue(Projects)));
        var reports = Array.ConvertAll(args.GetValue(SharedOptions.Report) ?? [], ReportFile.Of);
        Check(paths, reports, csv);

        var printsTrace = json && !args.GetValue(NoTrace);
        var options = new CalculationOptions { SkipTrace = !printsTrace && reports.Length == 0, Draws = args.GetValue(Draws), Seed = args.GetValue(Seed) };
        var run = new ProjectRun("", args.GetValue(Readings) ?? [], args.GetValue(SharedOptions.Set) ?? [], options);
        var evidence = args.GetValue(Evidence) ?? [];
        using var server = ServerOption.IsSet(args) ? new ServedAssessments(Connection.From(args))
            : evidence.Length == 0 ? null
            : throw new BadInputException("--evidence", "Only a server keeps evidence. Add --server.");
        var (table, progress, status) = (new PortfolioTable(), new ProgressLine(paths.Count), ExitStatus.Success);
        await foreach (var outcome in Portfolio.RunAsync(paths, server is null ? AssessAsync : SubmitAsync, cancel))
        {
            table.Add(outcome);
            if (outcome.Fault is not null || json)
            {
                progress.Clear();
            }

            status = Math.Max(status, outcome.Fault is null ? ExitStatus.Of(outcome.Assessment.Verdict) : Runner.Report(outcome.Fault, Console.Error));
            if (json && (outcome.Fault is null || paths.Count > 1))
            {
                outcome.Assessment.Trace = printsTrace ? outcome.Assessment.Trace : null;
                Console.WriteLine(JsonFormatter.Default.Format(outcome.Assessment));
            }
            else if (!json && outcome.Fault is null && paths.Count == 1)
            {
                Summary.Print(Screen.Open(), outcome.Assessment);
            }

            progress.Advance();
        }

        progress.Clear();
        if (!json && paths.Count > 1)
        {
            table.Print(Console.Out);
        }

        if (csv is not null)
        {
            WholeFile.Write(csv, table.ToCsv());
        }

        return status;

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
