using Cdm.Reporting;

namespace Cdm.Cli.Assessing;

/// <summary>A report that the command line asks for.</summary>
internal sealed record ReportFile(string Path, ReportFormat Format)
{
    /// <summary>Stands in a path for the project's id, so that several projects can each have a report.</summary>
    public const string IdMark = "{id}";

    /// <summary>Checks the path before any work is done.</summary>
    public static ReportFile Of(string path)
    {
        var format = Reports.FormatOf(path)
            ?? throw new BadInputException("--report", $"Expected a file that ends in .html, .xlsx or .pdf, not '{path}'.");
        WholeFile.CheckFolder("--report", path);
        return new ReportFile(path, format);
    }

    public string PathFor(Project project) =>
        Path.Replace(IdMark, string.Concat(project.Id.Select(c => char.IsLetterOrDigit(c) ? c : '-')));
}
