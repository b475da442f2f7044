namespace Cdm.Reporting.Workbook;

/// <summary>What a cell is for, which decides how it looks.</summary>
internal enum Look
{
    Text,
    Wrapped,
    Note,
    Title,
    Chapter,
    Heading,
    Header,
    NumberHeader,
    Input,
    Doubt,
    Link,
    Result,
    Tonnes,
    Whole,
    TotalLabel,
    TotalTonnes,
    TotalWhole,
    Good,
    Wary,
    Bad,
}

/// <summary>
/// Text, a number, or a formula with the value that it last gave. Only <see cref="Formula"/> is ever calculated, and no
/// user's text reaches it. A formula is written last, when every cell that it may name has its place.
/// </summary>
internal sealed record Cell(Look Look, string? Text = null, double? Value = null, Func<string>? Formula = null)
{
    /// <summary>A missing number is #N/A, because a spreadsheet would take an empty cell as zero.</summary>
    public static Cell Number(Look look, double? value) => new(look, Value: value, Formula: value is null ? () => "NA()" : null);
}

/// <summary>A cell's place. Columns count from 0, and rows from 1.</summary>
internal readonly record struct Address(Sheet Sheet, int Column, int Row)
{
    public string Local => $"{LetterOf(Column)}{Row}";

    public string Fixed => $"{Sheet.Prefix}${LetterOf(Column)}${Row}";

    /// <summary>As a formula on some sheet names it.</summary>
    public string From(Sheet sheet) => sheet == Sheet ? Local : Sheet.Prefix + Local;

    /// <summary>Some cells, in any order, as a function's arguments, with neighbours joined into ranges.</summary>
    public static string Ranges(IEnumerable<Address> cells, Sheet from)
    {
        List<(Address First, Address Last)> ranges = [];
        foreach (var cell in cells.OrderBy(cell => (cell.Column, cell.Row)))
        {
            if (ranges.Count > 0 && cell == ranges[^1].Last with { Row = ranges[^1].Last.Row + 1 })
            {
                ranges[^1] = (ranges[^1].First, cell);
            }
            else
            {
                ranges.Add((cell, cell));
            }
        }

        return string.Join(',',
            ranges.Select(range => range.First.From(from) + (range.First == range.Last ? "" : $":{range.Last.Local}")));
    }

    private static string LetterOf(int column) => (column < 26 ? "" : LetterOf((column / 26) - 1)) + (char)('A' + (column % 26));
}

/// <summary>A worksheet, filled from the top down.</summary>
internal sealed class Sheet(string name, params double[] widths)
{
    public string Name => name;

    /// <summary>The first columns' widths. The last holds for all the columns after it.</summary>
    public double[] Widths => widths;

    public List<Cell[]> Rows { get; } = [];

    /// <summary>The rows that stay in view while the rest scrolls.</summary>
    public int Frozen { get; set; }

    public string Prefix => name.All(char.IsAsciiLetter) ? $"{name}!" : $"'{name}'!";

    /// <summary>A place in the row that will be added next.</summary>
    public Address Next(int column) => new(this, column, Rows.Count + 1);

    public void Add(params IEnumerable<Cell> cells) => Rows.Add([.. cells]);

    public void Add(Look look, params IEnumerable<string> texts) => Add(texts.Select(text => new Cell(look, text)));

    public void Skip() => Rows.Add([]);
}
