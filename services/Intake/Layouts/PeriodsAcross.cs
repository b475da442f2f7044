using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;

namespace Cdm.Intake.Layouts;

/// <summary>Finds a table whose periods run across the top.</summary>
internal sealed class PeriodsAcross(CellGrid grid, TableNames names, ReadingContext context, LayoutFinder finder)
{
    private static readonly Words Fiscal = new("fy fiscal financial 财年 財年 会计 會計 ปีงบประมาณ");

    /// <summary>The first row that has periods across it, whether or not its table could be read.</summary>
    public GridRow? Seen { get; private set; }

    public Layout? Find()
    {
        foreach (var (index, row) in finder.Rows)
        {
            var periods = Enumerable.Range(1, Math.Max(0, row.Width - 1)).Where(column => IsPeriod(row[column])).ToList();
            if (periods.Count == 0 || !IsRowOfPeriods(row, periods) || IsRowOfYears(row, periods, grid.Top(index + 1)))
            {
                continue;
            }

            Seen ??= periods.Count > 1 ? row : null;
            if ((Turn(index, periods[0]) ?? ReadAsCalendar(index, periods)) is { } layout)
            {
                return layout;
            }
        }

        return null;
    }

    private static bool IsPeriod(string text) => text.Length > 0
        && (Frame.IsDayNumber(text) || Dates.MonthNamed(text) is not null || TimeColumns.DaysOf(text).Any());

    private static bool IsYear(string text) =>
        Dates.Read(text, DateOrder.DayFirst) is { } days && days == Interval.Year(days.Start);

    // A row of readings may hold 30, 2021 or 44301 too. Numbers are periods only if they count up.
    private static bool IsRowOfPeriods(GridRow row, List<int> periods)
    {
        var numbers = row.Texts.Skip(periods[0]).Where(HeaderRows.IsNumber).ToList();
        if (numbers.Count == 0)
        {
            return true;
        }

        var counts = numbers.ConvertAll(text => Text.Numeral.Read(text, '.') ?? double.NaN);
        var largestStep = counts[0] > 10_000 ? 366 : 1;
        return numbers.TrueForAll(IsPeriod)
            && counts.Zip(counts.Skip(1), (a, b) => b - a).All(step => step > 0 && step <= largestStep);
    }

    private static bool IsRowOfYears(GridRow row, List<int> periods, GridRow? next) =>
        periods.TrueForAll(column => IsYear(row[column])) && next is not null && Dates.MonthNamed(next[periods[0]]) is not null;

    // Parameters down the side: the grid is turned, and its labels become a header.
    private Layout? Turn(int index, int firstPeriod)
    {
        var top = grid.Top(index)!;
        var body = grid.Top(index + 1, Limits.Columns + 1);
        if (body.Count == 0 || body[^1].Number > Limits.Columns)
        {
            return null;
        }

        var labelColumns = Enumerable.Range(0, firstPeriod).Where(column => IsLabelColumn(top, column, body)).ToList();
        var years = YearsAbove(index, top.Width);
        var periodName = CountsMonths(index, firstPeriod) ? "month" : "period";
        var width = Math.Min(Limits.Columns, Math.Max(top.Width, body.Max(row => row.Width)));
        List<GridRow> turned = [];
        foreach (var column in labelColumns.Concat(Enumerable.Range(firstPeriod, width - firstPeriod)))
        {
            var cells = new Cell[body[^1].Number];
            Array.Fill(cells, Cell.Empty);
            cells[top.Number - 1] = column < firstPeriod
                ? new Cell(column == labelColumns[0] ? periodName : "", MoreRows: firstPeriod - column - 1)
                : PeriodCell(top.CellAt(column), years.ElementAtOrDefault(column));
            foreach (var row in body)
            {
                var cell = row.CellAt(column);
                cells[row.Number - 1] = cell with { MoreColumns = cell.MoreRows, MoreRows = cell.MoreColumns };
            }

            turned.Add(new GridRow(column + 1, cells));
        }

        var titles = grid.Top(0, index);
        var turnedGrid = new TurnedGrid(grid.Sheet, grid.Separator, turned);
        var layout =
            new LayoutFinder(turnedGrid, names, context) { OuterTitles = [.. titles, Corner(top, firstPeriod)] }.FindByNames();
        if (layout is null || !layout.Tables.Exists(table => table.ValueColumns.Count > 0))
        {
            return null;
        }

        var sections = new Sections(titles.LastOrDefault(), top, firstPeriod, body, names);
        var tables = layout.Tables.ConvertAll(sections.Apply);
        layout.Tables.Clear();
        layout.Tables.AddRange(tables);
        return layout;
    }

