using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;
using Cdm.Intake.Text;

namespace Cdm.Intake.Layouts;

/// <summary>Finds the header among a grid's top rows, and with it the grid's tables.</summary>
internal sealed class LayoutFinder(CellGrid grid, TableNames names, ReadingContext context)
{
    public const int RowsSearched = 100;

    private const int MostRowsOfUnits = 4;

    private readonly Letters _letters = new(names, context);
    private readonly StackedHeading _stacked = new(names);

    /// <summary>The titles of the user's own table, where the grid is that table turned.</summary>
    public List<GridRow> OuterTitles { get; init; } = [];

    /// <summary>The top rows, as far as the search goes. It stops at a row that is too wide.</summary>
    public IEnumerable<(int Index, GridRow Row)> Rows => Enumerable.Range(0, RowsSearched).Select(index => grid.Top(index))
        .TakeWhile(row => row is { Width: <= Limits.Columns }).OfType<GridRow>().Index();

    /// <summary>The usual shape: a column of periods, and the names of parameters above the others.</summary>
    public Layout? FindByNames() => FindHeader(lettersAlwaysHold: false);

    /// <summary>A table that only the letters in the column map make readable.</summary>
    public Layout? FindByLetters() => _letters.AreStated ? FindHeader(lettersAlwaysHold: true) ?? FindBodyByLetters() : null;

    /// <summary>A table whose column of dates has a name that we do not know, as below a logger's Name and Unit.</summary>
    public Layout? FindByDates()
    {
        foreach (var (index, row) in Rows)
        {
            if (OnlyColumnOfDates(index, row) is not { } dates)
            {
                continue;
            }

            // A sheet of the plant's particulars may have dates and parameters too, but seldom their units.
            var layout = Read(new HeaderRows(grid, index, [dates], names), [dates], lettersAlwaysHold: false);
            var hasUnits = layout.Columns.Exists(column => column.Role == Role.Unit || (column.HoldsValues && column.Unit != ""));
            return hasUnits && layout.Tables.Exists(CanBeRead) ? layout : null;
        }

        return null;
    }

    /// <summary>What a row and its neighbours would be as a header. Null if no column of it is one of periods.</summary>
    public Layout? ReadAt(int index, bool lettersAlwaysHold = false)
    {
        var row = grid.Top(index)!;
        var headings = row.Texts.Select(names.Read).ToList();
        int[] timeColumns = [.. Enumerable.Range(0, row.Width).Where(column => headings[column].IsTime)];
        int[] unnamedDates = [];
        if (timeColumns.Length == 0 && headings.Exists(heading => heading.HoldsValues))
        {
            unnamedDates = [.. UnnamedDates(row, grid.Top(index + 1))];
            timeColumns = unnamedDates;
        }

        if (timeColumns.Length == 0)
        {
            return null;
        }

        // A title may hold the word Date too. The header is then the row below it.
        var rows = new HeaderRows(grid, index, timeColumns, names);
        var isTitle = !headings.Exists(heading => heading.HoldsValues) && rows.Rows.Exists(IsHeaderBelow);
        return isTitle ? null : Read(rows, unnamedDates, lettersAlwaysHold);

        bool IsHeaderBelow(GridRow other)
        {
            var own = other.Number > row.Number ? other.Texts.Select(names.Read).ToList() : [];
            return own.Exists(heading => heading.Role is Role.Period or Role.Date)
                || (own.Exists(heading => heading.IsTime) && own.Exists(heading => heading.HoldsValues));
        }
    }

    public Frame FrameOf(IEnumerable<string> titles) =>
        new([grid.Sheet, .. OuterTitles.Select(Frame.TitleOf), .. titles], names.Place.File, context.Options.Year,
            context.LatestYear);

    public void Confirm(Layout layout, Remarks remarks) => _letters.Confirm(layout, remarks);

    // A program that writes a table by its index leaves the corner empty.
    private static IEnumerable<int> UnnamedDates(GridRow row, GridRow? next) =>
        row[0].Length == 0 && next is not null && !HeaderRows.IsNumber(next[0]) && TimeColumns.DaysOf(next[0]).Any() ? [0] : [];

    // The date of an invoice or of a week's end does not say which days its row is for.
    private int? OnlyColumnOfDates(int index, GridRow header)
    {
        var values = Enumerable.Range(0, header.Width).Where(column => names.Read(header[column]).HoldsValues).ToList();
        var first = grid.Top(index + 1, values.Count == 0 ? 0 : MostRowsOfUnits)
            .Find(row => values.Exists(column => HeaderRows.IsNumber(row[column])));
        var dates = Enumerable.Range(0, first is null ? 0 : header.Width)
            .Where(column => names.Read(header[column]).Role == Role.Foreign && TimeColumns.IsDay(first![column], header[column]))
            .ToList();
        return dates is [var only] && !Words.Paperwork.AreIn(header[only]) && !Words.EndOfSpan.AreIn(header[only]) ? only : null;
    }

