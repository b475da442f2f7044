using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Workflow;

/// <summary>Reads what a server really exports, as a collector would. Alone, since a tracer hears the whole process.</summary>
[CollectionDefinition(nameof(TelemetryTests), DisableParallelization = true)]
[Collection(nameof(TelemetryTests))]
public sealed class TelemetryTests
{
    [Fact]
    public async Task One_trace_follows_a_submission_and_no_token_or_reading_is_exported()
    {
        using var store = new TestStore();
        var received = new MockCollector();
        await using var collector = await StartAsync(store, [received], Local);
        var trace = ActivityTraceId.CreateRandom().ToHexString();
        var request = Samples.Files();
        request.Files[1].Content = ByteString.CopyFromUtf8(
            request.Files[1].Content.ToStringUtf8().Replace("14350", "14350.8642"));
        string token, name;

        // A server sends what it still holds as it stops.
        await using (var server = await StartAsync(Engine.Sqlite,
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Server.HttpAddress.ToString()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_BSP_SCHEDULE_DELAY", "100"), ("CDM_LOG_LEVEL", "information")))
        {
            token = server.TokenOf(People.Submitter);
            using (new Activity("a registry's own work").SetParentId($"00-{trace}-{ActivitySpanId.CreateRandom()}-01").Start())
            {
                var client = new AssessmentService.AssessmentServiceClient(server.With(("authorization", $"Bearer {token}")));
                name = (await client.SubmitAssessmentAsync(request, cancellationToken: Cancel)).Name;
            }

            await server.FinishedAsync(name);
            using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            while (Count("outbox send") < 4 || Count(" process") < 3)
            {
                await Task.Delay(100, timeout.Token);
            }
        }

        var spans = received.SpansOf(trace);
        foreach (var part in new[] { "SubmitAssessment", "CalculationInput", "EvaluationInput", "ReportInput", "FinishStep" })
        {
            Assert.Contains(spans,
                span => span.StartsWith("POST ", StringComparison.Ordinal) && span.EndsWith(part, StringComparison.Ordinal));
        }

        // Three commands and the closing event left the outbox, and a worker took each command from the bus.
        Assert.InRange(Count("outbox send"), 4, int.MaxValue);
        Assert.InRange(Count(" process"), 3, int.MaxValue);
        Assert.All(new[] { "cdm.assessments.submitted", "cdm.assessments.finished", "cdm.steps.duration", "cdm.outbox.age" },
            metric => Assert.Contains(metric, received.TextOf("metrics")));
        Assert.Contains(name, received.TextOf("logs"));
        Assert.All(new[] { token.Split('.')[^1], "14350.8642" },
            secret =>
                Assert.DoesNotContain(secret, received.TextOf("traces") + received.TextOf("metrics") + received.TextOf("logs")));

        int Count(string ending) => received.SpansOf(trace).Count(span => span.EndsWith(ending, StringComparison.Ordinal));
    }

    private sealed class MockCollector : ServiceModule
    {
        private readonly ConcurrentQueue<(string Signal, ByteString Body)> _exports = [];

        public override string Name => "collector";

        public override bool UsesBus => false;

        public override void Map(WebApplication app) => app.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            _exports.Enqueue((signal, await ByteString.FromStreamAsync(request.Body)))).AllowAnonymous();

        public string TextOf(string signal) => string.Concat(BodiesOf(signal).Select(body => body.ToString(Encoding.Latin1)));

        /// <summary>
        /// The names of a trace's spans. The numbers are OTLP's: resource spans, scope spans, spans; trace id and name.
        /// </summary>
        public List<string> SpansOf(string trace) =>
        [
            .. BodiesOf("traces").SelectMany(Field(1)).SelectMany(Field(2)).SelectMany(Field(2))
                .Where(span => Convert.ToHexStringLower(Field(1)(span).Single().Span) == trace)
                .Select(span => Field(5)(span).Single().ToStringUtf8()),
        ];

        private static Func<ByteString, IEnumerable<ByteString>> Field(int number) => message =>
        {
            List<ByteString> values = [];
            using var input = message.CreateCodedInput();
            while (input.ReadTag() is not 0 and var tag)
            {
                if (WireFormat.GetTagFieldNumber(tag) == number)
                {
                    values.Add(input.ReadBytes());
                }
                else
                {
                    input.SkipLastField();
                }
            }

            return values;
        };

        private IEnumerable<ByteString> BodiesOf(string signal) =>
            _exports.Where(export => export.Signal == signal).Select(export => export.Body);
    }
}
