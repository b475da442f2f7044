using System.CommandLine;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Cdm.Intake;
using Cdm.Rules;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class ScreenCommand
{
    private static readonly Argument<string> Site = new("FILE") { Description = "A description of the site, in YAML or JSON." };

    private static readonly Option<string[]> Set = new("--set")
    {
        Description = "Change a fact of the site (plan=separate_solids). May be repeated.",
        HelpName = "NAME=VALUE",
    };

    public static Command Create()
    {
        var command = new Command("screen", "Find the methodologies that a site could use.")
        {
            Site, Set, SharedOptions.Json, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var site = MessageReader.Read<SiteDescription>(args.GetRequiredValue(Site), args.GetValue(Set));
        var result = ServerOption.IsSet(args) ? await AskServerAsync(args, site, cancel) : RuleBook.Screen(site);
        if (args.GetValue(SharedOptions.Json))
        {
            Console.WriteLine(JsonFormatter.Default.Format(result));
        }
        else
        {
            FitsView.Print(Screen.Open(), site, result);
        }

        return result.Fits.Any(fit => fit.Fit == Fit.Fits) ? ExitStatus.Success : ExitStatus.Refused;
    }

    private static async Task<ScreeningResult> AskServerAsync(ParseResult args, SiteDescription site, CancellationToken cancel)
    {
        using var connection = Connection.From(args);
        var client = new MethodologyService.MethodologyServiceClient(connection.Calls);
        return await connection.PersistAsync(
            () => client.ScreenSiteAsync(new ScreenSiteRequest { Site = site }, cancellationToken: cancel).ResponseAsync, cancel);
    }
}
