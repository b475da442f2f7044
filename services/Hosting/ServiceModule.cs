using MassTransit;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Cdm.Hosting;

/// <summary>One service, as a host sees it. Its own process hosts it alone, and <c>cdm serve</c> hosts them all.</summary>
public abstract class ServiceModule
{
    /// <summary>The service's name in lower case, as in traces.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it sends or takes messages.</summary>
    public virtual bool UsesBus => true;

    public virtual void Add(IServiceCollection services, Settings settings)
    {
    }

    public virtual void AddConsumers(IBusRegistrationConfigurator bus)
    {
    }

    /// <summary>Adds middleware and endpoints. Each endpoint says who may call it, or nobody can.</summary>
    public abstract void Map(WebApplication app);
}
