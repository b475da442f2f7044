using System.CommandLine;
using Cdm.Cli.Reviewing;
using Cdm.Cli.Terminal;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Commands;

internal static class LedgerCommand
{
    private const int LargestPage = 1000;

    private static readonly Argument<string> Entry = new("ENTRY") { Description = "The issuance, such as entries/1." };

    public static Command Create() =>
        new Command("ledger", "Show the ledger: its entries, their serial numbers, and the balance by vintage.") { ProjectId, Cancel(), Reverse(), Events(), Keys() }
            .Calling(Part.Reader, ListAsync);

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

        call.Print(entries, console =>
        {
            if (entries.Count == 0)
            {
                console.Line("No entries.");
                return;
            }

            LedgerView.Print(console, entries);
            LedgerView.PrintBalances(console, page.Balances);
        });
    }

    private static Command Cancel()
    {
        var tonnes = new Argument<int>("TONNES") { Description = "How many units to cancel." };
        var vintage = new Option<int>("--vintage") { Description = "Their vintage, if the issuance has several.", HelpName = "YEAR" };
        var requestId = new Option<string>("--request-id") { Description = "A key that makes it safe to run the command again.", HelpName = "KEY" };
        return new Command("cancel", "Cancel units that should not have been issued, with the reason in --comment. For a reviewer.")
        {
            Entry, tonnes, vintage, Comment, requestId,
        }.Calling(Part.Reviewer, async call => Print(call, await call.Ledger.CancelUnitsAsync(
            new()
            {
                Name = call[Entry],
                Tco2E = call.Args.GetValue(tonnes),
                Vintage = call.Args.GetValue(vintage),
                Comment = call[Comment],
                RequestId = call[requestId] is [_, ..] given ? given : Guid.NewGuid().ToString(),
            },
            call.Options)));
    }

    private static Command Reverse() =>
        new Command("reverse", "Take back a project's last issuance and free its days, with the reason in --comment. For a reviewer.") { Entry, Comment }
            .Calling(Part.Reviewer, async call =>
                Print(call, await call.Ledger.ReverseIssuanceAsync(new() { Name = call[Entry], Comment = call[Comment] }, call.Options)));

    private static Command Events()
    {
        var cursor = new Option<string>("--cursor") { Description = "Go on after the event with this cursor." };
        return new Command("events", "Print the feed of events, in order.") { cursor }.Calling(Part.Reader, async call =>
        {
            var request = new ListEventsRequest { Cursor = call[cursor], PageSize = LargestPage };
            while (await call.Ledger.ListEventsAsync(request, call.Options) is { Events.Count: > 0 } page)
            {
                call.Print(page.Events, console =>
                {
                    foreach (var happened in page.Events)
                    {
                        console.Line(Describe(happened));
                    }
                });
                request.Cursor = page.NextCursor;
            }
        });
    }

    private static Command Keys() => new Command("keys", "List the registry's public keys. With --json, as a JWK Set for cdm verify --key.")
        .Calling(Part.Reader, async call => call.Print(
            await call.Ledger.ListSigningKeysAsync(new(), call.Options),
            (console, set) => console.Line(string.Join('\n', set.Keys.Select(key => key.Kid)))));

    private static string Describe(AuditEvent happened) => FormattableString.Invariant(
        $"{happened.Cursor,5}  {happened.Act.Time.ToDateTime():yyyy-MM-dd HH:mm}  {Screen.Words(happened.Kind),-17}  {(happened.Assessment.Length > 0 ? happened.Assessment : happened.Project),-44}  {happened.Act.Subject}");

    private static void Print(Call call, LedgerEntry entry) => call.Print(entry, (console, _) => LedgerView.Print(console, [entry]));
}
