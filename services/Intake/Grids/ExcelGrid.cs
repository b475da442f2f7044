using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Cdm.Intake.Grids;

/// <summary>One sheet of an xlsx or xls file. It gives each cell as the text that a clean CSV file would have.</summary>
internal sealed class ExcelGrid(ExcelWorkbook workbook, int index, Dictionary<(int Row, int Column), string> uncalculated)
    : CellGrid
{
    private readonly IExcelDataReader _reader = workbook.Reader;
    private readonly List<Cell> _cells = [];
    private readonly Dictionary<int, (string Codes, NumberFormat? Number)> _formats = [];
    private readonly Dictionary<(int Row, int Column), CellRange> _merged = (workbook.Reader.MergeCells ?? [])
        .DistinctBy(range => (range.FromRow, range.FromColumn))
        .ToDictionary(range => (range.FromRow + 1, range.FromColumn));

    private int _row;
    private bool _isAtEnd;

    public override string Sheet { get; } = workbook.Reader.Name ?? "";

    protected override bool Advance() => workbook.Guarded(ReadRow);

    protected override void Rewind() => workbook.Guarded(() =>
    {
        _row = 0;
        _isAtEnd = false;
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

    private static string Written(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private bool ReadRow()
    {
        _isAtEnd = _isAtEnd || !_reader.Read();
        if (_isAtEnd)
        {
            return false;
        }

        _row++;
        _cells.Clear();
        for (var column = 0; column < _reader.FieldCount; column++)
        {
            var cell = CellAt(column);
            if (_merged.TryGetValue((_row, column), out var range))
            {
                cell = cell with { MoreColumns = range.ToColumn - range.FromColumn, MoreRows = range.ToRow - range.FromRow };
            }

            _cells.Add(cell);
        }

        var cells = new Cell[_cells.FindLastIndex(cell => cell.Text.Length > 0) + 1];
        _cells.CopyTo(0, cells, 0, cells.Length);
        Show(new GridRow(_row, cells));
        return true;
    }

    private Cell CellAt(int column)
    {
        if (uncalculated.TryGetValue((_row, column), out var formula))
        {
            return new Cell(formula);
        }

        return _reader.GetValue(column) switch
        {
            null => new Cell(_reader.GetCellError(column) is { } error ? Written(error) : ""),
            string text => new Cell(text.Trim()),
            bool truth => new Cell(truth ? "true" : "false"),
            DateTime date => CellTexts.Of(date, FormatAt(column).Codes),
            TimeSpan time => CellTexts.Of(time),
            var number => NumberAt(column, Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        };
    }

    private Cell NumberAt(int column, double number)
    {
        var (codes, format) = FormatAt(column);
        return codes.Contains('%')
            ? CellTexts.Of(number, isPercentage: true)
            : CellTexts.Of(number, isPercentage: false) with { Format = format };
    }

    private (string Codes, NumberFormat? Number) FormatAt(int column)
    {
        var key = _reader.GetNumberFormatIndex(column);
        if (!_formats.TryGetValue(key, out var format))
        {
            var code = _reader.GetNumberFormatString(column) ?? "";
            format = (CodesOf(code), NumberFormat.OfCode(code));
            _formats[key] = format;
        }

        return format;
    }
}
