using System.CommandLine;
using Cdm.Calculation;
using Cdm.Cli.Terminal;
using Cdm.Rules;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class MethodologiesCommand
{
    public static Command Create()
    {
        var id = new Argument<string?>("ID") { Description = "The methodology to describe.", HelpName = "ID", Arity = ArgumentArity.ZeroOrOne };
        id.CompletionSources.Add(_ => MethodologyId.All.Select(name => new System.CommandLine.Completions.CompletionItem(name)));
        var command = new Command("methodologies", "List the methodologies, or one's readings, defaults and conditions.") { id, SharedOptions.Json };
        command.SetAction(args => Run(args.GetValue(id), args.GetValue(SharedOptions.Json)));
        return command;
    }

    private static void Run(string? id, bool json)
    {
        var wanted = id?.Replace('_', '-').Replace('.', '-').ToLowerInvariant();
        var methodologies = Calculator.Methodologies.Where(methodology => wanted is null || methodology.Id == wanted).ToList();
        if (methodologies.Count == 0)
        {
            throw new BadInputException("ID", $"There is no methodology '{id}'. {Spelling.Suggest(wanted ?? "", MethodologyId.All)}");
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
            CatalogueView.Print(Screen.Open(), methodologies[0], RuleBook.ConditionsOf(wanted));
        }
    }
}
