namespace Cdm.Intake.Grids;

/// <summary>A cell's trimmed text.</summary>
/// <param name="IsTyped">A workbook holds it as a number or a bare date, so no writer's habits bear on its text.</param>
/// <param name="MoreColumns">How many cells to its right it is merged over.</param>
/// <param name="MoreRows">How many cells below it it is merged over.</param>
internal readonly record struct Cell(string Text, bool IsTyped = false, int MoreColumns = 0, int MoreRows = 0)
{
    public static Cell Empty { get; } = new("");

    /// <summary>Set if a workbook shows the number otherwise than it stores it. The text is the stored number.</summary>
    public NumberFormat? Format { get; init; }
}

/// <summary>A row that is held in memory.</summary>
/// <param name="number">Counted from 1.</param>
internal sealed class GridRow(int number, Cell[] cells)
{
    public int Number => number;

    public int Width => cells.Length;

    public IEnumerable<string> Texts => cells.Select(cell => cell.Text);

    /// <summary>A cell's text. It is empty past the row's end.</summary>
    public string this[int column] => CellAt(column).Text;

    public Cell CellAt(int column) => column < cells.Length ? cells[column] : Cell.Empty;

    public GridRow With(int column, Cell cell)
    {
        Cell[] copy = [.. Enumerable.Range(0, Math.Max(Width, column + 1)).Select(CellAt)];
        copy[column] = cell;
        return new GridRow(number, copy);
    }
}
