using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Text;
using static System.FormattableString;

namespace Cdm.Intake.Tables;

/// <summary>One pass over the rows below a header, which leaves their values in tracks.</summary>
internal sealed class TableReader
{
    private static readonly string[] Summaries =
        "total totals subtotal sum average avg mean median max maximum min minimum count jumlah tổng".Split(' ');

    private static readonly string[] ChineseSummaries = ["合计", "总计", "小计", "累计", "总和", "总量", "平均", "均值", "最大", "最小", "最高", "最低"];

    private readonly CellGrid _grid;
    private readonly Header _header;
    private readonly Glossary _glossary;
    private readonly Remarks _remarks;
    private readonly NumberReader _numbers;
    private readonly ValueReader _values;
    private readonly RowPeriods _periods;
    private readonly RowShapes _shapes;
    private readonly TrackSet _tracks;

    public TableReader(CellGrid grid, Header header, Glossary glossary, Conventions conventions, Remarks remarks)
    {
        (_grid, _header, _glossary, _remarks) = (grid, header, glossary, remarks);
        (_numbers, _values) = (conventions.Numbers, conventions.Values);
        _periods = new RowPeriods(grid, header, conventions.Periods);
        _shapes = new RowShapes(grid, header, remarks);
        _tracks = new TrackSet(grid, header, glossary, remarks);
    }

    /// <summary>The rows that had a period.</summary>
    public int Rows { get; private set; }

    /// <summary>The cells of each column from its first reading on. An empty one takes memory too.</summary>
    public long Cells { get; private set; }

    /// <summary>Reads the rows, and gives the tracks that have readings, each with its timeline sorted.</summary>
    /// <param name="allowance">How many cells the project may still have.</param>
    public List<Track> Read(long allowance)
    {
        while (!_remarks.IsFull && _grid.Next())
        {
            if (_grid.Row > Limits.Rows || Cells > allowance)
            {
                _remarks.Refuse(_grid.Row, Invariant(
                    $"This is past the limit of {Limits.Rows:N0} rows in a table, or of {Limits.Cells:N0} cells in all."));
                return [];
            }

            if (_periods.Read(out var isSerial) is not { } when)
            {
                PassOver();
            }
            else if (_shapes.Check() && _tracks.OfRow() is { } block)
            {
                Rows++;
                ReadValues(block.Tracks, block.Timeline.Add(when, _grid.Row, isSerial));
            }
        }

        _shapes.Conclude();
        _tracks.Conclude(_shapes.HeadlessColumns);
        _remarks.ListSkippedRows();
        foreach (var block in _tracks.Blocks)
        {
            block.Timeline.Sort();
        }

        return [.. _tracks.Blocks.SelectMany(block => block.Tracks).Where(track => track.Count > 0)];
    }

    private static bool IsSummary(string cell) =>
        Typography.Plain(cell).Split(' ', ':', '(', '.', '-', '/')
            .Any(word => Summaries.Contains(word, StringComparer.OrdinalIgnoreCase))
        || Array.Exists(ChineseSummaries, Heading.Fold(cell).Contains);

    private void ReadValues(Track[] tracks, int index)
    {
        foreach (var track in tracks)
        {
            Cells += track.Count > 0 ? 1 : 0;
            var spot = track.Heading.At(_grid.Row);
            var text = _grid[spot.Column];
            if (_values.MeansNoReading(text))
            {
                continue;
            }

            var number = _numbers.Read(text, _grid.IsTyped(spot.Column), spot);
            if (!double.IsNaN(number))
            {
                track.Add(index, number);
            }
            else
            {
                ReadWords(track, index, text, spot);
            }
        }
    }

    private void ReadWords(Track track, int index, ReadOnlySpan<char> text, Spot spot)
    {
        var value = _values.Read(text, _grid.IsTyped(spot.Column), track.Parameter, track.Heading.Unit, spot);
        if (value.Fault is { } fault)
        {
            _remarks.Refuse(spot, text, fault);
        }
        else if (value.Number is { } number)
        {
            track.Add(index, number);
            track.HasUnitInCells |= value.HasUnit;
            if (value.IsBelowLimit)
            {
                track.MarkBelowLimit(index);
            }
        }
    }

    // A row without a period may be a total, a note or the header again. If it holds readings, it must not be lost.
    private void PassOver()
    {
        if (_grid.IsRowEmpty)
        {
            return;
        }

        var cells = _grid.Width <= Limits.Columns ? _grid.Cells() : [];
        var period = string.Concat(_header.TimeColumns.Select(column => cells.ElementAtOrDefault(column.Column)));
        var values = _header.ValueColumns.Select(column => Typography.Plain(cells.ElementAtOrDefault(column.Column)))
            .Where(cell => cell.Length > 0).ToList();
        var isHeader = cells.Select(cell => Typography.Plain(cell))
            .SequenceEqual(_header.Cells.Select(cell => Typography.Plain(cell)));
        var isTotal = IsSummary(period) || (period.Length == 0 && Array.Exists(cells, IsSummary));

        // Another header, or another row of units, changes what the rows below it mean.
        var isNote = values.TrueForAll(cell => Numeral.LengthIn(cell.TrimStart('<')) == 0 && !LooksLikeHeader(cell))
            && (values.Count == 0 || period.Length > 0 && !char.IsDigit(period[0]));
        if (cells.Length > 0 && (isHeader || isTotal || isNote))
        {
            _remarks.SkipRow(_grid.Row, cells);
        }
        else if (values.Exists(LooksLikeHeader))
        {
            _remarks.Refuse(_grid.Row, "Another table seems to start here. Give it a sheet or a file of its own.");
        }
        else
        {
            _periods.Refuse(_remarks);
        }
    }

    private bool LooksLikeHeader(string cell) =>
        _glossary.Read(cell).Role != Role.Foreign
            || (cell is [not ('-' or '1'), ..] && UnitNames.Parse(cell.Trim('[', ']', '(', ')')) is { Name.Length: > 0 });
}
