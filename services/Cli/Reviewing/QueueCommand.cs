using System.CommandLine;
using Cdm.Cli.Terminal;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review list</c>: the work queue.</summary>
internal static class QueueCommand
{
    private static readonly Dictionary<string, ReviewState> States = ReviewOptions.Choices<ReviewState>();
    private static readonly Dictionary<string, ReviewOrder> Orders = ReviewOptions.Choices<ReviewOrder>();

    private static readonly Argument<string[]> Words = new("WORD") { Description = "A word of the title, the id or the owner." };
    private static readonly Option<bool> All =
        new("--all") { Description = "Also those that are decided, withdrawn, superseded or failed." };

    private static readonly Option<int> Limit =
        new("--limit") { Description = "The most to list.", HelpName = "N", DefaultValueFactory = _ => 50 };

    private static readonly Option<string[]> State =
        new Option<string[]>("--state") { Description = "Only versions in this state. May be repeated." }
            .AcceptOnlyFromAmong([.. States.Keys]);

    private static readonly Option<string> Sort =
        new Option<string>("--sort") { Description = "What comes first.", DefaultValueFactory = _ => "newest" }
            .AcceptOnlyFromAmong([.. Orders.Keys]);

    private static readonly Option<string> Assignee =
        new("--assignee") { Description = "Only those that this person has in hand.", HelpName = "PERSON" };

    private static readonly Option<bool> Unassigned = new("--unassigned") { Description = "Only those that nobody has in hand." };

    public static Command Create() =>
        new ServerCommand("list", Part.Reader, RunAsync, "List the versions that are waiting for somebody.")
        {
            Words, State, All, Sort, Assignee, Unassigned, Limit,
        };

    private static async Task RunAsync(Call call)
    {
        var limit = call.Args.GetValue(Limit);
        var words = call.Args.GetValue(Words) ?? [];
        if (limit < 1)
        {
            throw new BadInputException(Limit.Name, "Expected 1 or more.");
        }

        var request = new ListReviewsRequest
        {
            Query = string.Join(' ', words),
            States = { StatesOf(call.Args) },
            Order = Orders[call[Sort]],
            Assignee = call[Assignee],
            Unassigned = call.Args.GetValue(Unassigned),
        };
        List<Review> reviews = [];
        do
        {
            request.PageSize = limit - reviews.Count;
            var page = await call.Reviews.ListReviewsAsync(request, call.Options);
            reviews.AddRange(page.Reviews);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0 && reviews.Count < limit);

        call.Print(reviews, console =>
        {
            ReviewView.PrintQueue(console, reviews);
            if (request.PageToken.Length > 0)
            {
                console.Line("There are more. Narrow the search, or raise --limit.", Screen.Faint);
            }
        });
    }

    private static IEnumerable<ReviewState> StatesOf(ParseResult args) =>
        args.GetValue(State) is [_, ..] asked ? asked.Select(state => States[state])
        : args.GetValue(All) ? []
        : [ReviewState.Assessing, ReviewState.InReview, ReviewState.AwaitingAnswer, ReviewState.Recommended];
}