    // Numbers across the top are days, unless the corner calls them months, or they run to 12 under a year alone.
    private bool CountsMonths(int index, int firstPeriod)
    {
        var top = grid.Top(index)!;
        var numbers = top.Texts.Skip(firstPeriod).Where(Frame.IsDayNumber).ToList();
        var isYear = numbers.Count == 12 && finder.FrameOf(grid.Top(0, index).Select(Frame.TitleOf)).Month is null;
        var corner = top.Texts.Take(firstPeriod).Select(text => text.Split('\\', '/')[^1]);
        return numbers.Count is > 0 and <= 12 && (isYear || corner.Any(text => names.Read(text).Role == Role.Month));
    }

    private static GridRow Corner(GridRow top, int firstPeriod) =>
        new(top.Number, [.. Enumerable.Range(0, firstPeriod).Select(top.CellAt)]);

    // Not the rows' own numbers, nor a total that stands before the months.
    private bool IsLabelColumn(GridRow top, int column, List<GridRow> body) =>
        names.Read(top[column]).Role != Role.Notes
        && body.Select(row => row[column]).Where(text => text.Length > 0).Take(1).Any(text => !HeaderRows.IsNumber(text));

    private static Cell PeriodCell(Cell cell, string? year) =>
        year is null || Dates.MonthNamed(cell.Text) is null
            ? cell with { MoreColumns = 0, MoreRows = 0 }
            : new Cell($"{year} {cell.Text}");

    // A year above the months holds until the next.
    private List<string?> YearsAbove(int index, int width)
    {
        List<string?> years = [];
        var above = index > 0 ? grid.Top(index - 1) : null;
        for (var column = 0; column < width && above is not null; column++)
        {
            years.Add(IsYear(above[column]) ? above[column] : years.LastOrDefault());
        }

        return years;
    }

    // April to March lies in two years, and a fiscal year may be named for either.
    private static bool AreMonthsOfOneYear(GridRow top, List<int> periods)
    {
        var months = periods.ConvertAll(column => Dates.MonthNamed(top[column]));
        return !Fiscal.AreIn(top[0]) && !months.Contains(null) && months.SequenceEqual(months.Distinct().Order());
    }

    // Days down the side and months across, or months and years: one parameter, which the sheet or a title names.
    private Layout? ReadAsCalendar(int index, List<int> periods)
    {
        var top = grid.Top(index)!;
        var titles = grid.Top(0, index);
        var first = grid.Top(index + 1)?[0] ?? "";
        var named = titles.SelectMany(title => title.Texts).Append(top[0]).Append(grid.Sheet).Select(names.Read)
            .Where(heading => heading.Role == Role.Reading).OrderBy(heading => heading.Unit.Length == 0).ToList();
        var hasYearsDown = IsYear(first) && AreMonthsOfOneYear(top, periods);
        var isDown = hasYearsDown || Frame.IsDayNumber(first) || Dates.MonthNamed(first) is not null;
        var isPlan = (titles.LastOrDefault()?.Texts ?? []).Append(top[0]).Any(Sections.IsPlan);
        if (!isDown || isPlan || named.DistinctBy(heading => heading.Channel).Count() != 1
            || periods.Exists(column => Frame.IsDayNumber(top[column])))
        {
            return null;
        }

        var parameter = LayoutFinder.WithUnitOfTitle(named[0], titles);
        var role = IsYear(top[periods[0]]) ? Role.Month : Role.Day;
        var side = new Heading(top[0], top[0], "", "") { Role = hasYearsDown ? Role.Year : role };
        var columns = top.Texts.Select((text, column) => new Heading(text, text, "", "") { Column = column }).ToList();
        var outer = finder.FrameOf(titles.Select(Frame.TitleOf));
        var layout = new Layout(grid, [top], top.Number, index + 1, columns, outer) { Titles = titles, IsCalendar = true };
        foreach (var column in periods)
        {
            var frame = new Frame([top[column]], "", outer.Year?.Start.Year ?? 0, context.LatestYear);
            var time = new TimeColumns([side], [], ClockForm.Written);
            layout.Tables.Add(new Header(layout, [side, parameter with { Column = column }], time)
            {
                Frame = frame,
                MonthOfYears = hasYearsDown ? Dates.MonthNamed(top[column]) : null,
            });
        }

        return layout;
    }
}
