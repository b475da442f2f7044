using System.Net;
using Microsoft.AspNetCore.Http;

namespace Cdm.Hosting.Access;

/// <summary>Callers of a server that has no authentication. They are on this machine, and say who they want to be.</summary>
public static class LocalCallers
{
    /// <summary>Headers whose values are percent-encoded. Each may be left out.</summary>
    public const string RoleHeader = "cdm-role", PersonHeader = "cdm-person", OrganisationHeader = "cdm-organisation";

    /// <summary>
    /// A web page from elsewhere can make the user's browser call a loopback port. Under a name that it has pointed at
    /// this machine, the Host gives it away; otherwise the Origin does.
    /// </summary>
    internal static bool IsFromThisMachine(HttpRequest request)
    {
        var host = request.Host.Host;
        var headers = request.Headers;
        var ownHost = host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

        // Under a strict referrer policy, a browser sends "null" even from our own pages.
        var ownOrigin = headers.Origin.Count == 0
            || string.Equals(headers.Origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase)
            || (headers.Origin == "null" && headers["Sec-Fetch-Site"] == "same-origin");
        return ownHost && ownOrigin;
    }

    /// <summary>A submitter, unless the headers say otherwise. Null if they cannot be used.</summary>
    internal static Caller? Of(IHeaderDictionary headers, string defaultVerifier)
    {
        var name = Read(RoleHeader) ?? "submitter";
        var role = Tokens.RoleOf(name);
        var person = Read(PersonHeader) ?? name;
        var organisation = Read(OrganisationHeader) ?? (role is Roles.Verifier or Roles.Reviewer ? defaultVerifier : "local");
        return role != Roles.None && Caller.IsName(person) && Caller.IsName(organisation)
            ? new Caller(person, organisation, role) { IsLocal = true }
            : null;

        string? Read(string header) => headers[header] is [{ Length: > 0 } value] ? Uri.UnescapeDataString(value) : null;
    }
}
