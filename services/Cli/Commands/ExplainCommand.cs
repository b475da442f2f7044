using System.CommandLine;
using Cdm.Cli.Assessing;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Cdm.Reporting;

namespace Cdm.Cli.Commands;

internal static class ExplainCommand
{
    private static readonly Argument<string> Project = new("PROJECT") { Description = NamedAssessment.Kinds };

    private static readonly Argument<string> Symbol = new("SYMBOL")
    {
        Description = "A term (PE, BE_treatment) or an input (cod_in).",
        DefaultValueFactory = _ => "ER",
    };

    private static readonly Option<int?> Year =
        new("--year") { Description = "Only this crediting year, counted from 1.", HelpName = "N" };
    private static readonly Option<int?> Depth =
        new("--depth") { Description = "Unfold only this many levels of equations.", HelpName = "N" };

    public static Command Create()
    {
        var command = new Command("explain", "Print how one term was worked out, down to the readings and the defaults.")
        {
            Project, Symbol, Year, Depth, SharedOptions.Readings, SharedOptions.Set, SharedOptions.Lang, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult args, CancellationToken cancel)
    {
        var depth = args.GetValue(Depth);
        var language = SharedOptions.LanguageOf(args);
        if (depth < 0)
        {
            throw new BadInputException("--depth", "Expected 0 or more.");
        }

        var assessment = await NamedAssessment.ReadAsync(args.GetRequiredValue(Project), args, cancel);
        Console.Write(
            Screen.Harmless(Reports.Explain(assessment, args.GetRequiredValue(Symbol), args.GetValue(Year), depth, language)));
    }
}
