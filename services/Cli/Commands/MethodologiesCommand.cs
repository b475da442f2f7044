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
        var command = new Command("methodologies", "List the methodologies, or one's readings, defaults and conditions.")
        {
            id, SharedOptions.Json, ServerOption.Server,
        };
        command.SetAction(args =>
        {
            using var connection = ServerOption.IsSet(args) ? Connection.From(args) : null;
            Run(args.GetValue(id), args.GetValue(SharedOptions.Json), connection is null ? null : new(connection.Calls));
        });
        return command;
    }

    private static void Run(string? id, bool json, MethodologyService.MethodologyServiceClient? server)
    {
        var wanted = id?.Replace('_', '-').Replace('.', '-').ToLowerInvariant();
        var known = server?.ListMethodologies(new()).Methodologies ?? Calculator.Methodologies;
        var methodologies = known.Where(methodology => wanted is null || methodology.Id == wanted).ToList();
        if (methodologies.Count == 0)
        {
            var suggestion = Spelling.Suggest(wanted ?? "", MethodologyId.All);
            throw new BadInputException("ID", $"There is no methodology '{id}'. {suggestion}");
        }

        if (json)
        {
            methodologies.ForEach(methodology => Console.WriteLine(JsonFormatter.Default.Format(methodology)));
        }
        else if (wanted is null)
        {
            CatalogueView.PrintList(Screen.Open(), methodologies);
        }
        else
        {
            var conditions = server?.ListConditions(new() { Methodology = wanted }) ?? RuleBook.ConditionsOf(wanted);
            CatalogueView.Print(Screen.Open(), methodologies[0], conditions);
        }
    }
}
