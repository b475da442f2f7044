using System.CommandLine;
using Cdm.Hosting;
using Cdm.Hosting.Access;

namespace Cdm.Cli.Commands;

internal static class TokenCommand
{
    private static readonly Option<string> Subject = new("--subject")
    {
        Description = "The person or program.",
        HelpName = "NAME",
        Required = true,
    };
    private static readonly Option<string> Organisation = new("--organisation")
    {
        Description = "Who it acts for.",
        HelpName = "NAME",
        Required = true,
    };
    private static readonly Option<string[]> Role =
        new Option<string[]>("--role") { Description = "What it may do. May be repeated.", Required = true }
        .AcceptOnlyFromAmong("submitter", "verifier", "reviewer", "admin");

    private static readonly Option<string> Name = new("--name")
    {
        Description = "The person's name, which reports show beside the subject.",
        HelpName = "TEXT",
    };

    private static readonly Option<int> Hours = new("--hours")
    {
        Description = "How long it lasts.",
        HelpName = "N",
        DefaultValueFactory = _ => 24,
    };

    public static Command Create()
    {
        var command = new Command("token", "Sign a bearer token with the secret in CDM_AUTH_KEY.")
        {
            Subject,
            Organisation,
            Role,
            Name,
            Hours,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult args)
    {
        var roles = args.GetRequiredValue(Role).Aggregate(Roles.None, (all, name) => all | Tokens.RoleOf(name));
        var hours = args.GetValue(Hours) is > 0 and <= 87_600 and var given
            ? given
            : throw new BadInputException("--hours", "Expected 1 to 87,600.");
        var caller = new Caller(NameIn(Subject), NameIn(Organisation), roles)
        {
            Name = args.GetValue(Name) is null ? "" : NameIn(Name),
        };
        Console.WriteLine(new Tokens(Settings.FromEnvironment()).Mint(caller, TimeSpan.FromHours(hours)));

        string NameIn(Option<string> option) =>
            args.GetRequiredValue(option) is var name && Caller.IsName(name)
                ? name
                : throw new BadInputException(option.Name, "Expected a plain name.");
    }
}
