using System.CommandLine;
using System.Globalization;
using Google.Protobuf;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review raise</c>, <c>answer</c>, <c>close</c> and <c>reopen</c>.</summary>
internal static class RequestCommands
{
    private const int MostListed = 12;

    private static readonly Dictionary<string, RequestKind> Kinds = Choices<RequestKind>();

    private static readonly Argument<string> Kind = new Argument<string>("KIND") { Description = "The kind of request." }.AcceptOnlyFromAmong([.. Kinds.Keys]);
    private static readonly Argument<string> Label = new("REQUEST") { Description = "The request's label, such as CAR-1." };
    private static readonly Option<string> Finding = new("--finding") { Description = "The finding that it is about: its code, or its place from 0.", HelpName = "CODE" };
    private static readonly Option<string> Node = new("--node") { Description = "The number that it is about: its symbol, or its place in the trace.", HelpName = "SYMBOL" };
    private static readonly Option<string[]> Attach = new("--attach") { Description = "A document that bears the answer out. May be repeated.", HelpName = "FILE" };

    public static Command Raise() => new Command("raise", "Raise a request, with the question in --comment. For a verifier.") { Name, Kind, Comment, Finding, Node, Etag }
        .Calling(Part.Verifier, async call => call.Print(
            await call.Reviews.RaiseRequestAsync(
                new() { Name = call.Version, Kind = Kinds[call[Kind]], Comment = call[Comment], Target = await TargetAsync(call), Etag = call[Etag] },
                call.Options),
            ReviewView.Print));

    public static Command Answer() => new Command("answer", "Answer a request, in --comment. For the submitter.") { Name, Label, Comment, Attach }
        .Calling(Part.Submitter, async call =>
        {
            var attachments = Array.ConvertAll(call.Args.GetValue(Attach) ?? [], Read);
            var request = await FindAsync(call);
            call.Print(
                await call.Reviews.AnswerRequestAsync(
                    new() { Name = request.Name, Etag = request.Etag, Comment = call[Comment], Attachments = { attachments } }, call.Options),
                ReviewView.Print);
        });

    public static Command Close() => new Command("close", "Close a request. For a verifier.") { Name, Label, Comment, Etag }
        .Calling(Part.Verifier, async call =>
        {
            var request = await FindAsync(call);
            call.Print(
                await call.Reviews.CloseRequestAsync(new() { Name = request.Name, Etag = request.Etag, Comment = call[Comment] }, call.Options),
                ReviewView.Print);
        });

    public static Command Reopen() => new Command("reopen", "Hand a request back, with what is still wanted in --comment. For a verifier.") { Name, Label, Comment, Etag }
        .Calling(Part.Verifier, async call =>
        {
            var request = await FindAsync(call);
            call.Print(
                await call.Reviews.ReopenRequestAsync(new() { Name = request.Name, Etag = request.Etag, Comment = call[Comment] }, call.Options),
                ReviewView.Print);
        });

    // The etag that people are shown is the review's, which changes with each of its requests.
    private static async Task<ReviewRequest> FindAsync(Call call)
    {
        var review = await call.ReviewAsync();
        if (call[Etag] is [_, ..] seen && seen != review.Etag)
        {
            throw new Grpc.Core.RpcException(new(Grpc.Core.StatusCode.Aborted, $"{review.Name} has changed since you read it. Look at it again, then act."));
        }

        return review.Requests.FirstOrDefault(request => request.Label.Equals(call[Label], StringComparison.OrdinalIgnoreCase))
            ?? throw new BadInputException("REQUEST", review.Requests.Count == 0
                ? "This version has no requests."
                : $"Expected one of: {string.Join(", ", review.Requests.Select(request => request.Label))}.");
    }

    private static async Task<RequestTarget?> TargetAsync(Call call)
    {
        var (finding, node) = (call[Finding], call[Node]);
        if (finding.Length == 0 == (node.Length == 0))
        {
            return finding.Length == 0 ? null : throw new BadInputException("--node", "A request is about a finding or a number, not both.");
        }

        var assessment = await call.Assessments.GetAssessmentAsync(new() { Name = call.Version, SkipTrace = node.Length == 0 }, call.Options);
        return finding.Length > 0
            ? new() { Finding = PlaceOf(Finding, finding, assessment.Findings.Select(found => (found.Code, found.Message))) }
            : new() { Node = PlaceOf(Node, node, (assessment.Trace?.Nodes ?? []).Select(NameOf)) };
    }

    private static (string Name, string Detail) NameOf(TraceNode node) =>
        (SeriesCheck.NameOf(node.Symbol, node.Qualifier), node.Period is null ? node.Title : Interval.Of(node.Period).ToString());

    private static int PlaceOf(Option option, string asked, IEnumerable<(string Name, string Detail)> items)
    {
        if (int.TryParse(asked, NumberStyles.None, CultureInfo.InvariantCulture, out var place))
        {
            return place;
        }

        var all = items.Index().ToList();
        return all.FindAll(item => item.Item.Name == asked) switch
        {
            [var only] => only.Index,
            [] => throw new BadInputException(option.Name, $"This version has no {asked}. {Spelling.Suggest(asked, all.Select(item => item.Item.Name).Where(name => name.Length > 0).Distinct())}"),
            var several => throw new BadInputException(option.Name, $"There are {several.Count} of {asked}. Give the place of one: "
                + string.Join("; ", several.Take(MostListed).Select(item => $"{item.Index} for {item.Item.Detail}"))),
        };
    }

    private static Attachment Read(string path) => File.Exists(path)
        ? new Attachment { Path = Path.GetFileName(path), Content = UnsafeByteOperations.UnsafeWrap(File.ReadAllBytes(path)) }
        : throw new BadInputException("--attach", $"There is no file '{path}'.");
}
