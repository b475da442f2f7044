using System.Globalization;
using System.Text;
using Cdm.Cli.Terminal;
using Cdm.Presentation;
using Cdm.Presentation.Results;

namespace Cdm.Cli.Assessing;

/// <summary>A line for each project of a run, as a table or as CSV.</summary>
internal sealed class PortfolioTable
{
    private readonly List<Line> _lines = [];

    public void Add(ProjectOutcome outcome)
    {
        var assessment = outcome.Assessment;
        var verdict = outcome.Fault switch
        {
            null => Screen.Words(assessment.Verdict),
            BadInputException => "bad input",
            _ => "failed",
        };
        _lines.Add(new Line(
            outcome.Path,
            assessment.Project?.Id ?? "",
            assessment.Methodology,
            verdict,
            Tonnages.Of(assessment).Reduction,
            Issuable: outcome.Fault is null ? assessment.IssuableTco2E : null,
            Warnings: assessment.Findings.Count(finding => finding.Severity == Severity.Warning),
            Error: assessment.Failure?.Reason.Split('\n')[0] ?? "",
            Reservations: outcome.Fault is null && !assessment.PredatesReservations() ? assessment.Reservations.Count : null));
    }

    // Laid out by hand: a general table renderer takes longer over a few thousand rows than assessing them does.
    public void Print(TextWriter output)
    {
        var width = _lines.Max(line => line.Path.Length);
        var text = new StringBuilder();
        Row("Project", "Methodology", "Verdict", "Reduction, t", "Issuable, t", "Warnings", "Reservations");
        foreach (var line in _lines)
        {
            var reduction = line.Reduction is { } tonnes ? Screen.Tonnes(tonnes) : "";
            var issuable = line.Issuable is { } whole ? Screen.Whole(whole) : "";
            var warnings = line.Warnings == 0 ? "" : Screen.Whole(line.Warnings);
            var reservations = line.Reservations is { } count ? Screen.Whole(count) : "";
            Row(Screen.Harmless(line.Path), line.Methodology, line.Verdict, reduction, issuable, warnings, reservations);
        }

        var counts = _lines.CountBy(line => line.Verdict).Select(count => $"{Screen.Whole(count.Value)} {count.Key}");
        text.AppendLine().AppendLine(CultureInfo.InvariantCulture, $"{_lines.Count:N0} projects: {string.Join(", ", counts)}.");
        var reserved = _lines.Count(line => line.Verdict == Screen.Words(Verdict.Eligible) && line.Reservations > 0);
        if (reserved > 0)
        {
            text.AppendLine(CultureInfo.InvariantCulture, $"Eligible with reservations: {reserved:N0}.");
        }

        output.Write(text);

        void Row(
            string path, string methodology, string verdict, string reduction, string issuable, string warnings,
            string reservations)
        {
            var file = path.PadRight(Math.Max(width, 7));
            var figures = $"{reduction,13}  {issuable,11}  {warnings,8}  {reservations,12}";
            text.AppendLine($"{file}  {methodology,-19}  {verdict,-16}  {figures}".TrimEnd());
        }
    }

    public byte[] ToCsv() => Csv.Of(_lines
        .Select(line => string.Join(
            ',', Csv.Cell(line.Path), Csv.Cell(line.Id), line.Methodology, line.Verdict,
            FormattableString.Invariant($"{line.Reduction},{line.Issuable},{line.Warnings}"), Csv.Cell(line.Error),
            FormattableString.Invariant($"{line.Reservations}")))
        .Prepend("file,id,methodology,verdict,reduction_tco2e,issuable_tco2e,warnings,error,reservations"));

    private sealed record Line(
        string Path, string Id, string Methodology, string Verdict, double? Reduction, int? Issuable, int Warnings, string Error,
        int? Reservations);
}
