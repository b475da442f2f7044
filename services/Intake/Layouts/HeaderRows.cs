using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;
using Cdm.Intake.Text;

namespace Cdm.Intake.Layouts;

/// <summary>The rows of one header: the main row, which names the column of periods, and those above and below it.</summary>
internal sealed class HeaderRows
{
    private const int MostAbove = 2, MostBelow = 3;

    private readonly TableNames _names;
    private readonly int[] _timeColumns;

    /// <param name="main">The main row's place among the grid's top rows.</param>
    public HeaderRows(CellGrid grid, int main, int[] timeColumns, TableNames names)
    {
        _names = names;
        _timeColumns = timeColumns;
        Main = grid.Top(main)!;
        Rows = [Main];
        First = main;
        while (First > 0 && main - First < MostAbove && IsGroupRow(grid.Top(First - 1)!))
        {
            Rows.Insert(0, grid.Top(--First)!);
        }

        Body = main + 1;
        while (Body - main <= MostBelow && grid.Top(Body) is { } below && ContinuesHeader(below))
        {
            Rows.Add(below);
            Body++;
        }
    }

    public GridRow Main { get; }

    public List<GridRow> Rows { get; }

    /// <summary>The first row's place among the grid's top rows.</summary>
    public int First { get; }

    /// <summary>The place of the first row below the header.</summary>
    public int Body { get; }

    public static bool IsNumber(string text)
    {
        var digits = Typography.Plain(text).AsSpan().TrimStart("<≤ ").TrimEnd("% ");
        return digits.ContainsAnyInRange('0', '9') && Numeral.LengthIn(digits) == digits.Length;
    }

    /// <summary>Each column's cells, from the top down. A cell over several columns is given in each.</summary>
    public List<Label[]> Labels()
    {
        var width = Math.Min(Limits.Columns, Rows.Where(row => row.Number >= Main.Number).Max(Reach));
        var spread = Rows.Select((row, depth) => Spread(depth, width)).ToList();
        var labels = Rows.Zip(spread, LabelsOf).ToList();
        return [.. Enumerable.Range(0, width).Select(column => labels.Select(row => row[column]).OfType<Label>().ToArray())];

        static int Reach(GridRow row) => row.Width + row.CellAt(row.Width - 1).MoreColumns;
    }

    // Beside Max, Min is no minute.
    private static bool IsUnit(string text) => LocalUnits.IsUnit(text) && !Words.Statistic.Has(text);

    private static bool IsBracketed(string text) => text is ['(', .., ')'] or ['[', .., ']'];

    private static string Unbracketed(string text) => IsBracketed(text) ? text[1..^1].Trim() : text;

    private IEnumerable<string> OutsideTime(GridRow row) =>
        row.Texts.Where((text, column) => text.Length > 0 && !_timeColumns.Contains(column));

    private bool IsGroupRow(GridRow row) =>
        row.Number == Rows[0].Number - 1
        && _timeColumns.All(column => row[column].Length == 0 || _names.Read(row[column]).IsTime)
        && OutsideTime(row).Any()
        && !OutsideTime(row).Any(text => IsNumber(text) || Dates.Read(text, DateOrder.DayFirst) is not null);

    private bool ContinuesHeader(GridRow row)
    {
        if (row.Width > Limits.Columns || Array.Exists(_timeColumns, column => HoldsPeriod(Typography.Plain(row[column]))))
        {
            return false;
        }

        var isMergedDown = _timeColumns.Any(column => Main.Number + Main.CellAt(column).MoreRows >= row.Number);
        var holdsValues = !isMergedDown && !NumbersItsColumns(row)
            && OutsideTime(row).Any(text => IsNumber(text) || IsNumberWithUnit(text));
        var isRepeat = row.Texts.SequenceEqual(Main.Texts);
        var isNote = !OutsideTime(row).Any() && !_timeColumns.Any(column => _names.Read(row[column]).IsTime);
        return !holdsValues && !isRepeat && !isNote;

        static bool HoldsPeriod(string text) =>
            (text.Any(char.IsAsciiDigit) && !IsBracketed(text)) || Dates.MonthNamed(text) is not null;

        static bool IsNumberWithUnit(string text) =>
            Numeral.LengthIn(text) is var digits and > 0 && !LocalUnits.IsUnit(text) && LocalUnits.IsUnit(text[digits..].Trim());
    }