    private Layout? FindHeader(bool lettersAlwaysHold) => Rows.Select(row => ReadAt(row.Index, lettersAlwaysHold))
        .FirstOrDefault(layout => layout is not null && layout.Tables.Exists(CanBeRead));

    // A header with only a near miss counts, so that it is refused with a suggestion, and its table is not passed over.
    private bool CanBeRead(Header header) =>
        header.Time.All.Length > 0 && (header.ValueColumns.Count > 0 || header.Columns.Exists(
        column => column is { Role: Role.Foreign, Unit.Length: > 0 } && names.Glossary.NearMiss(column, []) is not null));

    private Layout? FindBodyByLetters()
    {
        var timeColumns = _letters.TimeColumns;
        var (body, first) = Rows.FirstOrDefault(row => timeColumns.Length > 0 && StartsBody(row.Row, timeColumns));
        if (first is null)
        {
            return null;
        }

        // The row above the readings is their header if it has a cell over the periods and another beside it.
        var main = Enumerable.Range(0, body).Reverse().Take(3).FirstOrDefault(
            index => grid.Top(index) is { } row && row[timeColumns[0]].Length > 0 && row.Texts.Count(text => text.Length > 0) > 1,
            -1);
        var rows = main < 0 ? null : new HeaderRows(grid, main, timeColumns, names);
        var layout = rows?.Body == body
            ? Read(rows, unnamedDates: [], lettersAlwaysHold: true)
            : Build([], first.Number, body, body, [.. Enumerable.Repeat(new Heading("", "", "", ""), first.Width)], true);
        return layout.Tables.Exists(CanBeRead) ? layout : null;
    }

    private static bool StartsBody(GridRow row, int[] timeColumns)
    {
        var text = row[timeColumns[0]];
        return row.Texts.Count(cell => cell.Length > 0) > 1
            && (Numeral.LengthIn(Typography.Plain(text)) > 0 || TimeColumns.DaysOf(text).Any());
    }

    private Layout Read(HeaderRows rows, int[] unnamedDates, bool lettersAlwaysHold)
    {
        var columns = rows.Labels().Select(_stacked.Read).ToList();
        foreach (var column in unnamedDates.Where(column => column < columns.Count))
        {
            columns[column] = columns[column] with { Role = Role.Period };
        }

        return Build(rows.Rows, rows.Main.Number, rows.First, rows.Body, columns, lettersAlwaysHold);
    }

    private Layout Build(List<GridRow> rows, int main, int first, int body, List<Heading> headings, bool lettersAlwaysHold)
    {
        var titles = grid.Top(0, first);
        var unnamed =
            Enumerable.Repeat(new Heading("", "", "", ""), rows.Count == 0 ? Math.Max(0, _letters.Width - headings.Count) : 0);
        var columns = headings.Concat(unnamed)
            .Select((heading, column) => heading with { Column = column, IsTurned = grid.IsTurned });
        var above = titles.Concat(rows.Where(row => row.Number < main)).ToList();
        var named = _letters.Apply([.. columns], lettersAlwaysHold)
            .ConvertAll(column => WithUnitOfTitle(column, [.. OuterTitles, .. above]));
        var layout = new Layout(grid, rows, main, body, named, FrameOf(above.Select(Frame.TitleOf))) { Titles = titles };
        foreach (var part in SideBySide.Part(layout))
        {
            var settled = ColumnGroups.Settle(part.ConvertAll(column => AsFlagOfLaboratory(column, layout)), names.Glossary);
            layout.Tables.Add(
                new Header(layout, settled, TimeColumns.Choose([.. settled, .. SharedDays(settled, layout)], layout)));
        }

        return layout;
    }

    // To a laboratory, a qualifier is a sign or a code beside its result, and names no plant.
    private static Heading AsFlagOfLaboratory(Heading column, Layout layout) =>
        column is { Role: Role.Qualifier, IsMapped: false }
        && layout.SampleOf(column.Column).Any(code => code is "<" or ">" or "=" or "ND" or "U" or "J")
            ? column with { Role = Role.Flag }
            : column;

    // A table that has only a clock or day numbers of its own shares the larger parts of its dates with the first.
    private static IEnumerable<Heading> SharedDays(List<Heading> part, Layout layout)
    {
        var times = part.FindAll(column => column.IsTime);
        var isWhole = layout.Tables.Count == 0 || times.Exists(column => SideBySide.HoldsDates(column, layout));
        return isWhole ? [] : layout.Tables[0].Time.Days.Where(day => !times.Exists(own => own.Role == day.Role));
    }

    // A Chinese report gives its unit once, above the table.
    public static Heading WithUnitOfTitle(Heading column, List<GridRow> titles)
    {
        if (column.Parameter is not { } parameter || column.FileUnit.Length > 0 || titles.Count == 0)
        {
            return column;
        }

        var unit = StatedUnits.InTitles(titles.Select(Frame.TitleOf), parameter);
        return unit is null ? column : column.WithFileUnit(unit) with { HasUnitOfTitle = true };
    }
}
