using System.Globalization;
using System.Text;
using System.Xml;
using Cdm.Intake.Cells;

namespace Cdm.Intake.Grids;

/// <summary>One sheet of an ods file. It gives each cell as the text that a clean CSV file would have.</summary>
internal sealed class OdsGrid(OdsWorkbook workbook, int index, string name) : CellGrid
{
    /// <summary>A sheet lies within the document, its body and its spreadsheet.</summary>
    public const int SheetDepth = 3;

    private const string OfficeNames = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string CalcNames = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private const int LongestText = 32_767;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder _text = new();
    private Cell[] _cells = [];
    private long _row;
    private int _repeatsLeft;
    private bool _isAtEnd;

    public override string Sheet => name;

    private XmlReader Xml => workbook.Xml;

    protected override bool Advance() => workbook.Guarded(ReadRow);

    protected override void Rewind()
    {
        _row = 0;
        _repeatsLeft = 0;
        _isAtEnd = !workbook.Guarded(() => workbook.ReturnTo(index));
    }

    private static Cell NumberCell(string value, string shown)
    {
        var number = double.Parse(value, Invariant);
        var cell = CellTexts.Of(number, isPercentage: false);
        return shown == value ? cell : cell with { Format = NumberFormat.OfShown(number, shown) };
    }

    // A date is a month or a year if that is all that its cell shows.
    private static Cell DateCell(string value, string shown)
    {
        var date = DateTime.Parse(value, Invariant, DateTimeStyles.AdjustToUniversal);
        var shownDays = Dates.Read(shown, DateOrder.YearFirst);
        var codes = shown.Contains(':') ? "dh" : "d";
        if (shownDays == Interval.Year(date))
        {
            codes = "y";
        }
        else if (shownDays == Interval.Month(date))
        {
            codes = "m";
        }

        return CellTexts.Of(date, codes);
    }

    // A sheet ends in a million empty rows, which the file gives as one row and a count.
    private bool ReadRow()
    {
        while (_repeatsLeft == 0)
        {
            if (!FindRow())
            {
                return false;
            }

            var repeats = CountOf("number-rows-repeated");
            _cells = ReadCells();
            if (Array.TrueForAll(_cells, cell => cell.Text.Length == 0))
            {
                _row += repeats;
            }
            else
            {
                workbook.CountRepeatedCells((repeats - 1L) * _cells.Length);
                _repeatsLeft = repeats;
            }
        }

        _repeatsLeft--;
        Show(new GridRow(checked((int)++_row), _cells));
        return true;
    }

    private bool FindRow()
    {
        _isAtEnd |= Xml.Depth == SheetDepth && Xml.IsEmptyElement;
        while (!_isAtEnd && Xml.Read() && Xml.Depth > SheetDepth)
        {
            if (Xml is { NodeType: XmlNodeType.Element, LocalName: "table-row" })
            {
                return true;
            }
        }

        _isAtEnd = true;
        return false;
    }

    private Cell[] ReadCells()
    {
        List<Cell> cells = [];
        var depth = Xml.Depth;
        var column = 0L;
        var hasCells = !Xml.IsEmptyElement;
        while (hasCells && Xml.Read() && Xml.Depth > depth)
        {
            if (Xml is not { NodeType: XmlNodeType.Element, LocalName: "table-cell" or "covered-table-cell" })
            {
                continue;
            }

            var isCovered = Xml.LocalName != "table-cell";
            var end = column + CountOf("number-columns-repeated");
            var cell = ReadCell();
            while (cell.Text.Length > 0 && !isCovered && cells.Count < Math.Min(end, Limits.Columns + 1))
            {
                cells.Add(cells.Count < column ? Cell.Empty : cell);
            }

            column = end;
        }

        return [.. cells];
    }

    private Cell ReadCell()
    {
        var kind = Xml.GetAttribute("value-type", CalcNames) ?? Xml.GetAttribute("value-type", OfficeNames);
        var formula = Xml.GetAttribute("formula", OdsWorkbook.TableNames);
        var moreColumns = Math.Min(CountOf("number-columns-spanned") - 1, Limits.Columns);
        var moreRows = Math.Min(CountOf("number-rows-spanned") - 1, Limits.Rows);
        var value = Xml.GetAttribute(kind is "date" or "time" or "boolean" ? $"{kind}-value" : "value", OfficeNames);
        var shown = ReadText();
        var cell = kind switch
        {
            "error" => new Cell(shown.StartsWith('#') ? shown : $"#{shown}"),
            null when formula is not null && shown.Length == 0 => new Cell($"={formula[(formula.IndexOf('=') + 1)..]}"),
            _ when value is null => new Cell(shown),
            "float" or "currency" => NumberCell(value, shown),
            "percentage" => CellTexts.Of(double.Parse(value, Invariant), isPercentage: true),
            "date" => DateCell(value, shown),
            "time" => CellTexts.Of(XmlConvert.ToTimeSpan(value)),
            "boolean" => new Cell(value),
            _ => new Cell(shown),
        };
        return cell with { MoreColumns = moreColumns, MoreRows = moreRows };
    }

    // Only the cell's own paragraphs are its text. A comment or a drawing in it is not.
    private string ReadText()
    {
        _text.Clear();
        var depth = Xml.Depth;
        var isInParagraph = false;
        var hasContent = !Xml.IsEmptyElement;
        while (hasContent && Xml.Read() && Xml.Depth > depth)
        {
            var isElement = Xml.NodeType == XmlNodeType.Element;
            if (Xml.Depth == depth + 1)
            {
                isInParagraph = isElement && Xml.LocalName == "p";
            }

            if (isInParagraph && _text.Length < LongestText)
            {
                _text.Append(isElement && Xml.LocalName is "p" or "s" or "tab" or "line-break" ? " " : Xml.Value);
            }
        }

        return _text.ToString().Trim();
    }

    private int CountOf(string attribute) =>
        Xml.GetAttribute(attribute, OdsWorkbook.TableNames) is { } count ? Math.Max(1, int.Parse(count, Invariant)) : 1;
}
