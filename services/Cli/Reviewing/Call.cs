using System.CommandLine;
using Cdm.Cli.Commands;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using Google.Protobuf;
using Grpc.Core;
using Spectre.Console;

namespace Cdm.Cli.Reviewing;

/// <summary>One run of a command against a server: its command line, its clients and its output.</summary>
internal sealed class Call(ParseResult args, Connection connection, CancellationToken cancel)
{
    public const int LargestPage = 1000;

    private static readonly TimeSpan CallTimeout = TimeSpan.FromMinutes(5);

    public ParseResult Args => args;

    /// <summary>The name of the version that the command is about.</summary>
    public string Version => ServedAssessments.NameOf(this[ReviewOptions.Name]);

    public CallOptions Options => new(deadline: DateTime.UtcNow + CallTimeout, cancellationToken: cancel);

    public AssessmentService.AssessmentServiceClient Assessments => new(connection.Calls);

    public ReviewService.ReviewServiceClient Reviews => new(connection.Calls);

    public LedgerService.LedgerServiceClient Ledger => new(connection.Calls);

    public RecoveryService.RecoveryServiceClient Recovery => new(connection.Calls);

    public WebhookService.WebhookServiceClient Webhooks => new(connection.Calls);

    /// <summary>Empty if it was not given, as in a request.</summary>
    public string this[Option<string> option] => args.GetValue(option) ?? "";

    public string this[Argument<string> argument] => args.GetValue(argument) ?? "";

    public Task<Review> ReviewAsync(string? name = null) =>
        Reviews.GetReviewAsync(new() { Name = name ?? Version }, Options).ResponseAsync;

    /// <summary>Every page of the ledger as one: a project's entries or, with no id, all that the caller may see.</summary>
    public async Task<ListEntriesResponse> EntriesAsync(string projectId)
    {
        var request = new ListEntriesRequest { ProjectId = projectId, PageSize = LargestPage };
        var all = await Ledger.ListEntriesAsync(request, Options);
        while (all.NextPageToken.Length > 0)
        {
            request.PageToken = all.NextPageToken;
            var page = await Ledger.ListEntriesAsync(request, Options);
            all.Entries.Add(page.Entries);
            all.NextPageToken = page.NextPageToken;
        }

        return all;
    }

    public Task WaitAsync(string name) => new ServedAssessments(connection).WaitAsync(name, cancel);

    public void Print<T>(T answer, Action<IAnsiConsole, T> forPeople)
        where T : IMessage => Print([answer], console => forPeople(console, answer));

    /// <summary>With --json, a line for each answer.</summary>
    public void Print(IEnumerable<IMessage> answers, Action<IAnsiConsole> forPeople)
    {
        if (!args.GetValue(SharedOptions.Json))
        {
            forPeople(Screen.Open());
            return;
        }

        foreach (var answer in answers)
        {
            Console.WriteLine(JsonFormatter.Default.Format(answer));
        }
    }
}
