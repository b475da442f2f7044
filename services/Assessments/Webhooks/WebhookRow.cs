using Cdm.Assessments.Audit;

namespace Cdm.Assessments.Webhooks;

/// <summary>A row of the table <c>webhooks</c>.</summary>
internal sealed record WebhookRow
{
    public const string Prefix = "webhooks/";

    public required string Id { get; init; }

    public long Place { get; init; }

    public int Failures { get; init; }

    public required string LastFailure { get; init; }

    public long? DueTime { get; init; }

    public long LeaseEnd { get; init; }

    public required byte[] Body { get; init; }

    /// <summary>The id within a resource name.</summary>
    public static string IdOf(string name) =>
        name.Split('/') is ["webhooks", { Length: > 0 } id] && id.All(char.IsAsciiLetterOrDigit)
            ? id
            : throw Refusals.Invalid("name", "Expected a name like webhooks/0193e2f1c5a87b3c9d4e5f6a7b8c9d0e.");

    /// <summary>With its secret.</summary>
    public Webhook ToMessage() => new(Webhook.Parser.ParseFrom(Body))
    {
        State = DueTime is null ? WebhookState.Stopped : Failures > 0 ? WebhookState.Failing : WebhookState.Active,
        Cursor = Feed.CursorOf(Place),
        Failures = Failures,
        LastFailure = LastFailure,
        RetryTime = Failures > 0 && DueTime is { } due ? Moments.ToTimestamp(due) : null,
    };
}
