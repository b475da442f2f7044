using Cdm.Hosting.Access;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;
using Microsoft.Extensions.DependencyInjection;

namespace Cdm.Hosting;

/// <summary>The other services: each at the address in <c>CDM_NAME_URL</c>, or in this very process.</summary>
public static class Peers
{
    public const string Assessments = "assessments", Calculation = "calculation", Rules = "rules", Reporting = "reporting";

    /// <summary>Registers a client that calls as a service.</summary>
    public static IServiceCollection AddClient<TClient>(
        this IServiceCollection services, string peer, Func<CallInvoker, TClient> create)
        where TClient : ClientBase
    {
        services.AddChannel(peer);
        return services.AddSingleton(provider => create(
            provider.GetRequiredKeyedService<GrpcChannel>(peer).Intercept(provider.GetRequiredService<ServiceKey>().AddTo)));
    }

    /// <summary>Says that a service uses the channel to a peer, so that a missing address stops the start.</summary>
    /// <remarks>The channel is the keyed service <c>GrpcChannel</c> under the peer's name. It adds no credentials.</remarks>
    public static IServiceCollection AddChannel(this IServiceCollection services, string peer) =>
        services.Configure<Needs>(needs => needs.Peers.Add(peer));

    /// <summary>Passes a call's deadline and cancellation on to the next.</summary>
    public static CallOptions Onward(this ServerCallContext call) =>
        new(deadline: call.Deadline == DateTime.MaxValue ? null : call.Deadline, cancellationToken: call.CancellationToken);

    internal static void AddPeers(this IServiceCollection services, Settings settings, IReadOnlyList<ServiceModule> modules)
    {
        services.AddOptions<Needs>().PostConfigure(needs => needs.Peers.ForEach(peer => AddressesOf(peer))).ValidateOnStart();
        foreach (var peer in new[] { Assessments, Calculation, Rules, Reporting })
        {
            services.AddKeyedSingleton(peer, (provider, _) =>
            {
                var self = provider.GetRequiredService<Listeners>();
                return AddressesOf(peer) is { } addresses
                    ? Channels.Open(addresses, settings.Text("CDM_TLS_AUTHORITY"), secureDns: self.Certificate is not null)
                    : Channels.OpenPinned(self.GrpcAddress, self.Certificate);
            });
        }

        // Null stands for this process.
        Uri[]? AddressesOf(string peer)
        {
            var name = $"CDM_{peer.ToUpperInvariant()}_URL";
            return settings.Text(name) is { } text ? Channels.Parse(name, text)
                : modules.Any(module => module.Name == peer) ? null
                : throw Settings.Bad(name, $"Set this to the gRPC address of the {peer} service.");
        }
    }

    private sealed class Needs
    {
        public List<string> Peers { get; } = [];
    }
}
