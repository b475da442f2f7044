using System.CommandLine;
using Cdm.Cli.Remote;
using Google.Protobuf;
using static System.FormattableString;

namespace Cdm.Cli.Commands;

internal static class ListCommand
{
    private static readonly Option<string> Project = new("--project")
    {
        Description = "Only those of this project.",
        HelpName = "ID",
    };
    private static readonly Option<string> Search = new("--search")
    {
        Description = "Only those with this in the id or title.",
        HelpName = "TEXT",
    };
    private static readonly Option<string> State = new Option<string>("--state") { Description = "Only those in this state." }
        .AcceptOnlyFromAmong("calculating", "evaluating", "reporting", "succeeded", "failed");

    private static readonly Option<int> Limit = new("--limit")
    {
        Description = "The most to list.",
        HelpName = "N",
        DefaultValueFactory = _ => 50,
    };

    public static Command Create()
    {
        var command = new Command("list", "List the assessments that a server holds, the newest first.")
        {
            Project, Search, State, Limit, SharedOptions.Json, ServerOption.Server,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult args, CancellationToken cancel)
    {
        var request = new ListAssessmentsRequest
        {
            ProjectId = args.GetValue(Project) ?? "",
            Search = args.GetValue(Search) ?? "",
            State = args.GetValue(State) is { } state ? Enum.Parse<AssessmentState>(state, ignoreCase: true) : default,
            PageSize = args.GetValue(Limit) is > 0 and var limit
                ? limit
                : throw new BadInputException("--limit", "Expected 1 or more."),
        };
        using var server = new ServedAssessments(Connection.From(args));
        do
        {
            var page = await server.ListAsync(request, cancel);
            foreach (var summary in page.Assessments)
            {
                Console.WriteLine(args.GetValue(SharedOptions.Json) ? JsonFormatter.Default.Format(summary) : LineOf(summary));
            }

            request.PageToken = page.NextPageToken;
            request.PageSize = request.PageSize - page.Assessments.Count;
        }
        while (request is { PageToken.Length: > 0, PageSize: > 0 });
        return ExitStatus.Success;
    }

    private static string LineOf(AssessmentSummary summary)
    {
        var outcome = summary switch
        {
            { State: not AssessmentState.Succeeded } => summary.State.ToString().ToLowerInvariant(),
            { Verdict: Verdict.Eligible } => "eligible",
            { Verdict: Verdict.NotEligible } => "not eligible",
            _ => "evidence missing",
        };
        var time = summary.CreateTime.ToDateTime();
        var tonnes = summary.HasIssuableTco2E ? Invariant($"{summary.IssuableTco2E:N0} t") : "";
        return Invariant($"{summary.Name}  {time:yyyy-MM-dd HH:mm}Z  {outcome,-16} {tonnes,12}  {summary.ProjectId}");
    }
}
