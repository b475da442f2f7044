using System.CommandLine;

namespace Cdm.Cli.Reviewing;

/// <summary>What the commands of review and of the ledger have in common on the command line.</summary>
internal static class ReviewOptions
{
    public static readonly Argument<string> Name =
        new("NAME") { Description = "The version: assessments/ID, as cdm assess printed it." };

    public static readonly Option<string> Comment =
        new("--comment", "-m") { Description = "Your words, for the audit log.", HelpName = "TEXT" };

    public static readonly Option<string> Etag =
        new("--etag") { Description = "Act only if nothing has changed since this etag was shown." };

    public static readonly Option<bool> Strict = new("--strict")
    {
        Description = "Have every reservation accepted first, even if the server does not ask for that.",
        DefaultValueFactory = _ =>
            "strict".Equals(Environment.GetEnvironmentVariable("CDM_REVIEW"), StringComparison.OrdinalIgnoreCase),
    };

    public static readonly Option<string> ProjectId =
        new("--project") { Description = "Only the project with this id.", HelpName = "ID" };

    /// <summary>An option's name as it is typed: <c>AwaitingAnswer</c> is <c>awaiting-answer</c>.</summary>
    public static Dictionary<string, T> Choices<T>()
        where T : struct, Enum =>
        Enum.GetValues<T>().Skip(1).ToDictionary(value => Terminal.Screen.Words(value).Replace(' ', '-'));
}
