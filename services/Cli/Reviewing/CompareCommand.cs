using System.CommandLine;
using Cdm.Cli.Remote;
using Cdm.Cli.Terminal;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review compare</c>: what a resubmission changed, and by how many tonnes.</summary>
internal static class CompareCommand
{
    private static readonly Option<string> With = new("--with")
    {
        Description = "The version to compare it with. Unless stated, the one before it for the same days.",
        HelpName = "NAME",
    };

    public static Command Create() =>
        new ServerCommand("compare", Part.Reader, RunAsync, "Show what changed since the last version, and by how many tonnes.")
        {
            ReviewOptions.Name, With,
        };

    private static async Task RunAsync(Call call)
    {
        var after = await call.ReviewAsync();
        var before = await call.ReviewAsync(
            call[With] is [_, ..] given ? ServedAssessments.NameOf(given)
            : after.PreviousVersion is [_, ..] previous ? previous
            : throw new BadInputException(With.Name, "This is the first version for its days. Say which to compare it with."));
        var comparison = await call.Assessments.CompareAssessmentsAsync(
            new() { Name = after.Name, Before = before.Name }, call.Options);
        var had = await FilesAsync(call, before);
        var has = await FilesAsync(call, after);
        call.Print(comparison, (console, _) =>
        {
            var totals = Table("", $">Version {before.Version}", $">Version {after.Version}");
            totals.Row("Days", ReviewView.DaysOf(before.Period), ReviewView.DaysOf(after.Period));
            totals.Row("Verdict", Words(before.Verdict), Words(after.Verdict));
            totals.Row("Issuable, t", Whole(before.IssuableTco2E), Whole(after.IssuableTco2E));
            console.Write(totals);
            ComparisonView.Print(console, comparison);
            console.Heading("Files");
            var files = Table("", "");
            foreach (var name in had.Concat(has).Select(file => file.Key).Distinct())
            {
                files.Row(name, ChangeOf([.. had[name]], [.. has[name]]));
            }

            console.Write(files);
        });
    }

    private static string ChangeOf(string[] had, string[] has) =>
        had is [] ? "added" : has is [] ? "removed" : had.SequenceEqual(has) ? "the same" : "changed";

    private static async Task<ILookup<string, string>> FilesAsync(Call call, Review version) =>
        (await call.Assessments.GetSubmissionAsync(new() { Name = version.Name }, call.Options)).Files
            .ToLookup(file => file.Name, file => file.Sha256);
}
