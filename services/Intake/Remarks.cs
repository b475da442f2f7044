using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Options;
using Cdm.Intake.Text;

namespace Cdm.Intake;

/// <summary>
/// What there is to say about one table: the problems that refuse it, and notes on what was skipped or assumed.
/// </summary>
internal sealed class Remarks(UserFile file, string sheet, Suggestions suggestions)
{
    public const string Clause = "CDM practice, monitoring records";

    private const int MostListed = 20;

    private readonly SortedList<(int Row, int Column), string> _skipped = [];
    private readonly List<string> _excused = [];
    private bool _hasSkippedMore;
    private int _excusedCount;

    public List<InputProblem> Problems { get; } = [];

    public List<Finding> Notes { get; } = [];

    public Suggestions Suggestions => suggestions;

    /// <summary>The rows that it is told of are the columns of the user's table.</summary>
    public bool IsTurned { get; set; }

    /// <summary>No more problems would be shown, so there is no use in reading on.</summary>
    public bool IsFull => Problems.Count >= BadInputException.MostProblems;

    /// <summary>The table's name in a note.</summary>
    public string Table => sheet.Length == 0 ? file.Name : $"{file.Name} [{sheet}]";

    /// <summary>The first few of some texts, for a note.</summary>
    public static string Some(IEnumerable<string> texts, bool more = false) =>
        string.Join(", ", texts.Take(MostListed)) + (more || texts.Skip(MostListed).Any() ? ", …" : "");

    public void Refuse(Witness cell, FormattableString cause, FormattableString? remedy = null) =>
        Refuse(cell.Spot, cell.Text, cause, remedy);

    public void Refuse(Spot spot, ReadOnlySpan<char> value, FormattableString cause, FormattableString? remedy = null) =>
        Refuse(spot, value, InputProblems.Sentences(cause, remedy));

    public void Refuse(Spot spot, ReadOnlySpan<char> value, Phrase message) => Add(new InputProblem
    {
        Line = spot.Row,
        Cell = spot.ToString(),
        Field = Typography.Excerpt(spot.Header),
        Value = Typography.Excerpt(value),
    }.Saying(message));

    public void Refuse(int row, FormattableString cause, FormattableString? remedy = null) =>
        Add((IsTurned ? new InputProblem { Cell = CellGrid.LetterOf(row - 1) } : new InputProblem { Line = row })
            .Saying(cause, remedy));

    /// <summary>Notes a bad cell that cannot bear on the result, which is then no reading.</summary>
    public void Excuse(Spot spot, ReadOnlySpan<char> value)
    {
        if (_excusedCount++ < MostListed)
        {
            _excused.Add($"{spot} \"{Typography.Excerpt(value)}\"");
        }
    }

    public void Inform(string code, FormattableString message) =>
        Note(Findings.Info(Topic.Data, code, Clause, message).About(Table));

    public void Warn(string code, FormattableString message, FormattableString remedy) =>
        Note(Findings.Warning(Topic.Data, code, Clause, message).About(Table).Remedied(remedy));

    public void SkipRow(GridRow row)
    {
        if (row.Texts.FirstOrDefault(cell => cell.Length > 0) is not { } text)
        {
            return;
        }

        var place = IsTurned ? (0, row.Number - 1) : (row.Number, 0);
        _hasSkippedMore |= _skipped.Count == MostListed && !_skipped.ContainsKey(place);
        if (_skipped.Count < MostListed)
        {
            _skipped[place] = Typography.Excerpt(text);
        }
    }

    /// <summary>
    /// Gives a way to forget what is said from now on, for a pass over the table that may have to be made again.
    /// </summary>
    public Action Checkpoint()
    {
        var problems = Problems.Count;
        var notes = Notes.Count;
        var excused = _excusedCount;
        return () =>
        {
            Problems.RemoveRange(problems, Problems.Count - problems);
            Notes.RemoveRange(notes, Notes.Count - notes);
            _excused.RemoveRange(Math.Min(excused, _excused.Count), Math.Max(0, _excused.Count - excused));
            _excusedCount = excused;
        };
    }

    /// <summary>Makes one note of the skipped rows, and one of the excused cells.</summary>
    public void Conclude()
    {
        if (_skipped.Count > 0)
        {
            var rows = Some(_skipped.Select(row => $"{NameOf(row.Key)} \"{row.Value}\""), _hasSkippedMore);
            Inform("ROWS_SKIPPED", $"Titles, totals and notes in {Table} are not read. Rows: {rows}.");
        }

        if (_excusedCount > 0)
        {
            var cells = Some(_excused, _excusedCount > MostListed);
            Inform("BAD_CELLS_OUTSIDE_PERIOD",
                $"Some cells of {Table} hold no possible reading. They are outside the assessed days, and are left out: {cells}.");
        }

        static string NameOf((int Row, int Column) place) =>
            place.Row == 0 ? CellGrid.LetterOf(place.Column) : FormattableString.Invariant($"{place.Row}");
    }

    // Tables that stand side by side are read one by one, and each would say the same of the whole sheet.
    private void Note(Finding note)
    {
        if (!Notes.Contains(note))
        {
            Notes.Add(note);
        }
    }

    private void Add(InputProblem problem)
    {
        problem.File = file.Path;
        problem.Sheet = sheet;
        if (!IsFull && Problems.Contains(problem))
        {
            return;
        }

        Problems.Add(problem);
    }
}
