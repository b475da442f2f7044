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

/// <summary>A command that calls a server. A refusal prints each of its reasons, and exits with 1.</summary>
internal sealed class ServerCommand : Command
{
    public ServerCommand(string name, string part, Func<Call, Task> run, string description, bool printsJson = true)
        : base(name, description)
    {
        Add(ServerOption.Server);
        if (printsJson)
        {
            Add(SharedOptions.Json);
        }

        SetAction((args, cancel) => RunAsync(args, part, run, cancel));
    }

    private static async Task<int> RunAsync(ParseResult args, string part, Func<Call, Task> run, CancellationToken cancel)
    {
        using var connection = Connection.From(args, part);
        try
        {
            await run(new Call(args, connection, cancel));
            return ExitStatus.Success;
        }
        catch (RpcException fault) when (fault.Status.DebugException is null && IsRefusal(fault.StatusCode))
        {
            foreach (var reason in fault.Status.Detail.Split('\n'))
            {
                Console.Error.WriteLine($"error: {Screen.Harmless(reason)}");
            }

            return ExitStatus.Refused;
        }
    }

    private static bool IsRefusal(StatusCode code) =>
        code is StatusCode.FailedPrecondition or StatusCode.Aborted or StatusCode.PermissionDenied or StatusCode.AlreadyExists;
}
