using System.CommandLine;
using Cdm.Calculation;
using Cdm.Cli.Assessing;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Cdm.Intake;
using Cdm.Languages;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class ReadingsCommand
{
    private const int MostBytesSent = 15 << 20;

    private static readonly Argument<string> Project = new("PROJECT") { Description = "A project file (YAML or JSON)." };

    public static Command Create()
    {
        var command = new Command("readings", "Show how each readings file is understood, and the options that it needs.")
        {
            Project, SharedOptions.Readings, SharedOptions.Set, SharedOptions.Json, SharedOptions.Lang, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var catalogue = Catalogue.Of(SharedOptions.LanguageOf(args));
        var readings = args.GetValue(SharedOptions.Readings) ?? [];
        var run = new ProjectRun(args.GetRequiredValue(Project), readings, args.GetValue(SharedOptions.Set) ?? [], new());
        var survey = ServerOption.IsSet(args)
            ? await AskServerAsync(args, run, cancel)
            : DossierReader.Survey(run.Path, Calculator.MethodologyOf, run.Readings, run.Settings);
        if (args.GetValue(SharedOptions.Json))
        {
            Console.WriteLine(JsonFormatter.Default.Format(survey));
        }
        else
        {
            new SurveyView(Screen.Open(), catalogue).Print(survey);
        }

        BadInputException.ThrowIfAny(survey.Problems);
        return ExitStatus.Success;
    }

    private static async Task<ReadingsSurvey> AskServerAsync(ParseResult args, ProjectRun run, CancellationToken cancel)
    {
        var files = Uploads.FilesOf(run, []);
        if (files.Sum(file => new FileInfo(file.Path).Length) > MostBytesSent)
        {
            throw new BadInputException(
                "--server", "The files are too large for one message. Use --server '' to read them here.");
        }

        var request = new SurveyReadingsRequest { Settings = { run.Settings } };
        foreach (var (path, role) in files)
        {
            var content = UnsafeByteOperations.UnsafeWrap(await File.ReadAllBytesAsync(path, cancel));
            request.Files.Add(new InputFile { Name = path, Role = role, Content = content });
        }

        using var connection = Connection.From(args);
        var client = new AssessmentService.AssessmentServiceClient(connection.Calls);
        return await connection.PersistAsync(
            () => client.SurveyReadingsAsync(request, cancellationToken: cancel).ResponseAsync, cancel);
    }
}
