using System.CommandLine;
using Cdm.Cli.Terminal;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review registration</c>: what a project is held to, and how a version differs from that.</summary>
internal static class RegistrationCommand
{
    public static Command Create() =>
        new ServerCommand("registration", Part.Reader, RunAsync, "Show the facts that are fixed for a version's project.")
        {
            ReviewOptions.Name,
        };

    public static string Describe(Registration? registration) =>
        registration is null ? "" : $"{registration.Assessment} ({Words(registration.Kind)})";

    public static void Print(IAnsiConsole console, RegistrationChange? change)
    {
        if (change is null)
        {
            return;
        }

        console.Heading(change.Renewal ? "Reassessed for the renewal" : "Fixed facts that differ");
        var table = Table("Field", "Fixed", "Now", ">t CO2e");
        foreach (var fact in change.Facts)
        {
            table.Row(fact.Path, Stated(fact.Registered), Stated(fact.Stated), Signed(fact.HasEffectTco2E, fact.EffectTco2E));
        }

        table.Row("Together", "", "", Signed(change.HasEffectTco2E, change.EffectTco2E));
        console.Write(table);

        static string Stated(string value) => value.Length > 0 ? value : "not stated";

        static string Signed(bool known, double tonnes) => ComparisonView.Signed(known, tonnes);
    }

    private static async Task RunAsync(Call call)
    {
        var review = await call.ReviewAsync();
        var history = (await call.Reviews.ListRegistrationsAsync(new() { Name = review.Project }, call.Options)).Registrations;
        call.Print(history, console =>
        {
            if (history.Count == 0)
            {
                console.Line("Nothing is fixed yet. A registered estimate or the first approval fixes the facts.");
            }

            foreach (var registration in history)
            {
                var renewals = registration.CreditingPeriod.Renewals;
                var inForce = history.Last(other => other.CreditingPeriod.Renewals == renewals);
                Print(console, registration, registration == inForce);
            }
        });
    }

    private static void Print(IAnsiConsole console, Registration registration, bool isInForce)
    {
        console.Heading($"{Describe(registration)}: {(isInForce ? "in force" : "replaced")}");
        if (!isInForce)
        {
            return;
        }

        var table = Table("", "");
        table.Row("Edition", registration.Edition);
        table.Row("Estimate", registration.HasEstimateTco2E ? $"{Tonnes(registration.EstimateTco2E)} t a year" : "none");
        foreach (var fact in registration.Facts)
        {
            table.Row(fact.Path, fact.Value);
        }

        console.Write(table);
    }
}
