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

    private static readonly Option<bool> WithChange = new("--with-change")
    {
        Description = "Agree to the change of fixed facts that cdm review show lists. Say in --comment why it is justified.",
    };

    private static readonly Argument<string> Organisation = new("ORGANISATION")
    {
        Description = "The verifying organisation, as its tokens name it.",
    };

    public static Command Create() => new("review", "Take a submitted version through a verifier's review to approval.")
    {
        QueueCommand.Create(),
        new ServerCommand("show", Part.Reader, ShowAsync, "Show a version's reservations, requests and obstacles.")
        {
            Name, Strict,
        },
        CompareCommand.Create(),
        RegistrationCommand.Create(),
        HandlingCommands.Take(),
        ReservationCommands.Accept(),
        RequestCommands.Raise(),
        RequestCommands.Answer(),
        RequestCommands.Close(),
        RequestCommands.Reopen(),
        new ServerCommand("recommend", Part.Verifier, RecommendAsync, "Recommend a version for approval. For a verifier.")
        {
            Name, Comment, Etag, Strict, WithChange,
        },
        new ServerCommand("approve", Part.Reviewer, ApproveAsync, "Book its tonnes, or register an estimate. For a reviewer.")
        {
            Name, Comment, Etag, Strict, WithChange, DistinctSite,
        },
        new ServerCommand("reject", Part.Reviewer, RejectAsync, "Reject a version, with the reason in --comment. For a reviewer.")
        {
            Name, Comment, Etag,
        },
        HandlingCommands.Withdraw(),
        new ServerCommand("recalculate", Part.Verifier, RecalculateAsync, "Make a new version on the ledger's present carryover.")
        {
            Name, Etag,
        },
        new ServerCommand("assign", Part.Admin, AssignAsync, "Give the project to a verifying organisation. For an admin.")
        {
            Name, Organisation,
        },
    };

    private static async Task ShowAsync(Call call)
    {
        var request = new GetReviewRequest { Name = call.Version, Strict = call.Args.GetValue(Strict) };
        call.Print(await call.Reviews.GetReviewAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task RecommendAsync(Call call)
    {
        var request = new RecommendVersionRequest
        {
            Name = call.Version,
            Comment = call[Comment],
            Etag = call[Etag],
            Strict = call.Args.GetValue(Strict),
            WithChange = call.Args.GetValue(WithChange),
        };
        call.Print(await call.Reviews.RecommendVersionAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task ApproveAsync(Call call)
    {
        var request = new ApproveVersionRequest
        {
            Name = call.Version,
            Comment = call[Comment],
            Etag = call[Etag],
            DistinctSite = call.Args.GetValue(DistinctSite),
            Strict = call.Args.GetValue(Strict),
            WithChange = call.Args.GetValue(WithChange),
        };
        var review = await call.Reviews.ApproveVersionAsync(request, call.Options);
        if (review.State == ReviewState.Registered)
        {
            call.Print(review, ReviewView.Print);
            return;
        }

        var entry = await call.Ledger.GetEntryAsync(new() { Name = review.Entry }, call.Options);
        call.Print([review], console =>
        {
            ReviewView.Print(console, review);
            console.Heading("Ledger");
            LedgerView.Print(console, [entry]);
        });
    }

    private static async Task RejectAsync(Call call)
    {
        var request = new RejectVersionRequest { Name = call.Version, Comment = call[Comment], Etag = call[Etag] };
        call.Print(await call.Reviews.RejectVersionAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task RecalculateAsync(Call call)
    {
        var next = await call.Reviews.RecalculateVersionAsync(new() { Name = call.Version, Etag = call[Etag] }, call.Options);
        await call.WaitAsync(next.Name);
        call.Print(await call.ReviewAsync(next.Name), ReviewView.Print);
    }

    private static async Task AssignAsync(Call call)
    {
        var review = await call.ReviewAsync();
        var request = new AssignVerifierRequest { Name = review.Project, VerifyingOrganisation = call[Organisation] };
        var project = await call.Reviews.AssignVerifierAsync(request, call.Options);
        call.Print([project], console => console.Line($"{project.ProjectId} is verified by {project.VerifyingOrganisation}."));
    }
}
