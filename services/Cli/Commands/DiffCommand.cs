using System.CommandLine;
using Cdm.Calculation;
using Cdm.Cli.Assessing;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class DiffCommand
{
    private static readonly Argument<string> First = new("A") { Description = NamedAssessment.Kinds };

    private static readonly Argument<string?> Second = new("B")
    {
        Description = "Another, or A again if left out. --set and --readings change B alone.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Command Create()
    {
        var command = new Command("diff", "Show which inputs differ between two assessments, and the tonnes of each.")
        {
            First, Second, SharedOptions.Readings, SharedOptions.Set, SharedOptions.Json, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult args, CancellationToken cancel)
    {
        var first = args.GetRequiredValue(First);
        var before = await NamedAssessment.ReadAsync(first, args, cancel, asItStands: true);
        var after = await NamedAssessment.ReadAsync(args.GetValue(Second) ?? first, args, cancel);
        var comparison = Calculator.Compare(before, after);
        if (args.GetValue(SharedOptions.Json))
        {
            Console.WriteLine(JsonFormatter.Default.Format(comparison));
            return;
        }

        var console = Screen.Open();
        var totals = Screen.Table("", ">A", ">B");
        totals.Row("Verdict", Screen.Words(before.Verdict), Screen.Words(after.Verdict));
        totals.Row("Issuable, t", Screen.Whole(before.IssuableTco2E), Screen.Whole(after.IssuableTco2E));
        console.Write(totals);
        ComparisonView.Print(console, comparison);
    }
}
