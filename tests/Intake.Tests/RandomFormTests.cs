using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using static System.FormattableString;

namespace Cdm.Intake.Tests;

/// <summary>Writes a random table in a random form, and expects to read back exactly what was written.</summary>
public class RandomFormTests
{
    private static readonly (string Name, string Unit, string Chinese)[] Columns =
        [("flow", "m3/d", "水量"), ("cod_in", "mg/L", "原水COD"), ("biogas", "Nm3", "沼氣量"), ("methane_fraction", "%", "甲烷含量")];

    private static readonly string[] MonthForms =
        ["yyyy-MM", "yyyy/M", "MMM yyyy", "MMMM, yyyy", "MM/yyyy", "yyyy年M月", "RRR/MM", "yyyyMM", "yyyy-MM-01"];
    private static readonly string[] DayForms =
        ["yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "d.M.yyyy", "d MMM yyyy", "yyyy年M月d日", "RRR/MM/dd", "serial"];
    private static readonly string[] StampForms =
    [
        "s", "yyyy-MM-dd HH:mm", "M/d/yyyy h:mm tt", "dd/MM/yyyy HH:mm:ss", "serial",
        "yyyy-MM-dd HH", "yyyy年M月d日H時", "yyyyMMddHH", "RRRMMddHHmm", "RRRMMdd HHmm", "yyyy-MM-dd HH:mm 'ICT'",
    ];

    static RandomFormTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData(false, 400)]
    [InlineData(true, 25)]
    public void A_table_in_any_form_reads_back_as_it_was_written(bool asWorkbook, int seeds)
    {
        for (var seed = 0; seed < seeds; seed++)
        {
            var random = new Random(seed);
            var (rows, expected) = Table(random);

            var read = Reading.Of(asWorkbook ? Workbook(rows) : Text(rows, random)).Lines();

            Assert.True(
                expected.Order().SequenceEqual(read.Order()),
                $"Seed {seed} lacks '{expected.Except(read).FirstOrDefault()}', "
                + $"and has '{read.Except(expected).FirstOrDefault()}'.");
        }
    }

    private static T Any<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    // Thirteen or more rows, and a value that ends in .5, so that each table shows its date order and its decimal mark.
    private static (List<string[]> Rows, List<string> Expected) Table(Random random)
    {
        var kind = random.Next(3);
        var (first, form) = (new DateTime(random.Next(2012, 2036), random.Next(1, 13), 1),
            Any(random, kind == 0 ? MonthForms : kind == 1 ? DayForms : StampForms));
        var (marks, percent, isLong) =
            (Any(random, ".", ".,", ". ", ",", ",.", ",'"), Any(random, "", "%", " %"), random.Next(4) == 0);
        var names = Array.ConvertAll(Columns,
            column => Any(random, column.Name, column.Name.ToUpperInvariant(), column.Name.Replace('_', ' '), column.Chinese));
        List<string[]> body = [];
        List<string> expected = [];
        for (var i = 0; i < 27; i++)
        {
            var time = kind switch { 0 => first.AddMonths(i), 1 => first.AddDays(i), _ => first.AddHours(i * 18) };
            var period = time.ToString(kind switch { 0 => "yyyy-MM", 1 => "yyyy-MM-dd", _ => "s" }, CultureInfo.InvariantCulture);
            var values = Array.ConvertAll(Columns, column => i == 0 ? 7.5m : random.Next(6) == 0
                ? (decimal?)null
                : random.Next(column.Unit == "%" ? 100_000 : 900_000_000) / 1_000m);
            var cells = values.Select((value, c) => value is { } number
                ? Number(number, marks, random) + (c == 3 ? percent : "")
                : "").ToArray();
            expected.AddRange(values.Index().Where(cell => cell.Item is not null).Select(
                cell => Invariant($"{Columns[cell.Index].Name} [{Columns[cell.Index].Unit}] {period} = {(double?)cell.Item}")));
            body.AddRange(isLong
                ? cells.Select(string[] (cell, c) => [Period(time, form), names[c], cell, Columns[c].Unit])
                : [[Period(time, form), .. cells, Any(random, "", "ok", "pump; \"B\", 2 h")]]);
        }

        var rows = body.ToArray();
        Any<Action>(random, () => { }, () => Array.Reverse(rows), () => random.Shuffle(rows))();
        return (Dressed(rows, isLong ? [["Period", "Parameter", "Value", "Unit"]] : Header(names, random), random), expected);
    }

    private static string[][] Header(string[] names, Random random) =>
        Any(random, "{0} [{1}]", "{0}({1})", "{0} （{1}）", "") is [_, ..] pattern
        ? [[Any(random, "period", "Date", "日期"),
            .. names.Select((name, c) => string.Format(CultureInfo.InvariantCulture, pattern, name, Columns[c].Unit)), "notes"]]
        : [["period", .. names, "notes"], ["", .. Columns.Select(column => column.Unit), ""]];

    private static List<string[]> Dressed(string[][] body, string[][] header, Random random) =>
    [
        .. Any<string[][]>(random, [], [["Monitoring log, plant 2"], []]),
        .. header,
        .. body.SelectMany(IEnumerable<string[]> (row) => random.Next(20) == 0 ? [[], row] : [row]),
        .. Any<string[][]>(random, [], [["Total", "", "123"]], [[], ["Read by the operator"]]),
    ];

    private static string Period(DateTime time, string form) => form == "serial"
        ? time.ToOADate().ToString(CultureInfo.InvariantCulture)
        : time.ToString(form.Replace("RRR", Invariant($"{time.Year - 1911}")), CultureInfo.InvariantCulture);

    private static string Number(decimal value, string marks, Random random)
    {
        var text = value.ToString(
            "#,0.###", new NumberFormatInfo { NumberDecimalSeparator = marks[..1], NumberGroupSeparator = marks[1..] });
        return random.Next(30) > 0 ? text : string.Concat(text.Select(c => char.IsAsciiDigit(c) ? (char)(c - '0' + '０') : c));
    }

    private static byte[] Text(List<string[]> rows, Random random)
    {
        var (separator, end, quoteAll) = (Any(random, ',', ';', '\t'), Any(random, "\n", "\r\n", "\r"), random.Next(4) == 0);
        var encoding = Encoding.GetEncoding(Any(random, "utf-8", "utf-8", "utf-16", "big5", "gb18030"));
        var text = string.Join(end, rows.Select(row => string.Join(separator, row.Select(cell =>
            quoteAll || cell.Contains(separator) || cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell))));
        return [.. Any(random, encoding.GetPreamble(), []), .. encoding.GetBytes(text)];
    }

    private static byte[] Workbook(List<string[]> rows)
    {
        using var book = new XLWorkbook();
        using var bytes = new MemoryStream();
        var sheet = book.AddWorksheet("Log");
        foreach (var (r, row) in rows.Index())
        {
            foreach (var (c, cell) in row.Index())
            {
                sheet.Cell(r + 2, c + 2)
                    .Value = int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out var whole) ? whole : cell;
            }
        }

        book.SaveAs(bytes);
        return bytes.ToArray();
    }
}