    // 1 and 2 under one name, with no period beside them.
    private bool NumbersItsColumns(GridRow row)
    {
        var first = Array.IndexOf([.. row.Texts], "1");
        return first >= 0 && row[first + 1] == "2" && Main[first + 1].Length == 0
            && _timeColumns.All(column => row[column].Length == 0);
    }

    // A CSV file has no merged cells. There a name holds for the empty cells to its right that have cells of their own below.
    private string[] Spread(int depth, int width)
    {
        var row = Rows[depth];
        var texts = Enumerable.Range(0, width).Select(column => row[column]).ToArray();
        var mergedUntil = -1;
        for (var column = 0; column < width; column++)
        {
            if (texts[column].Length > 0)
            {
                mergedUntil = column + row.CellAt(column).MoreColumns;
            }
            else if (column > 0 && (column <= mergedUntil || SharesLeftName(depth, column)))
            {
                texts[column] = texts[column - 1];
            }
        }

        return texts;
    }

    private bool SharesLeftName(int depth, int column)
    {
        var below = Rows.Skip(depth + 1).ToList();
        return below.Exists(row => row[column].Length > 0)
            && below.Exists(row => row[column - 1].Length > 0)
            && Rows.Take(depth).All(row => row[column].Length == 0)
            && !_timeColumns.Contains(column - 1)
            && !_timeColumns.Contains(column)
            && Rows[depth].CellAt(column - 1).MoreRows == 0;
    }

    private Tier TierOf(GridRow row, string[] spread)
    {
        if (row.Number >= Main.Number)
        {
            return row == Main ? Tier.Main : Tier.Below;
        }

        var others = spread.Where((_, column) => !_timeColumns.Contains(column)).ToList();
        var coversMost = others.Count(text => text.Length > 0) * 2 > others.Count;
        return OutsideTime(row).Count() == 1 && coversMost ? Tier.Title : Tier.Above;
    }

    private Label?[] LabelsOf(GridRow row, string[] spread)
    {
        if (Rows.Count == 1)
        {
            return Array.ConvertAll(spread, text => text.Length == 0 ? null : new Label(text, row.Number, Tier.Main));
        }

        var tier = TierOf(row, spread);
        var cells = OutsideTime(row).Select(text => Unbracketed(Typography.Plain(text))).Where(text => text != "-").ToList();

        // A, C and F are units, but beside B they name meters.
        var namesByLetter = cells.Contains("B", StringComparer.OrdinalIgnoreCase);
        var isUnitRow = tier == Tier.Below && !namesByLetter && cells.Count(IsUnit) * 2 >= cells.Count;
        return [.. spread.Select(LabelOf)];

        Label? LabelOf(string text, int column)
        {
            var plain = Typography.Plain(text);
            var inner = Unbracketed(plain);
            if (plain.Length == 0 || (tier != Tier.Main && inner == "-"))
            {
                return null;
            }

            return HoldsUnit(plain, column)
                ? new Label(inner, row.Number, tier, IsUnit: true)
                : new Label(text, row.Number, tier);
        }

        bool HoldsUnit(string text, int column)
        {
            var heading = _names.Read(text);
            var isKnownUnit = IsUnit(Unbracketed(text)) && !(namesByLetter && text.Length == 1);
            if (tier == Tier.Main)
            {
                // The row of the periods may give only the units, below a row of names.
                return isKnownUnit && Rows[0] != Main && heading.Role == Role.Foreign;
            }

            // 月 and 日 are units of time too, but below 日期 they name columns.
            var mayNameTime = _timeColumns.Contains(column) || (heading.IsTime && !isUnitRow);
            return mayNameTime ? IsBracketed(text) : isUnitRow || isKnownUnit;
        }
    }
}
