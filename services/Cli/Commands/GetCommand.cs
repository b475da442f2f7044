using System.CommandLine;
using Cdm.Cli.Assessing;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class GetCommand
{
    public static readonly Argument<string> Name = new("NAME") { Description = "The assessment, as in assessments/ID." };

    private static readonly Option<bool> Wait = new("--wait") { Description = "Wait until it has succeeded or failed." };

    public static Command Create()
    {
        var command = new Command("get", "Show an assessment that a server holds, or write its reports.")
        {
            Name, SharedOptions.Json, SharedOptions.NoTrace, SharedOptions.Report, SharedOptions.Lang, Wait, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    public static void Print(Assessment assessment, bool json)
    {
        if (json)
        {
            Console.WriteLine(JsonFormatter.Default.Format(assessment));
        }
        else if (assessment.State == AssessmentState.Succeeded)
        {
            Summary.Print(Screen.Open(), assessment);
        }
        else
        {
            Console.WriteLine(assessment.Failure is null
                ? $"{assessment.Name} is still {assessment.State.ToString().ToLowerInvariant()}."
                : ServedAssessments.FaultOf(assessment).Message);
        }
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var name = ServedAssessments.NameOf(args.GetRequiredValue(Name));
        var json = args.GetValue(SharedOptions.Json);
        var reports = Array.ConvertAll(args.GetValue(SharedOptions.Report) ?? [], ReportFile.Of);
        var language = SharedOptions.LanguageOf(args);
        using var server = new ServedAssessments(Connection.From(args));
        if (args.GetValue(Wait))
        {
            await server.WaitAsync(name, cancel);
        }

        var assessment = await server.GetAsync(name, withTrace: json && !args.GetValue(SharedOptions.NoTrace), cancel);
        if (!json && await server.OverrulingAsync(name, cancel) is { } overruling)
        {
            var notice = $"{overruling.Title}. {overruling.Meaning} What follows is its result from before review.\n";
            Screen.Open().Line(notice, Screen.Bad);
        }

        Print(assessment, json);
        await server.WriteReportsAsync(assessment, reports, language, cancel);
        return assessment.Failure is null ? ExitStatus.Success : ExitStatus.Failure;
    }
}
