using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;

namespace Cdm.Intake.Layouts;

/// <summary>
/// In a table with periods across the top, a row with a name and no numbers heads the rows below it.
/// It may change what they mean.
/// </summary>
internal sealed class Sections
{
    private const int MostWords = 5, MostCharacters = 14;

    private static readonly Words Plan = new(
        "plan plans budgets targets forecasts limits projected projection expected design goal "
        + "計劃 预测 預測 预计 預計 设计 設計 แผน เป้าหมาย");

    private static readonly Words Actual = new(
        "actual actuals measured metered monitored monitoring 实际 實際 实绩 實績 实测 實測 完成 监测 本年实 ผลจริง");

    private readonly TableNames _names;
    private readonly HashSet<int> _headingRows = [];

    // By the row's number. A plan holds until a section of actual figures, as it may have sections of its own.
    private readonly Dictionary<int, (string? Plan, string[] Subjects)> _above = [];

    /// <param name="title">The row above the periods, if there is one.</param>
    /// <param name="top">The row of periods.</param>
    public Sections(GridRow? title, GridRow top, int firstPeriod, List<GridRow> body, TableNames names)
    {
        _names = names;
        var corner = top.Texts.Take(firstPeriod).ToList();

        // Further down, a row of numbers that is named Budget is the budget of the row above it.
        var first = body[0].Texts.Take(firstPeriod).Where(text => Words.NotActual.Has(text) || Plan.Has(text));
        var plan = corner.Concat(title?.Texts ?? []).Concat(first).FirstOrDefault(IsPlan);
        string[] subjects = [.. corner.Where(text => Words.Of(text).Count() == 1 && Words.EnergyMade.Has(text))];
        var followsNumbers = false;
        foreach (var row in body)
        {
            if (NameOfSection(row, top, firstPeriod) is not { } name)
            {
                _above[row.Number] = (plan, subjects);
                followsNumbers = true;
                continue;
            }

            // A lone word under one period may be a flag, which is still to be watched.
            if (row.Texts.Take(firstPeriod).Any(text => text.Length > 0) || IsPlan(name))
            {
                _headingRows.Add(row.Number);
            }

            if (IsPlan(name) || Actual.AreIn(name))
            {
                plan = IsPlan(name) ? name : null;
                subjects = Words.EnergyMade.AreIn(name) || Words.EnergyUsed.AreIn(name) ? [name] : subjects;
            }
            else
            {
                // Engine 1 below Generation is still generation, and so is Engine 2 after it.
                var isPart = !followsNumbers || Words.Meter.Cover(name);
                subjects = isPart && !Words.EnergyUsed.AreIn(name) ? [.. subjects, name] : [name];
                followsNumbers = false;
            }
        }
    }

    /// <summary>Whether a heading says that the figures below it were not measured.</summary>
    public static bool IsPlan(string name) =>
        IsShort(name) && (Words.NotActual.AreIn(name) || Plan.AreIn(name)) && !Actual.AreIn(name);

    /// <summary>The table, in which each row that its section puts in doubt is skipped or refused.</summary>
    public Header Apply(Header table)
    {
        var certain = table.ValueColumns
            .Where(column => DoubtOf(column) is null && table.Layout.SampleOf(column.Column).Any())
            .Select(column => column.Channel).ToHashSet();
        return new Header(table.Layout, table.Columns.ConvertAll(Settle), table.Time);

        Heading Settle(Heading column)
        {
            // A section named Wastewater is no misspelt parameter.
            if (column.Role == Role.Foreign && _headingRows.Contains(column.Column + 1))
            {
                return column with { Role = Role.Skip };
            }

            if (DoubtOf(column) is not { } section)
            {
                return column;
            }

            if (certain.Contains(column.Channel) || _names.Read(section).Role == Role.Skip)
            {
                return column with { Role = Role.Skip, Parameter = null };
            }

            var message = InputProblems.Sentences(
                $"This row stands in a section that leaves a doubt that it holds {column.Channel}.",
                $"If it does, give it a section of its own, named Actual or Consumption. If not, rename the row, or skip the section by its name under reading_options.columns.");
            var label = new Label(section, column.Labels.LastOrDefault()?.Row ?? table.Layout.Row, Tier.Above);
            return column with { Fault = new HeadingFault(label, message) };
        }
    }

    // A longer text is a note.
    private static bool IsShort(string text) =>
        Words.Of(text).Count() <= MostWords && text.Count(c => !char.IsAscii(c)) <= MostCharacters;

    // The row may repeat the periods, or have its name in the middle. One that has a unit is a parameter with no readings.
    private string? NameOfSection(GridRow row, GridRow top, int firstPeriod)
    {
        var labels = row.Texts.Take(firstPeriod).Where(text => text.Length > 0).ToList();
        var others = row.Texts.Where((text, column) => column >= firstPeriod && text is not ("" or "-") && text != top[column])
            .ToList();
        if (others.Exists(HeaderRows.IsNumber))
        {
            return null;
        }

        if (others.Count > (labels.Count == 0 ? 1 : 0))
        {
            return labels.Find(IsPlan);
        }

        var name = string.Join(' ', labels.Where(text => !HeaderRows.IsNumber(text)).Concat(others));
        var hasUnit = labels.Exists(text => LocalUnits.IsUnit(text) || LocalUnits.IsUnit(_names.Read(text).Unit));
        var isParameter = hasUnit && labels.Exists(text => _names.Read(text).Role == Role.Reading);
        return name.Length > 0 && IsShort(name) && !isParameter ? name : null;
    }

    private string? DoubtOf(Heading column)
    {
        if (column.Role != Role.Reading || !_above.TryGetValue(column.Column + 1, out var above))
        {
            return null;
        }

        var saysActual = column.OtherLabels.Any(label => Actual.Cover(label.Text));
        return (saysActual ? null : above.Plan)
            ?? Array.Find(above.Subjects, subject => ChangesMeaning(subject, column));
    }

    // 用电量 says that it is used, whatever its section. "Electricity" does not.
    private static bool ChangesMeaning(string subject, Heading column) =>
        ColumnGroups.NamesOtherSubject(subject, column.Parameter?.Name) && !Words.EnergyUsed.AreIn(column.Text)
        && !Words.Inflow.AreIn(column.Text);
}
