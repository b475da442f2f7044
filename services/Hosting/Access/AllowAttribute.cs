namespace Cdm.Hosting.Access;

/// <summary>Opens a gRPC service, a method or a route to callers with any of these roles. Without it, nobody gets in.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class AllowAttribute(Roles roles) : Attribute
{
    public Roles Roles { get; } = roles;
}
