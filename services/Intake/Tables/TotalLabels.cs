using System.Buffers;
using System.Text;
using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;

namespace Cdm.Intake.Tables;

/// <summary>An unread cell that speaks of a total or an average.</summary>
/// <param name="IsBare">It says no more than "Monthly total" does. "Total loss of power" says more.</param>
internal sealed record TotalLabel(Heading Column, string Text, bool IsBare);

/// <summary>Looks for such a cell in a row that has a period.</summary>
internal sealed class TotalLabels
{
    private const int MostRemembered = 1_000;

    private const string SumWords =
        "total totals subtotal sum cumulative mtd ytd average avg mean max maximum minimum jumlah purata tổng summe gesamt "
        + "mittelwert moyenne promedio 合计 总计 小计 累计 共计 月计 总和 总量 汇总 匯總 彙總 平均 平均值 均值 最大值 最小值 รวม เฉลี่ย";

    private static readonly Words Sums = new(SumWords);
    private static readonly SearchValues<string> AsciiSums =
        SearchValues.Create([.. SumWords.Split(' ').Where(word => Ascii.IsValid(word))], StringComparison.OrdinalIgnoreCase);

    private static readonly Words Spans = new("grand sub for of the this to date day daily week month year period");

    private readonly CellGrid _grid;
    private readonly int _width;
    private readonly (Heading Column, string Usual)[] _all, _ofWords;
    private readonly Dictionary<string, bool?> _bareness = [];

    /// <param name="flags">The columns whose values the project has explained.</param>
    public TotalLabels(Header header, IEnumerable<Heading> flags)
    {
        var layout = header.Layout;
        var columns = header.Unread.Concat(layout.Columns.Where(column => column.Role == Role.Notes))
            .ExceptBy(flags.Select(flag => flag.Column), column => column.Column);
        _grid = layout.Grid;
        _width = layout.Columns.Count;
        _all = [.. columns.Select(column => (column, UsualText(layout, column)))];
        _ofWords = Array.FindAll(
            _all, own => own.Column.Column == 0 || !layout.SampleOf(own.Column.Column).Take(1).Any(HeaderRows.IsNumber));
    }

    /// <summary>The present row's label, if it has one. A logger's many columns of numbers are not searched.</summary>
    public TotalLabel? Find(When when)
    {
        foreach (var (column, usual) in when.IsStamp ? _ofWords : _all)
        {
            var text = _grid[column.Column];
            if (!text.IsEmpty && !text.SequenceEqual(usual) && Bareness(text) is { } isBare)
            {
                return new TotalLabel(column, text.ToString(), isBare);
            }
        }

        for (var column = _width; column < Math.Min(_grid.Width, Limits.Columns); column++)
        {
            if (Bareness(_grid[column]) is { } isBare)
            {
                var headless = new Heading("", "", "", "") { Column = column, IsTurned = _grid.IsTurned };
                return new TotalLabel(headless, _grid[column].ToString(), isBare);
            }
        }

        return null;
    }

    // What nearly every row says, such as "Daily total", sets none apart.
    private static string UsualText(Layout layout, Heading column) =>
        layout.SampleOf(column.Column).CountBy(text => text)
            .FirstOrDefault(text => text.Value * 4 > layout.Sample().Count * 3).Key ?? "";

    private static bool IsOfLabel(string word) =>
        Sums.Has(word) || Spans.Has(word) || Words.Subtotal.Has(word) || Dates.MonthNamed(word) is not null
        || (!Ascii.IsValid(word) && word.Length <= 6 && Sums.AreIn(word[^Math.Min(3, word.Length)..]));

    // Null if the text speaks of no total.
    private bool? Bareness(ReadOnlySpan<char> cell)
    {
        if (cell.Length > Glossary.LongestHeader || (Ascii.IsValid(cell) && !cell.ContainsAny(AsciiSums)))
        {
            return null;
        }

        if (_bareness.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out var isBare))
        {
            return isBare;
        }

        var text = cell.ToString();
        if (Sums.Has(text) || Sums.AreIn(text))
        {
            isBare = Sums.Has(text) || Words.Of(text).All(IsOfLabel);
        }

        if (_bareness.Count < MostRemembered)
        {
            _bareness[text] = isBare;
        }

        return isBare;
    }
}
