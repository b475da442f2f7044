namespace Cdm.Intake.Grids;

/// <summary>A text file or a sheet. Its top rows are kept, to find the header in, and the rest are read one at a time.</summary>
internal abstract class CellGrid
{
    private readonly List<GridRow> _top = [];
    private readonly Dictionary<int, (int LastRow, Cell Cell)> _merged = [];
    private int[] _repeatedColumns = [];
    private int _nextOfTop;
    private bool _isPastTop;

    // Null while the present row is a line that only its reader holds.
    private GridRow? _present;

    /// <summary>The sheet's name. Empty for a text file.</summary>
    public virtual string Sheet => "";

    /// <summary>What parts the cells of a text file. Null for a sheet.</summary>
    public virtual char? Separator => null;

    /// <summary>Its rows are the user's columns, and its columns the user's rows.</summary>
    public virtual bool IsTurned => false;

    /// <summary>The present row, counted from 1.</summary>
    public int Row { get; private set; }

    /// <summary>The cells in the present row.</summary>
    public int Width { get; private set; }

    public bool IsRowEmpty
    {
        get
        {
            for (var column = 0; column < Width; column++)
            {
                if (!this[column].IsEmpty)
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>A cell of the present row, trimmed. It is empty past the row's end.</summary>
    public ReadOnlySpan<char> this[int column] => _present is null ? TextInLine(column) : _present[column];

    /// <summary>A column's letter, as a spreadsheet shows it.</summary>
    public static string LetterOf(int column) => (column < 26 ? "" : LetterOf((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <inheritdoc cref="Cell.IsTyped"/>
    public bool IsTyped(int column) => _present is not null && _present.CellAt(column).IsTyped;

    /// <inheritdoc cref="Cell.Format"/>
    public NumberFormat? FormatOf(int column) => _present?.CellAt(column).Format;

    /// <summary>A row near the top, counted from 0 among those that hold something. Null past the last.</summary>
    public GridRow? Top(int index)
    {
        if (index >= _top.Count)
        {
            ReturnToTop();
        }

        while (index >= _top.Count && Advance())
        {
            if (!IsRowEmpty)
            {
                _top.Add(Keep());
            }
        }

        return index < _top.Count ? _top[index] : null;
    }

    /// <summary>The rows from one of <see cref="Top"/> on, up to a number of them.</summary>
    public List<GridRow> Top(int index, int count) =>
        [.. Enumerable.Range(index, count).Select(place => Top(place)).TakeWhile(row => row is not null).OfType<GridRow>()];

    /// <summary>Makes <see cref="Next"/> give the rows from one of <see cref="Top"/> on.</summary>
    /// <param name="repeatedColumns">A cell of these that is merged over several rows is given in each of them.</param>
    public void StartAt(int index, IEnumerable<int> repeatedColumns)
    {
        ReturnToTop();
        _nextOfTop = index;
        _repeatedColumns = [.. repeatedColumns];
        _merged.Clear();
    }

    public bool Next()
    {
        if (_nextOfTop < _top.Count)
        {
            Show(_top[_nextOfTop++]);
        }
        else
        {
            _isPastTop = true;
            if (!Advance())
            {
                return false;
            }
        }

        if (_present is not null)
        {
            RepeatMergedCells(_present);
        }

        return true;
    }

    /// <summary>The present row, with at most one cell past the limit of columns.</summary>
    public GridRow Keep()
    {
        var columns = Enumerable.Range(0, Math.Min(Width, Limits.Columns + 1));
        return _present ?? new GridRow(Row, [.. columns.Select(column => new Cell(this[column].ToString()))]);
    }

    /// <summary>Moves to the next row, which it shows. False at the end, however often it is called.</summary>
    protected abstract bool Advance();

    /// <summary>Goes back to before the first row.</summary>
    protected abstract void Rewind();

    protected virtual ReadOnlySpan<char> TextInLine(int column) => [];

    protected void Show(GridRow row)
    {
        _present = row;
        Row = row.Number;
        Width = row.Width;
    }

    /// <summary>Shows a row whose cells <see cref="TextInLine"/> gives, so that nothing is copied.</summary>
    protected void ShowLine(int number, int width)
    {
        _present = null;
        Row = number;
        Width = width;
    }

    private void ReturnToTop()
    {
        if (!_isPastTop)
        {
            return;
        }

        _isPastTop = false;
        Rewind();
        var isThere = _top.Count == 0;
        while (!isThere && Advance())
        {
            isThere = Row >= _top[^1].Number;
        }
    }

    private void RepeatMergedCells(GridRow row)
    {
        foreach (var column in _repeatedColumns)
        {
            var cell = row.CellAt(column);
            if (cell.MoreRows > 0)
            {
                _merged[column] = (row.Number + cell.MoreRows, cell);
            }
            else if (_merged.TryGetValue(column, out var above) && row.Number <= above.LastRow)
            {
                row = row.With(column, above.Cell);
            }
        }

        Show(row);
    }
}
