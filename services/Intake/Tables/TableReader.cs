using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;

namespace Cdm.Intake.Tables;

/// <summary>One pass over the rows below a header, which leaves their values in tracks.</summary>
internal sealed class TableReader
{
    private readonly CellGrid _grid;
    private readonly Header _header;
    private readonly TableContext _context;
    private readonly NumberReader _numbers;
    private readonly ValueReader _values;
    private readonly RowPeriods _periods;
    private readonly RowShapes _shapes;
    private readonly OtherRows _otherRows;
    private readonly TrackSet _tracks;
    private readonly FlagColumn[] _flags;
    private readonly TotalLabels _totalLabels;
    private readonly DatedTotals _totals;
    private readonly FormattedNumbers _formatted;
    private readonly List<FlagColumn> _raised = [];

    public TableReader(Header header, Conventions conventions, TableContext context)
    {
        _grid = header.Layout.Grid;
        _header = header;
        _context = context;
        _numbers = conventions.Numbers;
        _values = conventions.Values;
        _periods = new RowPeriods(header, conventions.Periods, context);
        _shapes = new RowShapes(_grid, header, context.Remarks);
        _otherRows = new OtherRows(header, _periods, context);
        _tracks = new TrackSet(header, context);
        _flags = FlagColumn.Of(header, context);
        _totalLabels = new TotalLabels(header, StatedFlags);
        _totals = new DatedTotals(context);
        _formatted = new FormattedNumbers(context);
        Labels = new RowLabels(header);
    }

    /// <summary>The rows that had a period.</summary>
    public int Rows { get; private set; }

    /// <summary>The cells of each column from its first reading on. An empty one takes memory too.</summary>
    public long Cells { get; private set; }

    public RowLabels Labels { get; }

    /// <summary>The header of its one column of periods says that they are months, and not quarters.</summary>
    public bool IsOfMonths => _header.Time.All is [{ Role: Role.Month } only] && !Words.Quarter.AreIn(only.Text);

    private IEnumerable<Heading> StatedFlags => _flags.Where(flag => flag.IsStated).Select(flag => flag.Column);

    /// <summary>Reads the rows, and gives the tracks that have readings, each with its timeline sorted.</summary>
    /// <param name="allowance">How many cells the project may still have.</param>
    public List<Track> Read(long allowance)
    {
        var remarks = _context.Remarks;

        // Tables side by side take a pass each over the whole row, so each pass counts against the limit too.
        var cellsOfPass = _header.Layout.Tables.Count > 1 ? 1 + (_header.Layout.Columns.Count / 100) : 0;
        _grid.StartAt(_header.Layout.Body, _header.Time.All.Concat(_header.KeyColumns).Select(column => column.Column));
        while (!remarks.IsFull && _grid.Next())
        {
            if (_grid.Row > Limits.Rows || Cells > allowance)
            {
                remarks.Refuse(
                    _grid.Row,
                    $"This is past the limit of {Limits.Rows:N0} rows in a table, or of {Limits.Cells:N0} cells in all.");
                return [];
            }

            Cells += cellsOfPass;
            if (_periods.Read(out var isSerial) is not { } when)
            {
                _otherRows.PassOver(followsReadings: Rows > 0);
            }
            else if (_shapes.Check() && _tracks.OfRow() is { } block)
            {
                ReadRow(block, when, isSerial);
            }
        }

        return Conclude();
    }

    private List<Track> Conclude()
    {
        _shapes.Conclude();
        _totals.Settle();
        Array.ForEach(_flags, flag => flag.Conclude(_tracks.All));
        foreach (var block in _tracks.Blocks)
        {
            block.Timeline.Sort();
        }

        new UnreadColumns(_header, _tracks, _context).Conclude(StatedFlags, _shapes.HeadlessColumns);
        foreach (var track in _tracks.All.Where(track => track.Count == 0))
        {
            _context.Project.Columns.Recognise(track.Heading, _context.Place);
        }

        return [.. _tracks.All.Where(track => track.Count > 0)];
    }

    private void ReadRow(Block block, When when, bool isSerial)
    {
        Rows++;
        Labels.Remember();
        var index = block.Timeline.Add(when, _grid.Row, isSerial);
        if (_totalLabels.Find(when) is { } label)
        {
            _totals.Add(block, index, label);
        }

        if (_flags.Length == 0)
        {
            ReadValues(block.Tracks, index, when);
            return;
        }

        _raised.Clear();
        foreach (var flag in _flags)
        {
            if (flag.IsRaised())
            {
                _raised.Add(flag);
            }
        }

        if (ReadValues(block.Tracks, index, when))
        {
            foreach (var flag in _flags)
            {
                flag.Watch(when);
            }
        }
    }

    private bool ReadValues(Track[] tracks, int index, When when)
    {
        var hasReadings = false;
        foreach (var track in tracks)
        {
            Cells += track.Count > 0 ? 1 : 0;
            var column = track.Heading.Column;
            var text = _grid[column];
            if (_values.MeansNoReading(text) || (_raised.Count > 0 && IsRejected(track)))
            {
                continue;
            }

            hasReadings = true;
            var isTyped = _grid.IsTyped(column);
            if (isTyped && _grid.FormatOf(column) is { } format)
            {
                ReadFormatted(track, index, when, text, format);
                continue;
            }

            var number = _numbers.ReadPlain(text, isTyped);
            if (!double.IsNaN(number))
            {
                track.Add(index, number);
            }
            else
            {
                ReadWithCare(track, index, when, text);
            }
        }

        return hasReadings;
    }

    private bool IsRejected(Track track) => _raised.Exists(flag => flag.Rejects(track));

    private void ReadFormatted(Track track, int index, When when, ReadOnlySpan<char> text, NumberFormat format)
    {
        var stored = _numbers.Read(text, isTyped: true, track.Heading.At(_grid.Row));
        if (double.IsNaN(stored))
        {
            ReadWithCare(track, index, when, text);
        }
        else if (_formatted.FactorOf(track, format, when, _grid.Row, text) is { } factor)
        {
            track.Add(index, stored * factor);
        }
    }

    private void ReadWithCare(Track track, int index, When when, ReadOnlySpan<char> text)
    {
        var spot = track.Heading.At(_grid.Row);
        var isTyped = _grid.IsTyped(track.Heading.Column);
        var plain = _numbers.Read(text, isTyped, spot);
        var value = double.IsNaN(plain)
            ? _values.Read(text, isTyped, track.Parameter, track.Heading.Unit, spot)
            : new CellValue(plain);
        if (value.Fault is { } fault)
        {
            var isWord = !text.ContainsAnyInRange('0', '9') && text.Length < 20 && text[0] is not ('=' or '#');
            if (_context.RefuseWithinPeriod(when, spot, text, fault) && isWord)
            {
                _context.Project.Suggestions.AddNoReading(text.ToString());
            }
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
}
