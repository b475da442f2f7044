using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Cdm.Intake.Grids;

/// <summary>
/// One sheet. It gives each cell as the text that a clean CSV file would have, so both are read by the same code.
/// </summary>
internal sealed class SheetGrid(Workbook workbook, int index, Dictionary<(int Row, int Column), string> uncalculated) : CellGrid
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly IExcelDataReader _reader = workbook.Reader;
    private readonly List<(string Text, bool IsTyped)> _cells = [];
    private readonly Dictionary<int, string> _formats = [];
    private readonly Dictionary<int, (int LastRow, (string, bool) Cell)> _merging = [];
    private Dictionary<(int Row, int Column), int> _lastRowsOfMerged = [];

    public override string Sheet { get; } = workbook.Reader.Name ?? "";

    public bool IsHidden { get; } = workbook.Reader.VisibleState is not (null or "visible");

    public override ReadOnlySpan<char> this[int column] => column < Width ? _cells[column].Text : [];

    public override bool IsTyped(int column) => column < Width && _cells[column].IsTyped;

    public override void RepeatMerged(IEnumerable<int> columns)
    {
        var chosen = columns.ToHashSet();
        _lastRowsOfMerged = (_reader.MergeCells ?? []).Where(range => chosen.Contains(range.FromColumn))
            .DistinctBy(range => (range.FromRow, range.FromColumn))
            .ToDictionary(range => (range.FromRow + 1, range.FromColumn), range => range.ToRow + 1);
    }

    protected override bool Advance() => workbook.Guarded(ReadRow);

    protected override void Rewind() => workbook.Guarded(() =>
    {
        _merging.Clear();
        _reader.Reset();
        return Enumerable.Range(0, index).All(_ => _reader.NextResult());
    });

    // What a format shows of a value: its codes, without quoted words, escaped signs, colours and locales.
    private static string CodesOf(string format)
    {
        var codes = new StringBuilder();
        for (var i = 0; i < format.Length; i++)
        {
            if (format[i] is '"' or '[')
            {
                i = format.IndexOf(format[i] == '[' ? ']' : '"', i + 1) is var end and >= 0 ? end : format.Length;
            }
            else if (format[i] is '\\' or '_' or '*')
            {
                i++;
            }
            else
            {
                codes.Append(char.ToLowerInvariant(format[i]));
            }
        }

        return codes.ToString();
    }

    // Excel turns 2021-04 into 1 April, and only the cell's format remembers that a month was meant.
    private static (string, bool) Written(DateTime date, string codes)
    {
        date = new DateTime((date.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond);
        var showsTime = codes.Contains('h');
        var pattern = date.Year < 1905 && showsTime && !codes.Contains('d') ? "HH:mm:ss"
            : showsTime || date.TimeOfDay != TimeSpan.Zero ? "s"
            : date.Day > 1 || codes.Contains('d') ? "yyyy-MM-dd"
            : date.Month > 1 || codes.Contains('m') ? "yyyy-MM"
            : "yyyy";
        return (date.ToString(pattern, Invariant), !showsTime);
    }

    private static string Written(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private bool ReadRow()
    {
        if (!_reader.Read())
        {
            return false;
        }

        Row++;
        _cells.Clear();
        for (var column = 0; column < _reader.FieldCount; column++)
        {
            _cells.Add(_merging.TryGetValue(column, out var merged) && Row <= merged.LastRow ? merged.Cell : CellAt(column));
            if (_lastRowsOfMerged.TryGetValue((Row, column), out var lastRow))
            {
                _merging[column] = (lastRow, _cells[column]);
            }
        }

        Width = _cells.FindLastIndex(cell => cell.Text.Length > 0) + 1;
        return true;
    }

    private (string, bool) CellAt(int column) =>
        uncalculated.TryGetValue((Row, column), out var formula) ? (formula, false) : _reader.GetValue(column) switch
        {
            null => (_reader.GetCellError(column) is { } error ? Written(error) : "", false),
            string text => (text.Trim(), false),
            bool truth => (truth ? "true" : "false", false),
            DateTime date => Written(date, CodesAt(column)),
            TimeSpan time => (string.Create(Invariant, $"{(int)time.TotalHours}:{time:mm\\:ss\\.fff}"), false),
            var number => (Written(Convert.ToDouble(number, Invariant), CodesAt(column)), true),
        };

    // Excel keeps 15 digits, so the rest is the noise of binary fractions.
    private static string Written(double number, string codes) =>
        codes.Contains('%') ? string.Create(Invariant, $"{number * 100:G15}%") : number.ToString("G15", Invariant);

    private string CodesAt(int column)
    {
        var format = _reader.GetNumberFormatIndex(column);
        return _formats.TryGetValue(format, out var codes)
            ? codes
            : _formats[format] = CodesOf(_reader.GetNumberFormatString(column) ?? "");
    }
}
