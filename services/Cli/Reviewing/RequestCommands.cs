using System.CommandLine;
using Google.Protobuf;
using Grpc.Core;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review raise</c>, <c>answer</c>, <c>close</c> and <c>reopen</c>.</summary>
internal static class RequestCommands
{
    private static readonly Dictionary<string, RequestKind> Kinds = Choices<RequestKind>();

    private static readonly Argument<string> Kind =
        new Argument<string>("KIND") { Description = "The kind of request." }.AcceptOnlyFromAmong([.. Kinds.Keys]);

    private static readonly Argument<string> Label = new("REQUEST") { Description = "The request's label, such as CAR-1." };

    private static readonly Option<string[]> Attach =
        new("--attach") { Description = "A document that bears the answer out. May be repeated.", HelpName = "FILE" };

    public static Command Raise() =>
        new ServerCommand("raise", Part.Verifier, RaiseAsync, "Raise a request, with the question in --comment. For a verifier.")
        {
            Name, Kind, Comment, Targets.Finding, Targets.Node, Targets.Reservation, Etag,
        };

    public static Command Answer() =>
        new ServerCommand("answer", Part.Submitter, AnswerAsync, "Answer a request, in --comment. For the submitter.")
        {
            Name, Label, Comment, Attach, Etag,
        };

    public static Command Close() =>
        new ServerCommand("close", Part.Verifier, CloseAsync, "Close a request. For a verifier.") { Name, Label, Comment, Etag };

    public static Command Reopen() =>
        new ServerCommand("reopen", Part.Verifier, ReopenAsync, "Ask again for what is in --comment. For a verifier.")
        {
            Name, Label, Comment, Etag,
        };

    private static async Task RaiseAsync(Call call)
    {
        var request = new RaiseRequestRequest
        {
            Name = call.Version,
            Kind = Kinds[call[Kind]],
            Comment = call[Comment],
            Target = await Targets.FindAsync(call),
            Etag = call[Etag],
        };
        call.Print(await call.Reviews.RaiseRequestAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task AnswerAsync(Call call)
    {
        var seen = await FindAsync(call);
        var request = new AnswerRequestRequest { Name = seen.Name, Etag = seen.Etag, Comment = call[Comment] };
        request.Attachments.Add((call.Args.GetValue(Attach) ?? []).Select(Read));
        call.Print(await call.Reviews.AnswerRequestAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task CloseAsync(Call call)
    {
        var seen = await FindAsync(call);
        var request = new CloseRequestRequest { Name = seen.Name, Etag = seen.Etag, Comment = call[Comment] };
        call.Print(await call.Reviews.CloseRequestAsync(request, call.Options), ReviewView.Print);
    }

    private static async Task ReopenAsync(Call call)
    {
        var seen = await FindAsync(call);
        var request = new ReopenRequestRequest { Name = seen.Name, Etag = seen.Etag, Comment = call[Comment] };
        call.Print(await call.Reviews.ReopenRequestAsync(request, call.Options), ReviewView.Print);
    }

    // The etag that people are shown is the review's, which changes with each of its requests.
    private static async Task<ReviewRequest> FindAsync(Call call)
    {
        var review = await call.ReviewAsync();
        if (call[Etag] is [_, ..] seen && seen != review.Etag)
        {
            throw new RpcException(new Status(StatusCode.Aborted, $"{review.Name} has changed since you read it. Look again."));
        }

        return review.Requests.FirstOrDefault(request => request.Label.Equals(call[Label], StringComparison.OrdinalIgnoreCase))
            ?? throw new BadInputException(Label.Name, review.Requests.Count == 0
                ? "This version has no requests."
                : $"Expected one of: {string.Join(", ", review.Requests.Select(request => request.Label))}.");
    }

    private static Attachment Read(string path) => File.Exists(path)
        ? new Attachment { Path = Path.GetFileName(path), Content = UnsafeByteOperations.UnsafeWrap(File.ReadAllBytes(path)) }
        : throw new BadInputException(Attach.Name, $"There is no file '{path}'.");
}
