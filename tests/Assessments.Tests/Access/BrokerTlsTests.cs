using Cdm.Rules.Service;
using static System.FormattableString;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Access;

public sealed class BrokerTlsTests(BrokerTlsTests.Broker broker) : IClassFixture<BrokerTlsTests.Broker>
{
    private const string Connected = "Healthy", NotConnected = "Degraded";

    [Fact]
    public async Task A_broker_with_a_certificate_from_the_named_authority_is_used_on_any_port() =>
        await AssertEncryptedAsync(Connected, broker.GoodPort, broker.Authority.Root);

    [Fact]
    public async Task A_self_signed_certificate_is_accepted_if_it_is_named_as_the_authority() =>
        await AssertEncryptedAsync(Connected, broker.SelfSignedPort, broker.SelfSigned.Chain);

    [Fact]
    public async Task A_certificate_that_the_named_authority_did_not_sign_is_refused() =>
        await AssertEncryptedAsync(NotConnected, broker.SelfSignedPort, broker.Authority.Root);

    [Fact]
    public async Task A_certificate_that_the_system_does_not_trust_is_refused() =>
        await AssertEncryptedAsync(NotConnected, broker.SelfSignedPort, authority: null);

    [Fact]
    public async Task A_certificate_for_another_name_is_refused() =>
        await AssertEncryptedAsync(NotConnected, broker.OtherNamePort, broker.Authority.Root);

    [Fact]
    public async Task A_port_without_TLS_is_not_told_the_password() =>
        await AssertEncryptedAsync(NotConnected, broker.Node.Port, broker.Authority.Root);

    [Fact]
    public async Task Plain_amqp_shows_the_password_so_the_other_tests_would_see_it()
    {
        using var relay = new RecordingRelay(broker.Node.Port);

        Assert.Equal(Connected, await ReadinessAsync("amqp", relay, authority: null));

        Assert.Contains(PrivateRabbitMq.Password, relay.Sent, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_authority_file_without_a_certificate_stops_the_start()
    {
        using var relay = new RecordingRelay(broker.GoodPort);

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => ReadinessAsync("amqps", relay, "not a certificate"));

        Assert.Equal("CDM_TLS_AUTHORITY_FILE", Assert.Single(refusal.Problems).Field);
    }

    private static async Task AssertEncryptedAsync(string expected, int port, string? authority)
    {
        const string TlsHandshake = "\u0016\u0003";
        using var relay = new RecordingRelay(port);

        Assert.Equal(expected, await ReadinessAsync("amqps", relay, authority));

        Assert.StartsWith(TlsHandshake, relay.Sent, StringComparison.Ordinal);
        Assert.DoesNotContain(PrivateRabbitMq.Password, relay.Sent, StringComparison.Ordinal);
    }

    /// <summary>Starts a worker, and gives its readiness once it has either signed in to the broker or hung up.</summary>
    private static async Task<string> ReadinessAsync(string scheme, RecordingRelay relay, string? authority)
    {
        using var store = new TestStore();
        await using var worker = await StartAsync(store, [new RulesModule()],
            ("CDM_BROKER", Invariant($"{scheme}://guest:{PrivateRabbitMq.Password}@127.0.0.1:{relay.Port}/")),
            ("CDM_TLS_AUTHORITY_FILE", authority is null ? null : store.Folder.Write("authority.pem", authority)),
            ("CDM_ASSESSMENTS_URL", Invariant($"http://127.0.0.1:{relay.Port}"))); // Required, though no command will come.
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (true)
        {
            var hungUp = relay.OneConnectionHasEnded;
            using var answer = await worker.SendAsync(null, HttpMethod.Get, "/health/ready");
            var readiness = await answer.Content.ReadAsStringAsync(Cancel);
            if (hungUp || readiness == Connected)
            {
                return readiness;
            }

            await Task.Delay(100, timeout.Token);
        }
    }

    /// <summary>One node, with a listener for each certificate. It skips the tests if RabbitMQ is absent.</summary>
    public sealed class Broker : IAsyncLifetime
    {
        private readonly PrivateRabbitMq? _node = PrivateRabbitMq.IsInstalled ? new() : null;
        private int _goodPort, _selfSignedPort, _otherNamePort;

        public MadeUpAuthority Authority { get; } = new();

        public ServerCertificate SelfSigned { get; } = MadeUpAuthority.SelfSigned("127.0.0.1");

        public PrivateRabbitMq Node => IfInstalled(_node)!;

        public int GoodPort => IfInstalled(_goodPort);

        public int SelfSignedPort => IfInstalled(_selfSignedPort);

        public int OtherNamePort => IfInstalled(_otherNamePort);

        public async ValueTask InitializeAsync()
        {
            if (_node is null)
            {
                return;
            }

            _goodPort = _node.AddTlsListener(Authority.Issue("127.0.0.1"));
            _selfSignedPort = _node.AddTlsListener(SelfSigned);
            _otherNamePort = _node.AddTlsListener(Authority.Issue("elsewhere.invalid"));
            using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(3));
            await _node.StartAsync(timeout.Token);
        }

        public ValueTask DisposeAsync()
        {
            _node?.Dispose();
            Authority.Dispose();
            return ValueTask.CompletedTask;
        }

        private static T IfInstalled<T>(T value)
        {
            Assert.SkipUnless(PrivateRabbitMq.IsInstalled, "RabbitMQ is not installed.");
            return value;
        }
    }
}
