using System.CommandLine;
using Cdm.Cli.Reviewing;
using Cdm.Cli.Terminal;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Commands;

internal static class ReviewCommand
{
    private static readonly Option<bool> DistinctSite = new("--distinct-site")
    {
        Description = "Approve although another project was credited for the same readings. Say in --comment how you know.",
    };

    public static Command Create() => new("review", "Take a submitted version through a verifier's review to approval.")
    {
        QueueCommand.Create(),
        Show(),
        RequestCommands.Raise(),
        RequestCommands.Answer(),
        RequestCommands.Close(),
        RequestCommands.Reopen(),
        Recommend(),
        Approve(),
        Reject(),
        Recalculate(),
        Assign(),
    };

    private static Command Show() => new Command("show", "Show where a version stands, its requests, and what is in the way of approval.") { Name }
        .Calling(Part.Reader, async call => call.Print(await call.ReviewAsync(), ReviewView.Print));

    private static Command Recommend() => new Command("recommend", "Recommend a version for approval. For a verifier.") { Name, Comment, Etag }
        .Calling(Part.Verifier, async call => call.Print(
            await call.Reviews.RecommendVersionAsync(new() { Name = call.Version, Comment = call[Comment], Etag = call[Etag] }, call.Options),
            ReviewView.Print));

    private static Command Approve() => new Command("approve", "Approve a version, and book its tonnes. For a reviewer.") { Name, Comment, Etag, DistinctSite }
        .Calling(Part.Reviewer, async call =>
        {
            var review = await call.Reviews.ApproveVersionAsync(
                new() { Name = call.Version, Comment = call[Comment], Etag = call[Etag], DistinctSite = call.Args.GetValue(DistinctSite) }, call.Options);
            var entry = await call.Ledger.GetEntryAsync(new() { Name = review.Entry }, call.Options);
            call.Print(review, (console, _) =>
            {
                ReviewView.Print(console, review);
                console.Heading("Ledger");
                LedgerView.Print(console, [entry]);
            });
        });

    private static Command Reject() => new Command("reject", "Reject a version, with the reason in --comment. For a reviewer.") { Name, Comment, Etag }
        .Calling(Part.Reviewer, async call => call.Print(
            await call.Reviews.RejectVersionAsync(new() { Name = call.Version, Comment = call[Comment], Etag = call[Etag] }, call.Options),
            ReviewView.Print));

    private static Command Recalculate() =>
        new Command("recalculate", "Make a new version from the same files, on what the approved periods now carry into it.") { Name, Etag }
            .Calling(Part.Verifier, async call =>
            {
                var name = (await call.Reviews.RecalculateVersionAsync(new() { Name = call.Version, Etag = call[Etag] }, call.Options)).Name;
                await call.WaitAsync(name);
                call.Print(await call.ReviewAsync(name), ReviewView.Print);
            });

    private static Command Assign()
    {
        var organisation = new Argument<string>("ORGANISATION") { Description = "The verifying organisation, as its tokens name it." };
        return new Command("assign", "Give a version's project to a verifying organisation. For an admin.") { Name, organisation }
            .Calling(Part.Admin, async call => call.Print(
                await call.Reviews.AssignVerifierAsync(
                    new() { Name = (await call.ReviewAsync()).Project, VerifyingOrganisation = call[organisation] }, call.Options),
                (console, project) => console.Line($"{project.ProjectId} is verified by {project.VerifyingOrganisation}.")));
    }
}
