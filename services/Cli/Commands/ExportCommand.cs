using System.CommandLine;
using Cdm.Cli.Reviewing;
using Cdm.Cli.Terminal;
using static Cdm.Cli.Reviewing.ReviewOptions;

namespace Cdm.Cli.Commands;

internal static class ExportCommand
{
    private static readonly Argument<string> Version = new("NAME")
    {
        Description = "An approved version, assessments/ID, or its entry, entries/N.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Output =
        new("--output", "-o") { Description = "Where to write the bundle. Unless stated, ID.zip.", HelpName = "FILE" };

    private static readonly Option<string> CadTrust = new("--cad-trust")
    {
        Description = "In place of a bundle, write projects.csv, issuances.csv and units.csv under CAD Trust's field names.",
        HelpName = "FOLDER",
    };

    public static Command Create() => new ServerCommand(
        "export", Part.Reader, RunAsync, "Write an approved version's signed bundle, or CAD Trust's records.", printsJson: false)
    {
        Version, Output, CadTrust, ProjectId,
    };

    private static Task RunAsync(Call call) => (call[Version], call[Output], call[CadTrust], call[ProjectId]) switch
    {
        ([_, ..] name, var path, "", "") => WriteBundleAsync(call, name, path),
        ("", "", [_, ..] folder, var projectId) => WriteRecordsAsync(call, folder, projectId),
        _ => throw new BadInputException("", "Expected either NAME [--output FILE], or --cad-trust FOLDER [--project ID]."),
    };

    private static async Task WriteBundleAsync(Call call, string name, string path)
    {
        if (path.Length > 0)
        {
            WholeFile.CheckFolder(Output.Name, path);
        }

        var version = name.StartsWith("entries/", StringComparison.Ordinal)
            ? (await call.Ledger.GetEntryAsync(new() { Name = name }, call.Options)).Assessment
            : Remote.ServedAssessments.NameOf(name);
        var bundle = await call.Ledger.ExportBundleAsync(new() { Name = version }, call.Options);
        path = path.Length > 0 ? path : $"{Path.GetFileName(version)}.zip";
        WholeFile.Write(path, bundle.Data.Span);
        Console.WriteLine(Screen.Harmless(path));
    }

    private static async Task WriteRecordsAsync(Call call, string folder, string projectId)
    {
        if (File.Exists(folder))
        {
            throw new BadInputException(CadTrust.Name, $"Expected a folder, and '{folder}' is a file.");
        }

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
            WholeFile.Write(Path.Combine(folder, file), content);
            Console.WriteLine(Screen.Harmless(Path.Combine(folder, file)));
        }
    }
}
