using System.CommandLine;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review take</c> and <c>withdraw</c>.</summary>
internal static class HandlingCommands
{
    private static readonly Option<string> For =
        new("--for") { Description = "Give it to a colleague, by the subject of their token.", HelpName = "PERSON" };

    private static readonly Option<bool> Release = new("--release") { Description = "Give it to nobody." };

    public static Command Take() =>
        new ServerCommand("take", Part.Verifier, TakeAsync, "Become a version's assignee. For a verifier or a reviewer.")
        {
            Name, For, Release, Etag,
        };

    public static Command Withdraw() =>
        new ServerCommand("withdraw", Part.Submitter, WithdrawAsync, "Take back an undecided version. For the submitter.")
        {
            Name, Comment, Etag,
        };

    private static async Task TakeAsync(Call call)
    {
        var request = (call[For], call.Args.GetValue(Release)) switch
        {
            ("", false) => new SetAssigneeRequest { Self = true },
            ("", true) => new SetAssigneeRequest { Assignee = "" },
            (var person, false) => new SetAssigneeRequest { Assignee = person },
            _ => throw new BadInputException(Release.Name, "Give a version to a colleague or to nobody, not both."),
        };
        request.Name = call.Version;
        request.Etag = call[Etag];
        call.Print(await call.Reviews.SetAssigneeAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task WithdrawAsync(Call call)
    {
        var request = new WithdrawVersionRequest { Name = call.Version, Comment = call[Comment], Etag = call[Etag] };
        call.Print(await call.Reviews.WithdrawVersionAsync(request, call.Options), ReviewView.Print);
    }
}
