using Cdm.Intake.Cells;
using Cdm.Intake.Text;

namespace Cdm.Intake;

/// <summary>
/// What there is to say about one table: the problems that refuse it, and notes on what was skipped or assumed.
/// </summary>
internal sealed class Remarks(UserFile file, string sheet)
{
    private const string Clause = "CDM practice, monitoring records";
    private const int MostListed = 20;

    private readonly List<Witness> _skippedRows = [];
    private int _skippedRowCount;

    public List<InputProblem> Problems { get; } = [];

    public List<Finding> Notes { get; } = [];

    /// <summary>No more problems would be shown, so there is no use in reading on.</summary>
    public bool IsFull => Problems.Count >= BadInputException.MostProblems;

    /// <summary>The table's name in a note.</summary>
    public string Table => sheet.Length == 0 ? file.Name : $"{file.Name} [{sheet}]";

    /// <summary>The first few of some texts, for a note.</summary>
    public static string Some(IEnumerable<string> texts, bool more = false) =>
        string.Join(", ", texts.Take(MostListed)) + (more || texts.Skip(MostListed).Any() ? ", …" : "");

    public void Refuse(Witness cell, string message) => Refuse(cell.Spot, cell.Text, message);

    public void Refuse(Spot spot, ReadOnlySpan<char> value, string message) => Refuse(new InputProblem
    {
        Line = spot.Row,
        Cell = spot.ToString(),
        Field = Typography.Excerpt(spot.Header),
        Value = Typography.Excerpt(value),
        Message = message,
    });

    public void Refuse(int row, string message) => Refuse(new InputProblem { Line = row, Message = message });

    public void Refuse(InputProblem problem)
    {
        (problem.File, problem.Sheet) = (file.Path, sheet);
        Problems.Add(problem);
    }

    public void Inform(string code, FormattableString message) =>
        Notes.Add(Findings.Info(Topic.Data, code, Clause, message).About(Table));

    public void Warn(string code, FormattableString message, FormattableString remedy) =>
        Notes.Add(Findings.Warning(Topic.Data, code, Clause, message).About(Table).Remedied(remedy));

    public void SkipRow(int row, IEnumerable<string> cells)
    {
        if (cells.FirstOrDefault(cell => cell.Length > 0) is { } text && _skippedRowCount++ < MostListed)
        {
            _skippedRows.Add(new Witness(new Spot(row, 0, ""), Typography.Excerpt(text)));
        }
    }

    public void ListSkippedRows()
    {
        if (_skippedRowCount > 0)
        {
            var rows = Some(_skippedRows.Select(row => FormattableString.Invariant($"{row.Spot.Row} \"{row.Text}\"")),
                _skippedRowCount > MostListed);
            Inform("ROWS_SKIPPED", $"Titles, totals and notes in {Table} are not read. Rows: {rows}.");
        }
    }
}
