using Google.Protobuf.WellKnownTypes;
using Grpc.Core;

namespace Cdm.Assessments.Projects;

/// <summary>Who may act on a project. A caller's role has been checked by then; this is about its organisation.</summary>
internal static class Duties
{
    private const int LongestComment = 10_000;

    public static bool Sees(this Caller caller, RegisteredProject project) =>
        caller.Sees(project.Organisation, project.VerifyingOrganisation);

    /// <summary>The same test in SQL, for a table with the columns <c>organisation</c> and <c>verifier</c>.</summary>
    public static string SeesRowsOf(this Caller caller, string table) =>
        caller.Is(Roles.Admin) ? "1 = 1" : $"({table}.organisation = @Organisation OR {table}.verifier = @Organisation)";

    public static void MustOwn(this Caller caller, RegisteredProject project)
    {
        if (caller.Organisation != project.Organisation)
        {
            throw Refusals.Of(
                StatusCode.PermissionDenied, "NOT_THE_SUBMITTER", "Only the organisation that submits the project may do this.");
        }
    }

    public static void MustVerify(this Caller caller, RegisteredProject project)
    {
        if (caller.Organisation != project.VerifyingOrganisation)
        {
            throw Refusals.Of(StatusCode.PermissionDenied, "NOT_THE_VERIFIER", project.VerifyingOrganisation.Length == 0
                ? "The project has no verifying organisation. An admin must assign one."
                : "Only the project's verifying organisation may do this.");
        }

        if (caller.Organisation == project.Organisation)
        {
            throw Refusals.Of(
                StatusCode.PermissionDenied, "OWN_PROJECT",
                "An organisation cannot verify its own project. An admin must assign another.");
        }
    }

    /// <summary>The caller's action, as of now.</summary>
    public static Act Says(this Caller caller, string comment = "") =>
        comment.Length > LongestComment
            ? throw Refusals.Invalid("comment", $"Expected at most {LongestComment:N0} characters.")
            : new Act
            {
                Subject = caller.Subject,
                Name = caller.Name,
                Organisation = caller.Organisation,
                Time = Now,
                Comment = comment.Trim(),
            };

    /// <summary>An action that is worth nothing without its words.</summary>
    public static Act Explains(this Caller caller, string comment, string wanted) =>
        string.IsNullOrWhiteSpace(comment) ? throw Refusals.Invalid("comment", $"Expected {wanted}.") : caller.Says(comment);

    public static Timestamp Now => Moments.ToTimestamp(Moments.Now);
}
