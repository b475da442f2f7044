namespace Cdm.BackOffice.Actions;

/// <summary>An admin's forms for the addresses to which events are posted.</summary>
internal static class Webhooks
{
    public static async Task<string> AddAsync(Visit visit)
    {
        var kinds = visit.Form["kind"].Select(name => Visit.OptionOf<EventKind>(name ?? ""));
        var webhook = await visit.Api.Webhooks.CreateWebhookAsync(new() { Url = visit.Field("url"), Kinds = { kinds } });
        return $"/{webhook.Name}";
    }

    public static async Task<string> ChangeAsync(Visit visit)
    {
        switch (visit.Field("act"))
        {
            case "retry":
                await visit.Api.Webhooks.RetryWebhookAsync(new() { Name = visit.Resource });
                return $"/{visit.Resource}";
            case "remove":
                await visit.Api.Webhooks.DeleteWebhookAsync(new() { Name = visit.Resource });
                return "/webhooks";
            default:
                throw Refusals.Invalid("act", "Expected retry or remove.");
        }
    }
}
