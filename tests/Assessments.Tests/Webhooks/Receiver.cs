using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Cdm.Assessments.Tests.Webhooks;

/// <summary>One post, as a receiver got it.</summary>
internal sealed record Delivery(string Path, string Id, string Timestamp, string Signature, string Body)
{
    public WebhookPayload Payload => WebhookPayload.Parser.ParseJson(Body);

    /// <summary>The specification's own steps, without the library that the server signs with.</summary>
    public bool IsSignedWith(string secret)
    {
        var key = Convert.FromBase64String(secret["whsec_".Length..]);
        var hash = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{Id}.{Timestamp}.{Body}"));
        return Signature == $"v1,{Convert.ToBase64String(hash)}";
    }
}

/// <summary>A registry's endpoint, on a free loopback port.</summary>
internal sealed class Receiver : IAsyncDisposable
{
    private readonly Channel<Delivery> _deliveries = Channel.CreateUnbounded<Delivery>();
    private readonly WebApplication _app;

    private Receiver()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        _app = builder.Build();
        _app.Run(AnswerAsync);
    }

    public string Url => $"{_app.Urls.Single()}/events";

    /// <summary>The statuses to answer with, in turn. When they run out, it takes every event.</summary>
    public ConcurrentQueue<int> Refusals { get; } = new();

    public static async Task<Receiver> StartAsync(params int[] refusals)
    {
        var receiver = new Receiver();
        Array.ForEach(refusals, receiver.Refusals.Enqueue);
        await receiver._app.StartAsync(TestServer.Cancel);
        return receiver;
    }

    public async Task<List<Delivery>> NextAsync(int count) =>
        await _deliveries.Reader.ReadAllAsync(TestServer.Cancel).Take(count).ToListAsync().AsTask()
            .WaitAsync(TimeSpan.FromMinutes(2));

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private async Task AnswerAsync(HttpContext call)
    {
        using var body = new StreamReader(call.Request.Body);
        var headers = call.Request.Headers;
        call.Response.StatusCode = Refusals.TryDequeue(out var status) ? status : StatusCodes.Status204NoContent;
        call.Response.Headers.Location = "/elsewhere";
        _deliveries.Writer.TryWrite(new Delivery(
            call.Request.Path, $"{headers["webhook-id"]}", $"{headers["webhook-timestamp"]}", $"{headers["webhook-signature"]}",
            await body.ReadToEndAsync()));
    }
}
