namespace Cdm.Hosting.Access;

/// <summary>What a caller may do. A token names its roles in lower case.</summary>
[Flags]
public enum Roles
{
    None = 0,

    /// <summary>Sends its organisation's projects to be assessed.</summary>
    Submitter = 1,

    /// <summary>Checks the projects that are assigned to its organisation.</summary>
    Verifier = 2,

    /// <summary>Approves or rejects what a verifier recommends.</summary>
    Reviewer = 4,

    /// <summary>Runs the registry, and sees every organisation.</summary>
    Admin = 8,

    /// <summary>One of our own processes. Only the service key gives this role, never a token.</summary>
    Service = 16,

    /// <summary>Any of the roles that a token can give.</summary>
    People = Submitter | Verifier | Reviewer | Admin,
}
