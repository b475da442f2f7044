using System.Globalization;
using static System.FormattableString;

namespace Cdm.Intake.Tests;

/// <summary>
/// Writes a random month of readings in a random shape and format, and expects to read back exactly what was written.
/// </summary>
public class RandomShapeTests
{
    private static readonly (string Name, string Unit, string Upper, string Lower)[] Columns =
        [("flow", "m3", "水量", ""), ("cod_in", "mg/L", "COD", "进水"), ("cod_out", "mg/L", "", "出水")];

    private static readonly string[] Titles = ["MMM yyyy", "yyyy-MM", "yyyy年M月", "MMMM yyyy"];

    private delegate Sheet Shape(DateTime month, string[][] values, Random random);

    [Fact]
    public void A_month_in_any_shape_reads_back_as_it_was_written()
    {
        Shape[] shapes = [Stacked, DayNumbers, Across, SideBySide, WithoutHeader, Logger, Subtotals];
        for (var seed = 0; seed < 168; seed++)
        {
            var random = new Random(seed);
            var month = new DateTime(random.Next(2012, 2040), random.Next(1, 13), 1);
            string[][] values = [.. Enumerable.Range(0, random.Next(14, 29)).Select(day => Array.ConvertAll(Columns,
                _ => day > 1 && random.Next(6) == 0 ? "" : Invariant($"{random.Next(100, 90_000) / 10m}")))];
            var sheet = shapes[seed % shapes.Length](month, values, random);
            var file =
                (seed / shapes.Length % 6) switch { 0 => Books.Xlsx(sheet), < 3 => Books.Ods(sheet), _ => Books.Csv(sheet) };
            var options = seed % shapes.Length == 4
                ? "columns: {A: period, B: 'flow [m3]', C: 'cod_in [mg/L]', D: 'cod_out [mg/L]'}"
                : "";

            var read = Reading.Of([file], options).Lines();

            var expected = values.SelectMany((row, day) => row.Index().Where(cell => cell.Item.Length > 0).Select(cell =>
                Invariant(
                    $"{Columns[cell.Index].Name} [{Columns[cell.Index].Unit}] {month.AddDays(day):yyyy-MM-dd} = {cell.Item}")));
            Assert.True(
                expected.Order().SequenceEqual(read.Order()), $"Seed {seed} lacks '{expected.Except(read).FirstOrDefault()}'.");
        }
    }

    [Fact]
    public void Any_grid_of_scraps_is_read_or_refused()
    {
        string[] scraps =
        [
            "", "", "", "", "1", "2", "24", "31", "-1", "0", "1000", "2023", "2023-01", "2023-01-05",
            "2023-01-05 02:00", "2100-12-31", "1990-01-01", "10:30", "0100", "Jan", "1月", "1/5", "date", "time",
            "hour", "minute", "day", "month", "year", "start", "end", "flow", "flow [m3]", "biogas (万m3)",
            "biogas:total [m3]", "COD", "in", "出水", "m3", "(mg/L)", "gas_pressure [kPa]", "Total", "Max", "Meter 1",
            "status", "Bad", "parameter", "value", "unit", "qualifier", "<5", "ND", "单位：吨", "Jan 2023", "ม.ค. 66",
            "flow [m3/h]", "run hours", "inlet", "outlet", "FY 2022-23", "Apr", "2023.1", "44929", "Gas time", "from",
        ];
        string[] options =
        [
            "", "", "columns: {A: period, B: 'flow [m3]'}", "columns: {A: day, B: hour, C: 'biogas [m3]'}, year: 2023",
            "running_totals: {flow: {resets: monthly}}", "running_totals: {flow: {rolls_over_at: 100, opening_reading: 0}}",
            "flags: {status: {good: [1]}}, below_zero: zero",
        ];
        var random = new Random(2023);
        for (var i = 0; i < 4_000; i++)
        {
            var width = random.Next(1, 6);
            var rows = Enumerable.Range(0, random.Next(1, 7)).Select(_ => string.Join('|', random.GetItems(scraps, width)))
                .ToList();
            rows.Insert(random.Next(Math.Min(3, rows.Count)), random.Next(2) == 0 ? "date|flow [m3]" : "");
            var sheet = new Sheet("Jan 2023", string.Join('\n', rows), random.Next(2) == 0 ? "A1:A2 B1:C1" : "");
            var option = options[random.Next(options.Length)];

            var fault = Record.Exception(() => Plant.Survey(option, i % 4 == 0 ? Books.Ods(sheet) : Books.Csv(sheet)));

            Assert.True(fault is null, $"{option}\n{sheet}\n{fault}");
        }
    }

