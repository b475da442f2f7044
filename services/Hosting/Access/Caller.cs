using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Cdm.Hosting.Access;

/// <summary>Who is making a call.</summary>
/// <param name="Subject">The person or program, as its token's <c>sub</c> names it.</param>
/// <param name="Organisation">The organisation that it acts for.</param>
/// <param name="Roles">What it may do.</param>
public sealed record Caller(string Subject, string Organisation, Roles Roles)
{
    /// <summary>The server has no authentication, and the caller chose who to be.</summary>
    public bool IsLocal { get; init; }

    /// <summary>What the person is called, for others to read. Empty if the token does not say.</summary>
    public string Name { get; init; } = "";

    public static Caller Of(ServerCallContext call) => Of(call.GetHttpContext());

    public static Caller Of(HttpContext request) => request.Features.GetRequiredFeature<Caller>();

    /// <summary>Whether a text can stand for a person or an organisation in records and logs.</summary>
    public static bool IsName(string text) => text.Length <= 255 && !string.IsNullOrWhiteSpace(text) && !text.Any(char.IsControl);

    /// <summary>Whether the caller has any of these roles.</summary>
    public bool Is(Roles roles) => (Roles & roles) != Roles.None;

    /// <summary>Whether the caller may see a project of this owner, with this verifying organisation.</summary>
    public bool Sees(string owner, string verifier) => Is(Roles.Admin) || Organisation == owner || Organisation == verifier;
}
