using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Deals with a row that has no period. It may be a total, a note or the header again, but readings must not be lost.
/// </summary>
internal sealed class OtherRows(Header header, RowPeriods periods, TableContext context)
{
    private readonly CellGrid _grid = header.Layout.Grid;

    /// <param name="followsReadings">Some row above it had a period.</param>
    public void PassOver(bool followsReadings)
    {
        if (_grid.IsRowEmpty)
        {
            return;
        }

        var row = _grid.Keep();
        var period = string.Concat(header.Time.All.Select(column => row[column.Column]));
        var values = header.ValueColumns.Select(column => Typography.Plain(row[column.Column])).Where(cell => cell.Length > 0)
            .ToList();
        var isOfNeighbour = header.Layout.Tables.Count > 1 && period.Length == 0 && values.Count == 0;
        if (isOfNeighbour || IsDayPastTheMonth(period, values))
        {
            return;
        }

        var isSummary = IsTotal(row, period) || (followsReadings && Words.Subtotal.AreIn(period));
        if (StatesOtherUnit(row) || StartsSectionOfCalendar(row))
        {
            RefuseAsOtherTable(row);
        }
        else if (row.Width <= Limits.Columns && (IsHeader(row) || isSummary || NumbersTheColumns(row) || IsNote(period, values)))
        {
            Skip(row, mayBeTitle: values.Count == 0);
        }
        else if (values.Exists(LooksLikeHeader))
        {
            RefuseAsOtherTable(row);
        }
        else
        {
            periods.Refuse();
        }
    }

    // An official form has 1, 2, 3 below its header.
    private static bool NumbersTheColumns(GridRow row) =>
        row.Width > 2 && row.Texts.Index().All(cell => Numeral.Read(cell.Item, '.') == cell.Index + 1);

    private static bool IsTotal(GridRow row, string period) =>
        Words.Summary.AreIn(period) || Words.Limit.AreIn(period) || (period.Length == 0 && row.Texts.Any(Words.Summary.AreIn));

    // A form for one month has 31 rows, and its formulas give 0 on the days that February lacks.
    private static bool IsDayPastTheMonth(string period, List<string> values) =>
        period.TrimEnd('日', '号', '號') is "29" or "30" or "31" && values.TrueForAll(cell => Numeral.Read(cell, '.') == 0);

    private void Skip(GridRow row, bool mayBeTitle)
    {
        context.Remarks.SkipRow(row);
        if (IsHeader(row))
        {
            periods.StartNewTable();
        }
        else if (mayBeTitle)
        {
            periods.SeeTitle(row);
        }
    }

    private void RefuseAsOtherTable(GridRow row) =>
        context.Remarks.Refuse(row.Number, $"Another table seems to start here. Give it a sheet or a file of its own.");

    // The title of the next month's table may give its numbers in 万m3.
    private bool StatesOtherUnit(GridRow row) => header.ValueColumns.Exists(column =>
        column is { HasUnitOfTitle: true, Parameter: { } parameter }
        && StatedUnits.InTitles([Frame.TitleOf(row)], parameter) is { } unit
        && !UnitNames.AreSame(unit, column.FileUnit));

    // The years below "Budget", or below another parameter's name, are not those of the calendar's own parameter.
    private bool StartsSectionOfCalendar(GridRow row)
    {
        if (!header.Layout.IsCalendar || row.Texts.Any(HeaderRows.IsNumber))
        {
            return false;
        }

        var own = header.ValueColumns[0];
        return row.Texts.Any(text => Sections.IsPlan(text) || Words.EnergyMade.Has(text)
            || (context.Names.Read(text) is { Role: Role.Reading } named && named.Channel != own.Channel));
    }

    private bool IsHeader(GridRow row) => header.Layout.Rows.Exists(
        own => own.Texts.Select(text => Typography.Plain(text)).SequenceEqual(row.Texts.Select(text => Typography.Plain(text))));

    // Another header, or another row of units, changes what the rows below it mean.
    private bool IsNote(string period, List<string> values) =>
        values.TrueForAll(cell => Numeral.LengthIn(cell.TrimStart('<')) == 0 && !LooksLikeHeader(cell))
        && (values.Count == 0 || (period.Length > 0 && !char.IsDigit(period[0])));

    private bool LooksLikeHeader(string cell) =>
        context.Names.Read(cell).Role is not (Role.Foreign or Role.Flag) || LocalUnits.IsUnit(cell.Trim('[', ']', '(', ')'));
}
