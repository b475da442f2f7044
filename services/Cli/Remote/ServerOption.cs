using System.CommandLine;

namespace Cdm.Cli.Remote;

/// <summary>
/// Which server a command goes to. It is apart from <see cref="Connection"/> so that a direct run loads no gRPC.
/// </summary>
internal static class ServerOption
{
    public static readonly Option<string> Server = new("--server")
    {
        Description = "The gRPC address of a server, or set CDM_SERVER. CDM_TOKEN is the bearer token.",
        HelpName = "URL",
    };

    public static bool IsSet(ParseResult args) => AddressIn(args) is not null;

    /// <summary>An empty option overrides the variable, and means no server.</summary>
    public static string? AddressIn(ParseResult args) =>
        (args.GetValue(Server) ?? Environment.GetEnvironmentVariable("CDM_SERVER")) is { Length: > 0 } address ? address : null;
}
