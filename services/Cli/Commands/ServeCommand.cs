using System.CommandLine;
using Cdm.Assessments;
using Cdm.BackOffice;
using Cdm.Calculation.Service;
using Cdm.Cli.Remote;
using Cdm.Hosting;
using Cdm.Reporting.Service;
using Cdm.Rules.Service;

namespace Cdm.Cli.Commands;

internal static class ServeCommand
{
    private static readonly Option<string> Data = new("--data")
    {
        Description = "The folder for the database. [default: cdm-data]",
        HelpName = "DIR",
    };
    private static readonly Option<int?> GrpcPort = Port("--grpc-port", "The gRPC port, or 0 for a free one. [default: 5001]");
    private static readonly Option<int?> HttpPort = Port(
        "--http-port", "The port for REST and the back office, or 0. [default: 5000]");
    private static readonly Option<bool> Demo = new("--demo") { Description = "Load the examples." };

    public static Command Create()
    {
        var command = new Command("serve", "Run every service and the back office in one process, on SQLite.")
        {
            Data,
            GrpcPort,
            HttpPort,
            Demo,
        };
        command.SetAction(RunAsync);
        return command;
    }

    /// <summary>What one process hosts.</summary>
    public static ServiceModule[] Modules() =>
        [new AssessmentsModule(), new CalculationModule(), new RulesModule(), new ReportingModule(), new BackOfficeModule()];

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var environment = Settings.FromEnvironment();
        var settings = Settings.FromEnvironment(
            ("CDM_DATA", args.GetValue(Data) ?? environment.DataFolder ?? "cdm-data"),
            ("CDM_GRPC_PORT", args.GetResult(GrpcPort)?.Tokens.SingleOrDefault()?.Value),
            ("CDM_HTTP_PORT", args.GetResult(HttpPort)?.Tokens.SingleOrDefault()?.Value),
            ("CDM_LOG_FORMAT", environment.Text("CDM_LOG_FORMAT") ?? (Console.IsErrorRedirected ? "json" : "text")));
        if (args.GetValue(Demo) && !settings.IsLocal)
        {
            throw new BadInputException("--demo", "The examples are loaded only into a server that has no authentication.");
        }

        await using var server = await Server.StartAsync(settings, Modules(), cancel);
        if (args.GetValue(Demo))
        {
            await Demonstration.LoadAsync(server, cancel);
        }

        server.PrintAddresses(Console.Out);
        await server.WaitForShutdownAsync(cancel);
        return ExitStatus.Success;
    }

    private static Option<int?> Port(string name, string description)
    {
        var option = new Option<int?>(name) { Description = description, HelpName = "N" };
        option.Validators.Add(given =>
        {
            if (given.Tokens is [var token] && !ushort.TryParse(token.Value, out _))
            {
                given.AddError($"{name} expects a port from 0 to 65535.");
            }
        });
        return option;
    }
}
