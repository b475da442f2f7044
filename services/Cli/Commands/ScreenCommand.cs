using System.CommandLine;
using Cdm.Cli.Terminal;
using Cdm.Intake;
using Cdm.Rules;
using Google.Protobuf;

namespace Cdm.Cli.Commands;

internal static class ScreenCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A plain description of the site, in YAML or JSON." };
        var set = new Option<string[]>("--set")
        {
            Description = "Change a fact of the site (plan=separate_solids). May be repeated.",
            HelpName = "NAME=VALUE",
        };
        var command = new Command("screen", "Find the methodologies that a site could use.") { file, set, SharedOptions.Json };
        command.SetAction(args => Run(args.GetRequiredValue(file), args.GetValue(set), args.GetValue(SharedOptions.Json)));
        return command;
    }

    private static int Run(string path, string[]? settings, bool json)
    {
        var site = MessageReader.Read<SiteDescription>(path, settings);
        var result = RuleBook.Screen(site);
        if (json)
        {
            Console.WriteLine(JsonFormatter.Default.Format(result));
        }
        else
        {
            FitsView.Print(Screen.Open(), site, result);
        }

        return result.Fits.Any(fit => fit.Fit == Fit.Fits) ? ExitStatus.Success : ExitStatus.Refused;
    }
}
