using System.CommandLine;
using Cdm.Cli.Terminal;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

internal static class WebhookCommands
{
    private static readonly Argument<string> Url = new("URL") { Description = "Where to post events." };
    private static readonly Argument<string> Name = new("WEBHOOK") { Description = "Its name, webhooks/ID." };

    private static readonly Option<string> Cursor =
        new("--cursor") { Description = "Begin after this cursor of the feed, or with 0 at its start. Unless stated, from now." };

    public static Command Create() =>
        new ServerCommand("webhooks", Part.Admin, ListAsync, "List the addresses to which events are posted. For an admin.")
        {
            new ServerCommand("add", Part.Admin, AddAsync, "Register an address, and print its secret.")
            {
                Url, EventKinds.Option, Cursor,
            },
            new ServerCommand("show", Part.Admin, ShowAsync, "Show a webhook, with its secret.") { Name },
            new ServerCommand("retry", Part.Admin, RetryAsync, "Send its waiting event now, or start it again.") { Name },
            new ServerCommand("remove", Part.Admin, RemoveAsync, "Remove a webhook.") { Name },
        };

    private static async Task ListAsync(Call call)
    {
        var webhooks = (await call.Webhooks.ListWebhooksAsync(new(), call.Options)).Webhooks;
        call.Print(webhooks, console =>
        {
            if (webhooks.Count == 0)
            {
                console.Line("No webhooks.");
            }

            foreach (var webhook in webhooks)
            {
                Print(console, webhook);
            }
        });
    }

    private static async Task AddAsync(Call call)
    {
        var request = new CreateWebhookRequest { Url = call[Url], Kinds = { EventKinds.In(call) }, Cursor = call[Cursor] };
        call.Print(await call.Webhooks.CreateWebhookAsync(request, call.Options), Print);
    }

    private static async Task ShowAsync(Call call) =>
        call.Print(await call.Webhooks.GetWebhookAsync(new() { Name = call[Name] }, call.Options), Print);

    private static async Task RetryAsync(Call call) =>
        call.Print(await call.Webhooks.RetryWebhookAsync(new() { Name = call[Name] }, call.Options), Print);

    private static async Task RemoveAsync(Call call) =>
        call.Print(
            await call.Webhooks.DeleteWebhookAsync(new() { Name = call[Name] }, call.Options),
            (console, _) => console.Line($"{call[Name]} is removed."));

    private static void Print(IAnsiConsole console, Webhook webhook)
    {
        console.Line(webhook.Name, Strong);
        var table = Table("", "");
        table.Columns[0].NoWrap();
        table.Row("Address", webhook.Url);
        table.Row("Events", string.Join(", ", webhook.Kinds.Select(kind => Words(kind)).DefaultIfEmpty("all")));
        table.Row("State", $"{Words(webhook.State)}, delivered through cursor {webhook.Cursor}");
        if (webhook.Failures > 0)
        {
            var next = webhook.RetryTime is null ? "" : $" Next try: {ReviewView.TimeOf(new Act { Time = webhook.RetryTime })}.";
            table.Row("Failures", $"{Whole(webhook.Failures)}. {webhook.LastFailure}{next}");
        }

        if (webhook.Secret.Length > 0)
        {
            table.Row("Secret", webhook.Secret);
        }

        console.Write(table);
    }
}