    private static string Day(DateTime month, int index) => Invariant($"{month.AddDays(index):yyyy-MM-dd}");

    private static string Title(DateTime month, Random random) =>
        month.ToString(Titles[random.Next(Titles.Length)], CultureInfo.InvariantCulture);

    private static string Named(int column) => $"{Columns[column].Name} ({Columns[column].Unit})";

    private static string Rows(string[][] values, Func<int, string> period) =>
        string.Join('\n', values.Select((row, day) => $"{period(day)}|{string.Join('|', row)}"));

    private static Sheet Stacked(DateTime month, string[][] values, Random random) => new(
        "Log",
        $"日期|{string.Join('|', Columns.Select(column => column.Upper))}\n|{string.Join('|', Columns.Select(column => column.Lower))}\n"
        + $"|{string.Join('|', Columns.Select(column => random.Next(2) == 0 ? column.Unit : $"({column.Unit})"))}\n"
        + Rows(values, day => Day(month, day)),
        "A1:A3 B1:B2 C1:D1");

    private static Sheet DayNumbers(DateTime month, string[][] values, Random random)
    {
        var table = $"Day|{Named(0)}|{Named(1)}|{Named(2)}\n{Rows(values, day => Invariant($"{day + 1}"))}\nTotal|1|2|3";
        return random.Next(2) == 0
            ? new(Title(month, random), table)
            : new("Log", $"Plant report: {Title(month, random)}\n{table}");
    }

    private static Sheet Across(DateTime month, string[][] values, Random random)
    {
        var isNumbered = random.Next(2) == 0;
        var days = values.Select((_, day) => isNumbered ? Invariant($"{day + 1}") : Day(month, day));
        var rows = Columns.Select((column, c) => $"{column.Name}|{column.Unit}|{string.Join('|', values.Select(row => row[c]))}");
        return new(Title(month, random), $"Parameter|Unit|{string.Join('|', days)}\n{string.Join('\n', rows)}");
    }

    // Each column is in an order of its own.
    private static Sheet SideBySide(DateTime month, string[][] values, Random random)
    {
        var orders = Array.ConvertAll(Columns, _ => Enumerable.Range(0, values.Length).OrderBy(_ => random.Next()).ToList());
        var rows = values.Select(
            (_, r) => string.Join('|', orders.Select((order, c) => $"{Day(month, order[r])}|{values[order[r]][c]}")));
        return new("Trend", $"Time|{Named(0)}|Time|{Named(1)}|Time|{Named(2)}\n{string.Join('\n', rows)}");
    }

    private static Sheet Logger(DateTime month, string[][] values, Random random) => new(
        "Log",
        $"Name|{string.Join('|', Columns.Select(column => column.Name))}\n"
        + $"Unit|{string.Join('|', Columns.Select(column => column.Unit))}\n"
        + $"Process|Tot|Avg|Avg\n{Rows(values, day => Day(month, day))}");

    // Days are written as 3.1 for 1 March, with a subtotal after the tenth.
    private static Sheet Subtotals(DateTime month, string[][] values, Random random)
    {
        var rows = Rows(values, day => Invariant($"{month.Month}.{day + 1}")).Split('\n').ToList();
        rows.Insert(10, "上旬|1|2|3");
        return new(Title(month, random), $"日期|{Named(0)}|{Named(1)}|{Named(2)}\n{string.Join('\n', rows)}");
    }

    private static Sheet WithoutHeader(DateTime month, string[][] values, Random random) =>
        new("Log", Rows(values, day => Day(month, day)));
}
