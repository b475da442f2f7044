using System.CommandLine;
using Cdm.Cli.Reviewing;
using Cdm.Cli.Terminal;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Commands;

internal static class LedgerCommand
{
    private static readonly Argument<string> Entry = new("ENTRY") { Description = "The issuance, such as entries/1." };
    private static readonly Argument<int> Tonnes = new("TONNES") { Description = "How many units to cancel." };
    private static readonly Option<string> Cursor = new("--cursor") { Description = "Go on after the event with this cursor." };

    private static readonly Argument<long> Serial = new("SERIAL") { Description = "A unit's serial number." };

    private static readonly Option<int> Vintage =
        new("--vintage") { Description = "Their vintage, if the issuance has several.", HelpName = "YEAR" };

    private static readonly Option<string> RequestId =
        new("--request-id") { Description = "A key that makes it safe to run the command again.", HelpName = "KEY" };

    public static Command Create() =>
        new ServerCommand("ledger", Part.Reader, ListAsync, "Show the ledger's entries, and the balance by vintage.")
        {
            ProjectId,
            new ServerCommand("cancel", Part.Reviewer, CancelAsync, "Cancel units, with the reason in --comment. For a reviewer.")
            {
                Entry, Tonnes, Vintage, Comment, RequestId,
            },
            new ServerCommand("reverse", Part.Reviewer, ReverseAsync, "Take back an issuance and free its days. For a reviewer.")
            {
                Entry, Comment,
            },
            new ServerCommand("events", Part.Reader, EventsAsync, "Print the feed of events, in order.")
            {
                Cursor, EventKinds.Option,
            },
            new ServerCommand("unit", Part.Reader, UnitAsync, "Find a unit by its serial number.") { Serial },
            new ServerCommand("similar", Part.Reader, SimilarAsync, "List credited projects that may be a version's site.")
            {
                Name,
            },
            new ServerCommand("keys", Part.Reader, KeysAsync, "List the registry's public keys. With --json, as a JWK Set."),
            WebhookCommands.Create(),
            RecoveryCommands.Replay(),
            RecoveryCommands.Missing(),
        };

    private static async Task ListAsync(Call call)
    {
        var ledger = await call.EntriesAsync(call[ProjectId]);
        call.Print(ledger.Entries, console => LedgerView.Print(console, ledger.Entries, ledger.Balances));
    }

    private static async Task CancelAsync(Call call)
    {
        var request = new CancelUnitsRequest
        {
            Name = call[Entry],
            Tco2E = call.Args.GetValue(Tonnes),
            Vintage = call.Args.GetValue(Vintage),
            Comment = call[Comment],
            RequestId = call[RequestId],
        };
        Print(call, await call.Ledger.CancelUnitsAsync(request, call.Options));
    }

    private static async Task ReverseAsync(Call call) =>
        Print(call, await call.Ledger.ReverseIssuanceAsync(new() { Name = call[Entry], Comment = call[Comment] }, call.Options));

    private static async Task EventsAsync(Call call)
    {
        var request = new ListEventsRequest { Cursor = call[Cursor], PageSize = Call.LargestPage };
        request.Kinds.Add(EventKinds.In(call));
        while (await call.Ledger.ListEventsAsync(request, call.Options) is { Events.Count: > 0 } page)
        {
            call.Print(page.Events, console => LedgerView.Print(console, page.Events));
            request.Cursor = page.NextCursor;
        }
    }

    private static async Task UnitAsync(Call call)
    {
        var name = FormattableString.Invariant($"units/{call.Args.GetValue(Serial)}");
        call.Print(await call.Ledger.GetUnitAsync(new() { Name = name }, call.Options), LedgerView.Print);
    }

    private static async Task SimilarAsync(Call call)
    {
        var found = await call.Ledger.ListSimilarSitesAsync(new() { Name = call.Version }, call.Options);
        call.Print(found.Sites, console => LedgerView.Print(console, found));
    }

    private static async Task KeysAsync(Call call)
    {
        var set = await call.Ledger.ListSigningKeysAsync(new(), call.Options);
        call.Print([set], console => console.Line(string.Join('\n', set.Keys.Select(key => key.Kid))));
    }

    private static void Print(Call call, LedgerEntry entry) => call.Print([entry], console => LedgerView.Print(console, [entry]));
}
