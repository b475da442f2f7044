using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Cdm.Intake.Grids;

/// <summary>
/// Finds the formulas that have no result in an xlsx file. A program that writes workbooks leaves them so,
/// and ExcelDataReader would give each as an empty cell or as zero.
/// </summary>
internal static class Uncalculated
{
    private const int MostKept = 100_000;

    /// <summary>The formulas by sheet, row and column.</summary>
    public static Dictionary<string, Dictionary<(int Row, int Column), string>> In(ZipArchive package)
    {
        Dictionary<string, Dictionary<(int, int), string>> found = [];
        if (Load(package, "xl/workbook.xml") is not { } workbook || Load(package, "xl/_rels/workbook.xml.rels") is not { } links)
        {
            return found;
        }

        // XlsxWriter gives every formula the result 0, and asks Excel to calculate when it opens the file.
        var zeroIsStale = Named(workbook, "calcPr").Any(settings => Attribute(settings, "fullCalcOnLoad") is "1" or "true");
        var targets = Named(links, "Relationship").ToLookup(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        foreach (var sheet in Named(workbook, "sheet").Take(Limits.Sheets))
        {
            var target = targets[Attribute(sheet, "id")].FirstOrDefault("");
            if (Entry(package, target is ['/', .. var rooted] ? rooted : $"xl/{target}") is { } entry && MayHoldFormulas(entry))
            {
                found[Attribute(sheet, "name")] = In(entry, zeroIsStale);
            }
        }

        return found;
    }

    private static Dictionary<(int, int), string> In(ZipArchiveEntry sheet, bool zeroIsStale)
    {
        Dictionary<(int, int), string> found = [];
        using var xml = Read(sheet);
        var row = 0;
        var column = -1;
        while (!xml.EOF && found.Count < MostKept)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" } && XNode.ReadFrom(xml) is XElement cell)
            {
                column = Attribute(cell, "r") is [_, ..] address ? ColumnOf(address) : column + 1;
                var result = Named(cell, "v").Concat(Named(cell, "is")).FirstOrDefault()?.Value;
                var stale = result is null || (result is "" && Attribute(cell, "t") != "str") || (result is "0" && zeroIsStale);
                if (stale && Named(cell, "f").FirstOrDefault() is { } formula)
                {
                    found[(row, column)] = $"={formula.Value}";
                }

                continue;
            }

            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1;
                column = -1;
            }

            xml.Read();
        }

        return found;
    }

    // A long log has no formulas, and looking for their tag is far quicker than parsing it twice.
    private static bool MayHoldFormulas(ZipArchiveEntry sheet)
    {
        using var stream = sheet.Open();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer, 2, buffer.Length - 2)) > 0; buffer.AsSpan(count, 2).CopyTo(buffer))
        {
            var bytes = buffer.AsSpan(0, count + 2);
            if (bytes.IndexOf("<f"u8) >= 0 || bytes.IndexOf(":f>"u8) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static int ColumnOf(string address) =>
        address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;

    private static ZipArchiveEntry? Entry(ZipArchive package, string path) =>
        package.Entries.FirstOrDefault(
            entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private static XmlReader Read(ZipArchiveEntry entry) =>
        XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });

    private static XElement? Load(ZipArchive package, string path)
    {
        using var xml = Entry(package, path) is { } entry ? Read(entry) : null;
        return xml is null ? null : XElement.Load(xml);
    }

    // Strict and transitional workbooks differ in their namespaces alone.
    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";
}
