using System.CommandLine;
using Cdm.Cli.Assessing;
using Cdm.Cli.Reviewing;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Commands;

internal static class ExportCommand
{
    private static readonly Argument<string> Version = new("NAME")
    {
        Description = "A version, assessments/ID, or its entry, entries/N.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Output =
        new("--output", "-o") { Description = "Where to write the bundle. Unless stated, ID.zip.", HelpName = "FILE" };

    private static readonly Option<string> CadTrust = new("--cad-trust")
    {
        Description = "In place of a bundle, write projects.csv, issuances.csv and units.csv under CAD Trust's field names.",
        HelpName = "FOLDER",
    };

    private static readonly Option<string> Report = new("--report")
    {
        Description = "In place of a bundle, write the version's verification report: .html or .pdf.",
        HelpName = "FILE",
    };

    private static readonly Option<string> Archive = new("--archive")
    {
        Description = "Write each signed record that this folder lacks, for cdm ledger replay after a restore.",
        HelpName = "FOLDER",
    };

    public static Command Create() => new ServerCommand(
        "export", Part.Reader, RunAsync, "Write a signed bundle, a verification report, an archive or CAD Trust's records.",
        printsJson: false)
    {
        Version, Output, Report, SharedOptions.Lang, Archive, CadTrust, ProjectId,
    };

    private static Task RunAsync(Call call) =>
        (call[Version], call[Output], call[Report], call[Archive], call[CadTrust], call[ProjectId]) switch
        {
            ([_, ..], var path, "", "", "", "") => WriteBundleAsync(call, path),
            ([_, ..], "", var path, "", "", "") => WriteReportAsync(call, ReportFile.Of(path)),
            ("", "", "", [_, ..] folder, "", var id) => RecordArchive.WriteAsync(call, FolderOf(Archive, folder), id),
            ("", "", "", "", [_, ..] folder, var id) => WriteRecordsAsync(call, FolderOf(CadTrust, folder), id),
            _ => throw new BadInputException(
                "", "Expected NAME [--output FILE], NAME --report FILE, --archive FOLDER or --cad-trust FOLDER."),
        };

    private static string FolderOf(Option option, string path) =>
        File.Exists(path) ? throw new BadInputException(option.Name, $"Expected a folder, and '{path}' is a file.") : path;

    private static async Task<string> VersionAsync(Call call) => call[Version].StartsWith("entries/", StringComparison.Ordinal)
        ? (await call.Ledger.GetEntryAsync(new() { Name = call[Version] }, call.Options)).Assessment
        : Remote.ServedAssessments.NameOf(call[Version]);

    private static async Task WriteBundleAsync(Call call, string path)
    {
        if (path.Length > 0)
        {
            WholeFile.CheckFolder(Output.Name, path);
        }

        var version = await VersionAsync(call);
        var bundle = await call.Ledger.ExportBundleAsync(new() { Name = version }, call.Options);
        WholeFile.WriteAndName(path.Length > 0 ? path : $"{Path.GetFileName(version)}.zip", bundle.Data.Span);
    }

    private static async Task WriteReportAsync(Call call, ReportFile file)
    {
        var request = new GetVerificationReportRequest
        {
            Language = SharedOptions.LanguageOf(call.Args),
            Format = file.Format,
            Name = await VersionAsync(call),
        };
        var report = await call.Ledger.GetVerificationReportAsync(request, call.Options);
        WholeFile.WriteAndName(file.Path, report.Data.Span);
    }

    private static async Task WriteRecordsAsync(Call call, string folder, string projectId)
    {
        var request = new ListCadTrustProjectsRequest { ProjectId = projectId };
        List<CadTrustProject> projects = [];
        do
        {
            var page = await call.Ledger.ListCadTrustProjectsAsync(request, call.Options);
            projects.AddRange(page.Projects);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);

        Directory.CreateDirectory(folder);
        foreach (var (file, content) in CadTrustTables.Of(projects))
        {
            WholeFile.WriteAndName(Path.Combine(folder, file), content);
        }
    }
}
