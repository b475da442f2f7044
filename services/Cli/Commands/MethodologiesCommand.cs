using System.CommandLine;
using Cdm.Calculation;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Cdm.Rules;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class MethodologiesCommand
{
    public static Command Create()
    {
        var id = new Argument<string?>("ID")
        {
            Description = "The methodology to describe.",
            HelpName = "ID",
            Arity = ArgumentArity.ZeroOrOne,
        };
        id.CompletionSources.Add(_ => MethodologyId.All.Select(name => new System.CommandLine.Completions.CompletionItem(name)));
        var edition = new Option<string>("--edition")
        {
            Description = "The version to describe, in place of the one that applies to a project which names none.",
            HelpName = "VERSION",
        };
        var command = new Command("methodologies", "List the editions, or one's readings, defaults, conditions and checks.")
        {
            id, edition, SharedOptions.Json, ServerOption.Server,
        };
        command.SetAction(args =>
        {
            using var connection = ServerOption.IsSet(args) ? Connection.From(args) : null;
            var server = connection is null ? null : new MethodologyService.MethodologyServiceClient(connection.Calls);
            var version = args.GetValue(edition) ?? "";
            if (args.GetValue(id) is { } named)
            {
                Describe(named, version, args.GetValue(SharedOptions.Json), server);
            }
            else if (version.Length == 0)
            {
                List(args.GetValue(SharedOptions.Json), server);
            }
            else
            {
                throw new BadInputException("--edition", "Name the methodology too: cdm methodologies ID --edition VERSION.");
            }
        });
        return command;
    }

    private static void List(bool json, MethodologyService.MethodologyServiceClient? server)
    {
        var methodologies = server?.ListMethodologies(new()).Methodologies ?? Calculator.Methodologies;
        if (!json)
        {
            CatalogueView.PrintList(Screen.Open(), methodologies);
            return;
        }

        foreach (var methodology in methodologies)
        {
            Console.WriteLine(JsonFormatter.Default.Format(methodology));
        }
    }

    private static void Describe(string written, string edition, bool json, MethodologyService.MethodologyServiceClient? server)
    {
        var id = written.Replace('_', '-').Replace('.', '-').ToLowerInvariant();
        var known = server?.ListMethodologies(new() { EveryEdition = true }).Methodologies ?? Calculator.EveryEdition;
        var methodology = EditionLookup.Find(known, id, edition) ?? throw new BadInputException(
            "ID", $"There is no methodology '{written}'. {Spelling.Suggest(id, MethodologyId.All)}");
        if (json)
        {
            Console.WriteLine(JsonFormatter.Default.Format(methodology));
            return;
        }

        var version = EditionLookup.SummaryOf(methodology)?.Version ?? "";
        var conditions = server?.ListConditions(new() { Methodology = id, Edition = version })
            ?? RuleBook.ConditionsOf(id, version);
        CatalogueView.Print(Screen.Open(), methodology, conditions);
    }
}
