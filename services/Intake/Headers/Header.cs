using Cdm.Intake.Grids;
using Cdm.Intake.Text;
using static System.FormattableString;

namespace Cdm.Intake.Headers;

/// <summary>A table's header row, and which of its columns are read.</summary>
internal sealed class Header
{
    private const int RowsSearched = 100;

    private Header(int row, string[] cells, List<Heading> columns)
    {
        (Row, Cells, Columns) = (row, cells, columns);
        IsLong = Find(Role.Parameter) is not null && Find(Role.Value) is not null;
        TimeColumns = ChooseTimeColumns();
    }

    public int Row { get; }

    public string[] Cells { get; }

    public List<Heading> Columns { get; }

    /// <summary>Each row names its parameter, and gives one value.</summary>
    public bool IsLong { get; }

    /// <summary>
    /// The columns that together give a row's period: one; start and end; date and time; or year, month and so on.
    /// </summary>
    public Heading[] TimeColumns { get; }

    /// <summary>The columns that hold readings.</summary>
    public IEnumerable<Heading> ValueColumns =>
        IsLong ? Present(Role.Value) : Columns.Where(column => column.Role == Role.Reading);

    /// <summary>The columns that say which series a row's values belong to.</summary>
    public IEnumerable<Heading> KeyColumns =>
        IsLong ? Present(Role.Parameter, Role.Qualifier, Role.Unit) : Present(Role.Qualifier);

    public IEnumerable<Heading> Unread => Columns.Except([.. TimeColumns, .. ValueColumns, .. KeyColumns]);

    /// <summary>Reads up to the header, and past a row of units below it. Null if the grid has no table of readings.</summary>
    /// <remarks>
    /// A row that looks like a header but cannot serve as one is refused, so that its table is not passed over.
    /// </remarks>
    public static Header? Find(CellGrid grid, Glossary glossary, Remarks remarks)
    {
        List<Header> above = [];
        while (above.Count < RowsSearched && grid.Next())
        {
            if (grid.Width > Limits.Columns)
            {
                remarks.Refuse(grid.Row, Invariant($"The table has more columns than the limit of {Limits.Columns:N0}."));
                return null;
            }

            if (grid.IsRowEmpty)
            {
                continue;
            }

            var header = Read(grid, glossary, above.LastOrDefault());
            if (header.TimeColumns.Length > 0
                && (header.ValueColumns.Any() || header.Columns.Exists(column => IsNearMiss(column, glossary))))
            {
                above.ForEach(title => remarks.SkipRow(title.Row, title.Cells));
                grid.RepeatMerged(header.TimeColumns.Concat(header.KeyColumns).Select(column => column.Column));
                header.ReadUnits(grid, remarks);
                return header;
            }

            above.Add(header);
        }

        above.Find(row => row.IsLong || row.ValueColumns.Any(column => column.Unit.Length > 0))?.RefuseForLackOfTime(remarks);
        return null;
    }

    public Heading? Find(Role role) => Columns.Find(column => column.Role == role);

    private static bool IsNearMiss(Heading column, Glossary glossary) =>
        column is { Role: Role.Foreign, Unit.Length: > 0 } && glossary.NearMiss(column, []) is not null;

    // In a header of two rows, the cell that names the period is merged over both, which leaves its lower half empty.
    private static Header Read(CellGrid grid, Glossary glossary, Header? above)
    {
        var cells = grid.Cells();
        return new Header(grid.Row, cells, [.. cells.Select((text, i) =>
            text.Length == 0 && above?.Row == grid.Row - 1 && above.Columns.ElementAtOrDefault(i) is { IsTime: true } upper
                ? upper
                : glossary.Read(text) with { Column = i })]);
    }

    private Heading[] Present(params Role[] roles) => [.. roles.Select(Find).OfType<Heading>()];

    private Heading[] ChooseTimeColumns() =>
        Present(Role.Start, Role.End) is [_, _] ends ? ends
        : Present(Role.Period, Role.Date) is [var date, ..] ? [date, .. Present(Role.Time)]
        : Present(Role.Year, Role.Month) is [_, _] ? Present(Role.Year, Role.Month, Role.Day, Role.Time)
        : Present(Role.Day, Role.Time) is [_, ..] fine ? fine
        : Present(Role.Month, Role.Year);

    private void ReadUnits(CellGrid grid, Remarks remarks)
    {
        if (!grid.Next())
        {
            return;
        }

        var units = ValueColumns.Select(column =>
            (Column: column, Unit: Typography.Plain(grid[column.Column]).Trim('[', ']', '(', ')', ' '))).ToList();
        if (Array.Exists(TimeColumns, column => grid[column.Column].ContainsAnyInRange('0', '9'))
            || !units.Exists(cell => cell.Unit is [not (>= '0' and <= '9'), ..] && UnitNames.Parse(cell.Unit) is not null))
        {
            grid.Hold();
            return;
        }

        foreach (var (column, unit) in units.Where(cell => cell.Unit is not ("" or "-")))
        {
            if (column.Unit.Length == 0)
            {
                Columns[column.Column] = column with { Unit = unit };
            }
            else if (!column.IsMapped && UnitNames.Parse(column.Unit)?.From(unit) is not { Factor: 1, Shift: 0 })
            {
                remarks.Refuse(column.At(grid.Row), unit, $"The header gives the unit as {column.Unit}. Keep one of the two.");
            }
        }
    }

    private void RefuseForLackOfTime(Remarks remarks)
    {
        string[] words = ["period", "start", "end", "date", "month", "timestamp"];
        if (Columns.Find(column => column is { Role: Role.Foreign, Name.Length: > 2 }
            && Spelling.Nearest(column.Name, words) is not null) is { } slip)
        {
            remarks.Refuse(slip.At(Row), "", $"Expected a column of periods. {Spelling.Suggest(slip.Name, words)}");
            return;
        }

        remarks.Refuse(Row, "Expected a column named period, or two named start and end. "
            + "If it has another name, give it under reading_options.columns, as in \"Logged at\": period.");
    }
}
