using System.Globalization;
using System.Text;
using System.Text.Unicode;
using ExcelDataReader;
using Microsoft.VisualBasic.FileIO;

namespace Cdm.BackOffice.Sources;

/// <summary>A row as a spreadsheet numbers it, from 1.</summary>
internal sealed record Row(int Number, string[] Cells);

/// <summary>
/// Some rows of a user's file, under its header, as they were written. They are for showing: nothing is calculated on them.
/// </summary>
internal sealed class Excerpt
{
    private const int HeaderWithin = 30, MostColumns = 200, LongestCell = 300, SampleBytes = 1 << 16;

    private Excerpt(Column place, bool isTable) => (Place, IsTable) = (place, isTable);

    /// <summary>The file and the sheet.</summary>
    public Column Place { get; }

    /// <summary>False for a project file, whose lines are not cut into cells.</summary>
    public bool IsTable { get; }

    public List<string> Sheets { get; } = [];

    public Row? Header { get; private set; }

    public List<Row> Rows { get; } = [];

    /// <summary>The file goes on after the last row that was asked for.</summary>
    public bool HasMore { get; private set; }

    public static string LetterOf(int column) => column < 0 ? "" : LetterOf((column / 26) - 1) + (char)('A' + (column % 26));

    /// <summary>Null if the file cannot be shown, which must not take its page down.</summary>
    /// <param name="content">The file, in a stream that can seek.</param>
    /// <param name="role">What the file is.</param>
    /// <param name="place">Its sheet, and one of its headers if any is known.</param>
    /// <param name="wanted">The numbers of the rows.</param>
    /// <param name="reader">The reader's language, which picks a code page where nothing else does.</param>
    public static Excerpt? Read(Stream content, FileRole role, Column place, IEnumerable<int> wanted, Language reader)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var sample = new byte[SampleBytes];
        Array.Resize(ref sample, content.ReadAtLeast(sample, SampleBytes, throwOnEndOfStream: false));
        content.Position = 0;
        var excerpt = new Excerpt(place.Clone(), role == FileRole.Readings);
        try
        {
            var isWorkbook = sample is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];
            excerpt.Take(isWorkbook ? excerpt.SheetRows(content) : excerpt.Lines(content, sample, reader), [.. wanted]);
            return excerpt;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The library reports a damaged workbook by whatever exception the damage happens to cause.
            return null;
        }
    }

    private static Encoding EncodingOf(byte[] sample, string header, Language reader)
    {
        // The sample may end within a character.
        var end = sample.Length < SampleBytes ? sample.Length : Array.FindLastIndex(sample, letter => letter < 0x80) + 1;
        int[] pages = reader == Language.ZhHans ? [54936, 950, 1252] : [950, 54936, 1252];
        return sample is [0xFF, 0xFE, ..] or [> 0, 0, ..] ? Encoding.Unicode
            : sample is [0xFE, 0xFF, ..] or [0, > 0, ..] ? Encoding.BigEndianUnicode
            : Utf8.IsValid(sample.AsSpan(0, end)) ? Encoding.UTF8
            : pages.Select(Encoding.GetEncoding)
                .OrderByDescending(page => page.GetString(sample).Contains(header, StringComparison.Ordinal)).First();
    }

    private static string[] CellsOf(string line, char separator)
    {
        using var parser = new TextFieldParser(new StringReader(line)) { Delimiters = [separator.ToString()] };
        try
        {
            return parser.ReadFields() ?? [];
        }
        catch (MalformedLineException)
        {
            return line.Split(separator);
        }
    }

    private static string Shorten(string cell) => cell.Length > LongestCell ? cell[..LongestCell] + "…" : cell;

    private static string TextOf(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        DateTime day =>
            day.ToString(day.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        double share when sheet.GetNumberFormatString(column)?.EndsWith("0%", StringComparison.Ordinal) == true =>
            (share * 100).ToString("G15", CultureInfo.InvariantCulture) + "%",
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    // A row is cut into cells only if it is wanted: a year of minutes has half a million.
    private void Take(IEnumerable<Func<string[]>> rows, HashSet<int> wanted)
    {
        var last = wanted.Append(1).Max();
        var top = new List<Row>();
        foreach (var (i, cells) in rows.Index())
        {
            if (HasMore = i >= last)
            {
                break;
            }

            if (i < HeaderWithin || wanted.Contains(i + 1))
            {
                top.Add(new(i + 1, [.. cells().Take(MostColumns).Select(Shorten)]));
            }
        }

        var candidates = top.Where(row => IsTable && row.Number <= HeaderWithin).ToList();
        Header = candidates.Find(row => Place.Header.Length > 0 && row.Cells.Contains(Place.Header))
            ?? candidates.Find(row => row.Cells.Count(cell => cell.Length > 0) > 1);
        Rows.AddRange(top.Where(row => wanted.Contains(row.Number) || row == Header));
    }

    private IEnumerable<Func<string[]>> Lines(Stream content, byte[] sample, Language reader)
    {
        var encoding = EncodingOf(sample, Place.Header, reader);
        var opening = encoding.GetString(sample).Split('\n').Take(HeaderWithin).ToList();

        // Where commas are decimal marks, the header has none, so the true separator is on more lines.
        var separator = "\t;|,".MaxBy(mark => opening.Count(line => line.Contains(mark)));
        using var text = new StreamReader(content, encoding, leaveOpen: true);
        while (text.ReadLine() is { } line)
        {
            yield return () => IsTable ? CellsOf(line, separator) : [line];
        }
    }

    private IEnumerable<Func<string[]>> SheetRows(Stream content)
    {
        using var book = ExcelReaderFactory.CreateReader(content, new ExcelReaderConfiguration { LeaveOpen = true });
        do
        {
            Sheets.Add(book.Name);
        }
        while (book.NextResult());

        book.Reset();
        for (var skipped = 0; skipped < Sheets.IndexOf(Place.Sheet); skipped++)
        {
            book.NextResult();
        }

        Place.Sheet = book.Name;
        while (book.Read())
        {
            yield return () =>
                [.. Enumerable.Range(0, Math.Min(book.FieldCount, MostColumns)).Select(column => TextOf(book, column).Trim())];
        }
    }
}
