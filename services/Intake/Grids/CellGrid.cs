namespace Cdm.Intake.Grids;

/// <summary>A text file or a sheet, read one row at a time.</summary>
internal abstract class CellGrid
{
    private bool _held;

    /// <summary>The sheet's name. Empty for a text file.</summary>
    public virtual string Sheet => "";

    /// <summary>What parts the cells of a text file. Null for a sheet.</summary>
    public virtual char? Separator => null;

    /// <summary>The present row, counted from 1.</summary>
    public int Row { get; protected set; }

    /// <summary>The cells in the present row.</summary>
    public int Width { get; protected set; }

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
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>A column's letter, as a spreadsheet shows it.</summary>
    public static string LetterOf(int column) => (column < 26 ? "" : LetterOf((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>
    /// Whether a workbook holds the cell as a number or a bare date, so that no writer's habits bear on its text.
    /// </summary>
    public virtual bool IsTyped(int column) => false;

    /// <summary>From now on, a cell of these columns that is merged over several rows is given in each of them.</summary>
    public virtual void RepeatMerged(IEnumerable<int> columns)
    {
    }

    public bool Next()
    {
        if (_held)
        {
            _held = false;
            return true;
        }

        return Advance();
    }

    /// <summary>Makes <see cref="Next"/> stay on the present row once.</summary>
    public void Hold() => _held = true;

    /// <summary>Goes back to before the first row.</summary>
    public void Restart()
    {
        (_held, Row, Width) = (false, 0, 0);
        Rewind();
    }

    public string[] Cells() => [.. Enumerable.Range(0, Width).Select(column => this[column].ToString())];

    protected abstract bool Advance();

    protected abstract void Rewind();
}
