namespace Cdm.Assessments.Tests.Fixtures;

/// <summary>Made-up callers. The verifier and the reviewer work for the deployment's default verifying organisation.</summary>
public static class People
{
    public static Caller Submitter { get; } = new("submitter-1", "green-farms", Roles.Submitter);

    public static Caller Verifier { get; } = new("verifier-1", "fair-audits", Roles.Verifier);

    public static Caller Reviewer { get; } = new("reviewer-1", "fair-audits", Roles.Reviewer);

    public static Caller Admin { get; } = new("admin-1", "registry", Roles.Admin);

    /// <summary>Has every role that an organisation can give, in another organisation.</summary>
    public static Caller Stranger { get; } = new("stranger-1", "elsewhere", Roles.Submitter | Roles.Verifier | Roles.Reviewer);
}
