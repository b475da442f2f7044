using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;

namespace Cdm.Intake.Tables;

/// <summary>
/// Remembers the unread cells that may tell two rows of one period apart, such as the sampling point or the meter.
/// Rows that differ in one are no duplicates.
/// </summary>
internal sealed class RowLabels(Header header)
{
    // A laboratory's table is far shorter. In a longer one, rows of one period are not taken for duplicates.
    private const int MostRows = 20_000;

    private readonly CellGrid _grid = header.Layout.Grid;
    private readonly Heading[] _columns = [.. header.Unread.Where(MayTellApart)];
    private readonly Dictionary<int, string[]> _rows = [];

    public void Remember()
    {
        if (_columns.Length > 0 && _rows.Count < MostRows)
        {
            _rows[_grid.Row] = Array.ConvertAll(_columns, column => _grid[column.Column].ToString());
        }
    }

    public bool Knows(int row) => _columns.Length == 0 || _rows.ContainsKey(row);

    /// <summary>A column in which the rows differ.</summary>
    public Heading? Difference(IEnumerable<int> rows)
    {
        var cells = rows.Select(row => _rows.GetValueOrDefault(row)).OfType<string[]>().ToList();
        return _columns.Where((_, i) => cells.Exists(row => row[i] != cells[0][i])).FirstOrDefault();
    }

    // "Sample no." is a detail of a sample, but "Sample point" and "Meter no." are not.
    private static bool MayTellApart(Heading column)
    {
        var namesSource = Words.Place.AreIn(column.Text)
            || (Words.Meter.AreIn(column.Text) && !Words.SampleDetail.Cover(column.Text));
        var isDetail = Words.SampleDetail.AreIn(column.Text) || Words.Paperwork.AreIn(column.Text);
        return column is { Role: Role.Foreign or Role.Hour or Role.Unit, Unit: "" } && (namesSource || !isDetail);
    }
}
