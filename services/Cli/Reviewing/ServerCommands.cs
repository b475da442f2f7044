using System.CommandLine;
using Cdm.Cli.Commands;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Grpc.Core;

namespace Cdm.Cli.Reviewing;

/// <summary>Who a command acts as on a server that has no authentication. Elsewhere the token decides.</summary>
internal static class Part
{
    public const string Submitter = "submitter", Verifier = "verifier", Reviewer = "reviewer", Admin = "admin", Reader = Admin;
}

internal static class ServerCommands
{
    /// <summary>Makes a command one that calls a server. A refusal prints each of its reasons, and exits with 1.</summary>
    public static Command Calling(this Command command, string part, Func<Call, Task> run, bool printsJson = true)
    {
        command.Add(ServerOption.Server);
        if (printsJson)
        {
            command.Add(SharedOptions.Json);
        }

        command.SetAction((args, cancel) => RunAsync(args, part, run, cancel));
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, string part, Func<Call, Task> run, CancellationToken cancel)
    {
        using var connection = Connection.From(args, part);
        try
        {
            await run(new Call(args, connection, cancel));
            return ExitStatus.Success;
        }
        catch (RpcException refusal) when (refusal.Status is
        {
            DebugException: null,
            StatusCode: StatusCode.FailedPrecondition or StatusCode.Aborted or StatusCode.PermissionDenied or StatusCode.AlreadyExists,
        })
        {
            foreach (var reason in refusal.Status.Detail.Split('\n'))
            {
                await Console.Error.WriteLineAsync($"error: {Screen.Harmless(reason)}");
            }

            return ExitStatus.Refused;
        }
    }
}
