using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json;
using Cdm.Assessments.Audit;
using Google.Protobuf;
using StandardWebhooks;
using static System.FormattableString;

namespace Cdm.Assessments.Webhooks;

/// <summary>Posts one event once, as Standard Webhooks describes.</summary>
internal sealed class WebhookSender : IDisposable
{
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(15);

    // A redirect could lead a signed event to an address that no admin has registered.
    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = false,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
    })
    {
        Timeout = Timeout,
    };

    /// <returns>Null if the receiver took it.</returns>
    public async Task<FailedDelivery?> SendAsync(Webhook webhook, AuditEvent happened, string statement, CancellationToken cancel)
    {
        var body = JsonFormatter.Default.Format(new WebhookPayload
        {
            Type = $"cdm.{JsonNamingPolicy.SnakeCaseLower.ConvertName(happened.Kind.ToString())}",
            Timestamp = happened.Act.Time,
            Data = happened,
            Statement = statement,
        });

        // The id outlasts retries and restores, so a receiver can drop what it has seen.
        var id = $"msg_{happened.FirstHash()}";
        var now = DateTimeOffset.UtcNow;
        using var request = new HttpRequestMessage(HttpMethod.Post, webhook.Url);
        request.Content = new StringContent(body, Encoding.UTF8, "application/json");
        request.Headers.Add("webhook-id", id);
        request.Headers.Add("webhook-timestamp", now.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture));
        request.Headers.Add("webhook-signature", new StandardWebhook(webhook.Secret).Sign(id, now, body));
        try
        {
            using var answer = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
            if (answer.IsSuccessStatusCode)
            {
                return null;
            }

            return new FailedDelivery(Invariant($"The receiver answered {answer.StatusCode:D}."))
            {
                IsGone = answer.StatusCode == HttpStatusCode.Gone,
                RetryAfter = answer.Headers.RetryAfter?.Delta ?? answer.Headers.RetryAfter?.Date - now,
            };
        }
        catch (HttpRequestException fault)
        {
            return new FailedDelivery($"The receiver cannot be reached: {fault.HttpRequestError}.");
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return new FailedDelivery(Invariant($"The receiver did not answer in {Timeout.TotalSeconds} s."));
        }
    }

    public void Dispose() => _http.Dispose();
}

internal sealed record FailedDelivery(string Reason)
{
    /// <summary>The receiver wants no more.</summary>
    public bool IsGone { get; init; }

    /// <summary>The pause that the receiver asked for.</summary>
    public TimeSpan? RetryAfter { get; init; }
}
