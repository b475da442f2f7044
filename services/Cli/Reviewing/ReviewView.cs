using System.Globalization;
using Cdm.Cli.Terminal;
using Cdm.Presentation.Results;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

/// <summary>Reviews and requests, for a person to read.</summary>
internal static class ReviewView
{
    public static void Print(IAnsiConsole console, Review review)
    {
        console.Line(review.Title.Length > 0 ? review.Title : review.ProjectId, Strong);
        console.Line($"{review.Name} · version {review.Version} · {DaysOf(review.Period)} · etag {review.Etag}", Faint);
        console.WriteLine();

        var table = Table("", "");
        table.Columns[0].NoWrap();
        table.AddRow(Plain("Review"), Plain(Words(review.State).ToUpperInvariant(), StyleOf(review.State).Combine(Strong)));
        Add("Verdict", review.Verdict == default ? null : Words(review.Verdict));
        Add(review.Basis == Basis.Estimate ? "Forecast" : "Issuable",
            review.HasIssuableTco2E ? $"{Whole(review.IssuableTco2E)} t" : null);
        Add("Submitted", Describe(review.Submission));
        Add("Verified by", review.VerifyingOrganisation);
        Add("Assignee", review.Assignee);
        Add("Recommended", Describe(review.Recommendation));
        Add(review.State is ReviewState.Rejected or ReviewState.Registered ? $"{review.State}" : "Approved",
            Describe(review.Decision));
        Add("Withdrawn", Describe(review.Withdrawal));
        Add("Held to", RegistrationCommand.Describe(review.Registration));
        Add("Follows", review.PreviousVersion);
        Add("Superseded by", review.SupersededBy);
        Add("Entry", review.Entry);
        Add("Skips", review.Skipped is { } days ? $"{DaysOf(days)}. Approving this version forfeits those days." : null);
        console.Write(table);
        RegistrationCommand.Print(console, review.Change);
        ReservationCommands.Print(console, review);

        foreach (var request in review.Requests)
        {
            console.WriteLine();
            Print(console, request);
        }

        if (review is { Obstacles.Count: > 0, Decision: null, Withdrawal: null })
        {
            console.Heading("In the way of approval");
            var obstacles = Table("");
            foreach (var obstacle in review.Obstacles)
            {
                obstacles.Row(obstacle.Message);
            }

            console.Write(obstacles);
        }

        void Add(string name, string? text)
        {
            if (!string.IsNullOrEmpty(text))
            {
                table.Row(name, text);
            }
        }
    }

    public static void Print(IAnsiConsole console, ReviewRequest request)
    {
        var when = request is { Kind: RequestKind.ForwardAction, State: not RequestState.Closed }
            ? (request.Due ? ", due now" : ", for a later period")
            : "";
        console.Line($"{request.Label}, {Words(request.Kind)}: {Words(request.State)}{when}", Strong);
        var table = Table("", "");
        table.Columns[0].NoWrap();
        if (request.Target is not null)
        {
            table.Row("About", request.Target.Summary);
        }

        table.Row("Raised", Describe(request.Question));
        foreach (var reply in request.Replies)
        {
            var files = string.Concat(reply.Attachments.Select(file => $"\nAttached: {file.Path}"));
            table.Row(reply.Reopens ? "Reopened" : "Answered", Describe(reply.Act) + files);
        }

        if (request.Closing is not null)
        {
            table.Row("Closed", Describe(request.Closing));
        }

        console.Write(table);
    }

    public static void PrintQueue(IAnsiConsole console, List<Review> reviews)
    {
        if (reviews.Count == 0)
        {
            console.Line("No versions.");
            return;
        }

        // A name is copied into the next command, so it must stay whole on any screen.
        foreach (var review in reviews)
        {
            var verdict = review.Verdict == default ? "" : $" · {Words(review.Verdict)} · {Whole(review.IssuableTco2E)} t";
            var requests = review.OpenRequests == 0 ? "" : $" · {review.OpenRequests} to close";
            console.Write(Plain($"{review.Name}  "));
            var assignee = review.Assignee.Length > 0 ? $", with {review.Assignee}" : "";
            console.Line(Words(review.State) + assignee, StyleOf(review.State));
            console.Line($"  {review.ProjectId}, version {review.Version} · {DaysOf(review.Period)}{verdict}{requests}", Faint);
        }
    }

    public static string DaysOf(Period? period) => period is null ? "days not known" : Interval.Of(period).ToString();

    public static string Describe(Act? act) =>
        act is null ? "" : $"{act.Person()} of {act.Organisation}, {TimeOf(act)}\n{act.Comment}".TrimEnd();

    public static string TimeOf(Act act) =>
        act.Time?.ToDateTime().ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture) ?? "";

    private static Style StyleOf(ReviewState state) => state switch
    {
        ReviewState.Approved or ReviewState.Registered or ReviewState.Recommended => Good,
        ReviewState.Rejected or ReviewState.Reversed or ReviewState.Failed => Bad,
        ReviewState.Superseded or ReviewState.Withdrawn => Faint,
        _ => Wary,
    };
}
