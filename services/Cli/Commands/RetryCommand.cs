using System.CommandLine;
using Cdm.Cli.Remote;

namespace Cdm.Cli.Commands;

internal static class RetryCommand
{
    public static Command Create()
    {
        var command = new Command("retry", "Start a failed assessment again, and wait for it.")
        {
            GetCommand.Name, SharedOptions.Json, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var name = ServedAssessments.NameOf(args.GetRequiredValue(GetCommand.Name));
        var json = args.GetValue(SharedOptions.Json);
        using var server = new ServedAssessments(Connection.From(args));
        await server.RetryAsync(name, cancel);
        await server.WaitAsync(name, cancel);
        var assessment = await server.GetAsync(name, withTrace: json, cancel);
        GetCommand.Print(assessment.Failure is null ? assessment : throw ServedAssessments.FaultOf(assessment), json);
        return ExitStatus.Of(assessment.Verdict);
    }
}
