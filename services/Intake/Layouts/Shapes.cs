using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;

namespace Cdm.Intake.Layouts;

/// <summary>Tries each shape that a grid may have, the usual one first, and says why if it has none.</summary>
internal sealed class Shapes
{
    private const int NamesListed = 8;

    private static readonly string[] TimeNames = ["period", "start", "end", "date", "month", "timestamp"];

    private readonly CellGrid _grid;
    private readonly TableNames _names;
    private readonly ReadingContext _context;
    private readonly Remarks _remarks;
    private readonly LayoutFinder _finder;
    private readonly PeriodsAcross _across;

    public Shapes(CellGrid grid, TableNames names, ReadingContext context, Remarks remarks)
    {
        _grid = grid;
        _names = names;
        _context = context;
        _remarks = remarks;
        _finder = new LayoutFinder(grid, names, context);
        _across = new PeriodsAcross(grid, names, context, _finder);
    }

    /// <summary>Null if the grid has no table of readings.</summary>
    /// <remarks>
    /// A row that looks like a header but cannot serve as one is refused, so that its table is not passed over.
    /// </remarks>
    public Layout? Find()
    {
        if ((_finder.FindByNames() ?? _across.Find() ?? _finder.FindByLetters() ?? _finder.FindByDates()) is { } layout)
        {
            _finder.Confirm(layout, _remarks);
            return layout;
        }

        if (_grid.Top(_finder.Rows.Count()) is { Width: > Limits.Columns } wide)
        {
            _remarks.Refuse(wide.Number, $"The table has more columns than the limit of {Limits.Columns:N0}.");
        }
        else if (_finder.Rows.Select(row => row.Row).FirstOrDefault(NamesReadings) is { } header)
        {
            RefuseForLackOfTime(header);
        }

        return null;
    }

    /// <summary>Why no table was found, and the grid's headers as far as they can be made out.</summary>
    public (Phrase Cause, List<Heading> Columns) Explain()
    {
        var nearest = _finder.Rows.Select(row => _finder.ReadAt(row.Index)).FirstOrDefault(layout => layout is not null);
        if (_across.Seen is { } periods)
        {
            var labels = _finder.Rows.Where(below => below.Row.Number > periods.Number).Select(below => below.Row[0]);
            SuggestEach(labels.Where(label => !HeaderRows.IsNumber(label)).Select(Heading.Parse));
            return (InputProblems.Sentences(
                $"Row {periods.Number} has periods across it, but no row below it, and no title, is named for a parameter.",
                $"Give the table's own names their parameters under reading_options.columns."), []);
        }

        if (nearest is not null)
        {
            var foreign = nearest.Columns.FindAll(column => column is { Role: Role.Foreign, Text.Length: > 0 });
            SuggestEach(foreign);
            var headers =
                Remarks.Some(foreign.Take(NamesListed).Select(column => $"\"{column.Text}\""), foreign.Count > NamesListed);
            return (InputProblems.Sentences(
                $"Row {nearest.Row} has a column of periods, but none of its other headers is a parameter of {_context.Methodology.Edition}: {headers}.",
                $"To read a log by its own headers, list them under reading_options.columns."), nearest.Columns);
        }

        return ExplainRowsOfNumbers();
    }

    private (Phrase, List<Heading>) ExplainRowsOfNumbers()
    {
        var (index, first) = _finder.Rows.FirstOrDefault(row => row.Row.Texts.Skip(1).Any(HeaderRows.IsNumber));
        if (first is null)
        {
            return (Phrases.Of($"Expected a table: a header row, then rows with a period and numbers."), []);
        }

        var above = index > 0 && _grid.Top(index - 1) is { Width: > 1 } row ? row : null;
        var columns = first.Texts.Select((_, column) => Heading.Parse(above?[column] ?? "") with { Column = column }).ToList();
        foreach (var column in columns)
        {
            var isPeriod = !HeaderRows.IsNumber(first[column.Column]) && TimeColumns.DaysOf(first[column.Column]).Any();
            _remarks.Suggestions.Add(
                "columns", ColumnKey.For(column, _names.Place, isHeaderUnique: true), isPeriod ? "period" : "skip");
        }

        var cause = above is null
            ? InputProblems.Sentences(
                $"The table has no header row: its numbers start on row {first.Number}.",
                $"Name its columns by letter under reading_options.columns, as in A: period.")
            : InputProblems.Sentences(
                $"None of the headers in row {above.Number} is known as a period or a parameter.",
                $"To read a log by its own headers, list them under reading_options.columns.");
        return (cause, columns);
    }

    private void SuggestEach(IEnumerable<Heading> columns)
    {
        foreach (var column in columns.Where(column => column.Text.Length > 0))
        {
            _remarks.Suggestions.Add("columns", column.Text, _names.Glossary.NearMiss(column, []) ?? "skip");
        }
    }

    private bool NamesReadings(GridRow row)
    {
        var headings = row.Texts.Select(_names.Read).ToList();
        var isLong = headings.Exists(heading => heading.Role == Role.Parameter)
            && headings.Exists(heading => heading.Role == Role.Value);
        return isLong || headings.Exists(heading => heading is { Role: Role.Reading, Unit.Length: > 0 });
    }

    private void RefuseForLackOfTime(GridRow header)
    {
        var foreign = header.Texts.Select((text, column) => _names.Read(text) with { Column = column })
            .Where(column => column is { Role: Role.Foreign, Name.Length: > 2 }).ToList();
        if (foreign.Count > 0)
        {
            _remarks.Suggestions.Add("columns", foreign[0].Text, "period");
        }

        foreach (var column in foreign)
        {
            if (Spelling.Nearest(column.Name, TimeNames) is { } meant)
            {
                _remarks.Refuse(column.At(header.Number), "", $"Expected a column of periods.", $"Did you mean {meant}?");
                return;
            }
        }

        _remarks.Refuse(
            header.Number,
            $"Expected a column named period, or two named start and end.",
            $"If it has another name, give it under reading_options.columns, as in \"Logged at\": period.");
    }
}
