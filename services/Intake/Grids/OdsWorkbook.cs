using System.IO.Compression;
using System.Xml;

namespace Cdm.Intake.Grids;

/// <summary>An OpenDocument spreadsheet, as LibreOffice saves it. All its sheets lie in one stream of XML.</summary>
internal sealed class OdsWorkbook(UserFile file, ZipArchive package) : Workbook(file)
{
    public const string TableNames = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string StyleNames = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    private readonly HashSet<string> _hiddenStyles = [];
    private XmlReader? _xml;
    private long _repeatedCells;

    /// <summary>The content, at the place to which it has been read.</summary>
    public XmlReader Xml => _xml ??= OpenContent();

    public static bool Is(ZipArchive package) =>
        package.GetEntry("content.xml") is not null && package.GetEntry("xl/workbook.xml") is null;

    public override IEnumerable<(CellGrid Grid, bool IsHidden)> Sheets()
    {
        if (Guarded(IsEncrypted))
        {
            throw Locked();
        }

        for (var index = 0; Guarded(NextSheet); index++)
        {
            if (index == Limits.Sheets)
            {
                throw TooManySheets();
            }

            var isHidden = _hiddenStyles.Contains(Xml.GetAttribute("style-name", TableNames) ?? "");
            yield return (new OdsGrid(this, index, Xml.GetAttribute("name", TableNames) ?? ""), isHidden);
        }
    }

    /// <summary>
    /// A few bytes can repeat a full row millions of times, which the limit on a workbook's size does not catch.
    /// </summary>
    public void CountRepeatedCells(long count)
    {
        _repeatedCells += count;
        if (_repeatedCells > Limits.RepeatedCells)
        {
            throw File.Refuse($"The workbook repeats more cells than the limit of {Limits.RepeatedCells:N0}.");
        }
    }

    public bool ReturnTo(int sheet)
    {
        _xml?.Dispose();
        _xml = null;
        return Enumerable.Range(0, sheet + 1).All(_ => NextSheet());
    }

    public override void Dispose()
    {
        _xml?.Dispose();
        package.Dispose();
    }

    private XmlReader OpenContent() => XmlReader.Create(
        package.GetEntry("content.xml")?.Open() ?? Stream.Null,
        new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });

    private bool IsEncrypted()
    {
        using var manifest = new StreamReader(package.GetEntry("META-INF/manifest.xml")?.Open() ?? Stream.Null);
        var start = new char[1 << 14];
        return start.AsSpan(0, manifest.ReadBlock(start)).Contains("encryption-data", StringComparison.Ordinal);
    }

    // The styles come before the sheets, and say which are hidden.
    private bool NextSheet()
    {
        var style = "";
        while (Xml.Read())
        {
            switch (Xml.NodeType == XmlNodeType.Element ? Xml.LocalName : "")
            {
                case "style":
                    style = Xml.GetAttribute("name", StyleNames) ?? "";
                    break;
                case "table-properties" when Xml.GetAttribute("display", TableNames) == "false":
                    _hiddenStyles.Add(style);
                    break;
                case "table" when Xml.Depth == OdsGrid.SheetDepth:
                    return true;
            }
        }

        return false;
    }
}
