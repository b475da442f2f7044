using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Cdm.Hosting.Access;

internal static class AccessSetup
{
    public static void AddAccess(this IServiceCollection services, Settings settings, bool hostsAll)
    {
        var tokens = new Tokens(settings);
        services.AddSingleton(tokens).AddSingleton(ServiceKey.Of(settings, hostsAll)).AddSingleton<RateLimit>();
        if (settings.Issuer is null && settings.AuthKey is null)
        {
            return;
        }

        // Authentication brings data protection, whose hosted service writes keys to the home folder. Tokens need none.
        var before = services.Count;
        services.AddAuthentication().AddJwtBearer(tokens.Validation());
        foreach (var keyWriter in services.Skip(before).Where(service => service.ServiceType == typeof(IHostedService)).ToList())
        {
            services.Remove(keyWriter);
        }
    }
}
