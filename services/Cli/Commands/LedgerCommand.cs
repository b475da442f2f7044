using System.CommandLine;
using Cdm.Cli.Reviewing;
using Cdm.Cli.Terminal;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Commands;

internal static class LedgerCommand
{
    private const int LargestPage = 1000;

    private static readonly Argument<string> Entry = new("ENTRY") { Description = "The issuance, such as entries/1." };
    private static readonly Argument<int> Tonnes = new("TONNES") { Description = "How many units to cancel." };
    private static readonly Option<string> Cursor = new("--cursor") { Description = "Go on after the event with this cursor." };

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
            new ServerCommand("events", Part.Reader, EventsAsync, "Print the feed of events, in order.") { Cursor },
            new ServerCommand("keys", Part.Reader, KeysAsync, "List the registry's public keys. With --json, as a JWK Set."),
        };

    private static async Task ListAsync(Call call)
    {
        var request = new ListEntriesRequest { ProjectId = call[ProjectId], PageSize = LargestPage };
        List<LedgerEntry> entries = [];
        ListEntriesResponse page;
        do
        {
            page = await call.Ledger.ListEntriesAsync(request, call.Options);
            entries.AddRange(page.Entries);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);

        call.Print(entries, console => LedgerView.Print(console, entries, page.Balances));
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
        var request = new ListEventsRequest { Cursor = call[Cursor], PageSize = LargestPage };
        while (await call.Ledger.ListEventsAsync(request, call.Options) is { Events.Count: > 0 } page)
        {
            call.Print(page.Events, console => LedgerView.Print(console, page.Events));
            request.Cursor = page.NextCursor;
        }
    }

    private static async Task KeysAsync(Call call)
    {
        var set = await call.Ledger.ListSigningKeysAsync(new(), call.Options);
        call.Print([set], console => console.Line(string.Join('\n', set.Keys.Select(key => key.Kid))));
    }

    private static void Print(Call call, LedgerEntry entry) => call.Print([entry], console => LedgerView.Print(console, [entry]));
}
