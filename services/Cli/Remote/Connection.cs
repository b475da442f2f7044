using System.CommandLine;
using System.Diagnostics;
using Cdm.Hosting;
using Cdm.Hosting.Access;
using Google.Rpc;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;

namespace Cdm.Cli.Remote;

/// <summary>A channel to the server, with the user's token on every call.</summary>
internal sealed class Connection(GrpcChannel channel, Metadata headers) : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    // A server that has answered once is probably restarting; one that never has is probably not there.
    private static readonly TimeSpan FirstPatience = TimeSpan.FromSeconds(2), LaterPatience = TimeSpan.FromMinutes(2);

    private bool _hasAnswered;

    /// <summary>For a generated client: <c>new ReviewService.ReviewServiceClient(connection.Calls)</c>.</summary>
    public CallInvoker Calls { get; } = channel.Intercept(_ => [.. headers]);

    /// <param name="args">A command line that has <see cref="ServerOption.Server"/>.</param>
    /// <param name="role">Who to be on a server that has no authentication, unless CDM_ROLE says.</param>
    public static Connection From(ParseResult args, string? role = null)
    {
        var settings = Settings.FromEnvironment();
        var address = ServerOption.AddressIn(args)
            ?? throw new BadInputException("--server", "Say which server, here or in CDM_SERVER.");
        var headers = new Metadata { { Refusals.AllProblemsHeader, "true" } };
        if (settings.Text("CDM_TOKEN")?.Trim() is { } token)
        {
            headers.Add("authorization", token.All(c => c is > ' ' and <= '~')
                ? $"Bearer {token}"
                : throw new BadInputException("CDM_TOKEN", "Expected only the token, with no spaces."));
        }

        Add(LocalCallers.RoleHeader, settings.Text("CDM_ROLE") ?? role);
        Add(LocalCallers.PersonHeader, settings.Text("CDM_PERSON"));
        Add(LocalCallers.OrganisationHeader, settings.Text("CDM_ORGANISATION"));
        var addresses = Channels.Parse(
            "--server", address.Contains("://", StringComparison.Ordinal) ? address : $"http://{address}");
        return new Connection(Channels.Open(addresses, settings.Text("CDM_TLS_AUTHORITY"), secureDns: true), headers);

        void Add(string header, string? value)
        {
            if (value is not null)
            {
                headers.Add(header, Uri.EscapeDataString(value));
            }
        }
    }

    /// <summary>The exit status for a failed call, and what to tell the user.</summary>
    public static (int Status, IEnumerable<string> Lines) Explain(
        RpcException call, Func<InputProblem, string> describe) => call.Status switch
        {
            { StatusCode: StatusCode.InvalidArgument } when Refusals.ProblemsOf(call) is [_, ..] problems =>
                (ExitStatus.BadInput, problems.Select(describe)),
            { StatusCode: StatusCode.InvalidArgument or StatusCode.NotFound } => (ExitStatus.BadInput, [call.Status.Detail]),
            { DebugException: { } cause } => (ExitStatus.Failure,
                [$"The server cannot be reached. Is this its gRPC address, and is it running? {cause.GetBaseException().Message}"]),
            _ => (ExitStatus.Failure,
                [call.Status.Detail.Length > 0 ? call.Status.Detail : $"The server answered {call.StatusCode}."]),
        };

    /// <summary>Makes a call that is safe to repeat, and repeats it while the server is away or asks for a pause.</summary>
    public async Task<T> PersistAsync<T>(Func<Task<T>> call, CancellationToken cancel)
    {
        Stopwatch? outage = null;
        while (true)
        {
            try
            {
                var answer = await call();
                _hasAnswered = true;
                return answer;
            }
            catch (RpcException fault) when (MayPass(fault) && !cancel.IsCancellationRequested)
            {
                _hasAnswered |= fault.Status.DebugException is null;
                if ((outage ??= Stopwatch.StartNew()).Elapsed > (_hasAnswered ? LaterPatience : FirstPatience))
                {
                    throw;
                }

                await Task.Delay(Pause, cancel);
            }
        }
    }

    public void Dispose() => channel.Dispose();

    // A connection that breaks in mid-call is reported under several codes, but always with the exception that broke it.
    private static bool MayPass(RpcException fault) =>
        fault.StatusCode == StatusCode.Unavailable || fault.Status.DebugException is not null
        || fault.GetRpcStatus()?.GetDetail<RetryInfo>() is not null;
}
