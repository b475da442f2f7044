using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Watches for rows that are wider or narrower than their header. An unquoted <c>20,000</c> in a CSV file
/// moves every later value into the wrong column, and the row's width is all that shows it.
/// </summary>
internal sealed class RowShapes(CellGrid grid, Header header, Remarks remarks)
{
    private readonly int _width = header.Layout.Columns.Count;
    private readonly List<int> _widerRows = [];
    private readonly SortedSet<int> _headlessColumns = [];
    private bool _hasEvenRows;
    private int _firstShortRow;

    /// <summary>Whether the present row's values lie under their headers.</summary>
    public bool Check()
    {
        if (grid.Width == _width || grid.IsTurned)
        {
            _hasEvenRows = true;
            return true;
        }

        if (grid.Width < _width)
        {
            if (_firstShortRow == 0 && header.ValueColumns.Exists(column => column.Column >= grid.Width))
            {
                _firstShortRow = grid.Row;
            }

            return true;
        }

        return CheckWider();
    }

    public void Conclude()
    {
        // A logger that ends its rows with a comma ends all of them so.
        foreach (var row in _hasEvenRows ? _widerRows : [])
        {
            Refuse(row);
        }

        if (_firstShortRow > 0 && grid.Separator is not null)
        {
            remarks.Warn("ROWS_CUT_SHORT",
                $"Some rows of {remarks.Table} have fewer cells than the header, the first on line {_firstShortRow}.",
                $"Check that the file is whole. The cells that a row lacks are read as empty.");
        }
    }

    /// <summary>The columns past the header's end that hold something.</summary>
    public IEnumerable<int> HeadlessColumns => _headlessColumns;

    private bool CheckWider()
    {
        var first = header.Layout.Columns[^1].Role == Role.Notes ? _width - 1 : _width;
        var hasNumber = false;
        var hasText = false;
        for (var column = first; column < Math.Min(grid.Width, Limits.Columns); column++)
        {
            var cell = grid[column];
            hasNumber |= !hasText && !cell.IsEmpty && Numeral.LengthIn(cell) == cell.Length;
            hasText |= !cell.IsEmpty;
            if (!cell.IsEmpty && column >= _width)
            {
                _headlessColumns.Add(column);
            }
        }

        if (grid.Separator == ',' && hasNumber)
        {
            Refuse(grid.Row);
            return false;
        }

        if (grid.Separator == ',' && (!hasText || grid[first].IsEmpty) && _widerRows.Count < BadInputException.MostProblems)
        {
            _widerRows.Add(grid.Row);
        }

        return true;
    }

    private void Refuse(int row) => remarks.Refuse(
        row,
        $"The row has more cells than the header's {_width}.",
        $"If a number has a comma in it, put the number in quotation marks.");
}
