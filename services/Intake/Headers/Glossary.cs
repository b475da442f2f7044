using System.Text;
using Cdm.Intake.Text;
using Fastenshtein;

namespace Cdm.Intake.Headers;

/// <summary>
/// Knows what headers mean in one project: its column map, its methodology's parameters, and the words for time.
/// </summary>
internal sealed class Glossary
{
    private const int LongestHeader = 200;

    private static readonly Dictionary<string, Role> Roles = RolesOf(
        (Role.Period, "period timestamp datetime dateandtime 期间 监测期间 日期时间 时间戳 时间戳记 年月"),
        (Role.Date, "date sampledate samplingdate 日期 年月日 采样日期 监测日期 记录日期 tanggal tarikh ngày"),
        (Role.Time, "time 时间 时刻 采样时间 记录时间 监测时间"),
        (Role.Year, "year 年 年度 年份 民国年 tahun năm"),
        (Role.Month, "month quarter 月 月份 月别 季度 bulan tháng"),
        (Role.Day, "day 日"),
        (Role.Start, "start startdate from periodstart 开始 开始日期 起始日期 起日"),
        (Role.End, "end enddate to periodend 结束 结束日期 截止日期 迄日"),
        (Role.Parameter, "parameter variable 参数 项目 监测项目 检测项目 测项"),
        (Role.Qualifier, "qualifier"),
        (Role.Value, "value result 数值 值 测值 监测值 检测值 结果 检测结果"),
        (Role.Unit, "unit units 单位"),
        (Role.Notes, "note notes comment comments remark remarks 备注 说明"),
        (Role.Skip, "skip"));

    private readonly Methodology _methodology;
    private readonly Qualifiers _qualifiers;
    private readonly Dictionary<string, MonitoredParameter> _parameters = [];
    private readonly Dictionary<string, Heading> _mapped = [];

    public Glossary(Project project, Methodology methodology)
    {
        (_methodology, _qualifiers) = (methodology, new Qualifiers(project));
        foreach (var parameter in methodology.Parameters)
        {
            _parameters[Heading.Fold(parameter.Name)] = parameter;
        }

        foreach (var (header, meaning) in project.ReadingOptions?.Columns ?? [])
        {
            var heading = _mapped[KeyOf(header)] = Known(Heading.Parse(meaning));
            if (heading.Role == Role.Foreign)
            {
                var suggestion = Spelling.Suggest(heading.Name, Names.Concat(["period", "skip"]));
                Problems.Add(new InputProblem
                {
                    Field = $"reading_options.columns.{header}",
                    Value = Typography.Excerpt(meaning),
                    Message = $"{methodology.Edition} reads no '{heading.Name}'. {suggestion}",
                });
            }
        }
    }

    /// <summary>What is wrong with the column map.</summary>
    public List<InputProblem> Problems { get; } = [];

    public IEnumerable<string> Names => _methodology.Parameters.Select(parameter => parameter.Name);

    public Heading Read(string text)
    {
        if (text.Length > LongestHeader)
        {
            return new(Typography.Excerpt(text), "", "", "");
        }

        var heading = Heading.Parse(text);
        return _mapped.Count > 0
            && (_mapped.GetValueOrDefault(KeyOf(text)) ?? _mapped.GetValueOrDefault(KeyOf(heading.FullName))) is { } meaning
            ? meaning with { Text = heading.Text, Unit = meaning.Unit.Length > 0 ? meaning.Unit : heading.Unit, IsMapped = true }
            : Known(heading);
    }

    public string QualifierOf(string written) => _qualifiers.Spell(Typography.Plain(written));

    /// <summary>The parameter that a foreign header is probably a slip for. One that the table has already is not.</summary>
    public string? NearMiss(Heading foreign, IEnumerable<Heading> present)
    {
        var (name, qualifier) = (Heading.Fold(foreign.Name), Heading.Fold(foreign.Qualifier));
        var taken = present.Where(heading => Heading.Fold(heading.Qualifier) == qualifier)
            .Select(heading => heading.Parameter).ToHashSet();
        var words = foreign.Name.Split(' ', '_', '-').Select(Heading.Fold).ToList();
        var names = _parameters.Select(known => (Name: known.Key, Parameter: known.Value)).Concat(ChineseNames.Of(_methodology));
        return (from known in names
                where !taken.Contains(known.Parameter)
                let distance = Levenshtein.Distance(name, known.Name)
                let isSlip = IsSlip(name, known.Name, distance)
                where isSlip || (foreign.Unit.Length > 0 && foreign.Suits(known.Parameter) && Resembles(known, distance))
                orderby isSlip descending, SharedWords(known.Parameter) descending, distance
                select known.Parameter.Name).FirstOrDefault();

        // With a unit of the right kind, less is enough: "Influent COD [mg/L]", "temp [degC]".
        bool Resembles((string Name, MonitoredParameter Parameter) known, int distance) => char.IsAscii(known.Name[0])
            ? distance <= 2 || words.Exists(word => word.Length > 2 && known.Name.StartsWith(word, StringComparison.Ordinal))
            : name.Contains(known.Name, StringComparison.Ordinal);

        int SharedWords(MonitoredParameter parameter) =>
            parameter.Name.Split('_').Count(part => words.Exists(word => word.StartsWith(part, StringComparison.Ordinal)));
    }

    // Short words are near each other by chance (flag and flow, year and head), and Chinese words are all short.
    private static bool IsSlip(string written, string known, int distance)
    {
        var allowed = written.Length switch { < 3 => 0, < 6 => 1, < 12 => 2, _ => 3 };
        return char.IsAscii(known[0])
            ? distance <= allowed || (distance == 2 && written.Order().SequenceEqual(known.Order()))
            : distance == 1 && known.Length > 3;
    }

    // Signs can be all that tells two tags apart (FT-1.1 and FT-11), so a map's keys keep them.
    private static string KeyOf(string header) => Typography.Plain(header).Replace(" ", "").ToUpperInvariant();

    private static Dictionary<string, Role> RolesOf(params (Role Role, string Words)[] rows)
    {
        Dictionary<string, Role> roles = [];
        foreach (var (role, words) in rows)
        {
            foreach (var word in words.Split(' '))
            {
                roles.Add(word, role);
            }
        }

        return roles;
    }

    private Heading Known(Heading heading)
    {
        if (ParameterOf(heading.Name) is { } parameter)
        {
            return heading with { Role = Role.Reading, Parameter = parameter, Qualifier = QualifierOf(heading.Qualifier) };
        }

        // A unit without brackets: "flow m3/d", "flow_m3".
        var end = heading.Name.LastIndexOfAny([' ', '_', ',']);
        if (heading is { Unit: "", Qualifier: "" } && end > 0 && ParameterOf(heading.Name[..end]) is { } named
            && heading with { Name = heading.Name[..end], Unit = heading.Name[(end + 1)..] } is var split
            && split.Unit != "1" && split.Suits(named))
        {
            return split with { Role = Role.Reading, Parameter = named };
        }

        return heading.Qualifier.Length > 0
            ? heading
            : heading with { Role = Roles.GetValueOrDefault(Heading.Fold(heading.Name)) };
    }

    private MonitoredParameter? ParameterOf(string name)
    {
        var folded = Heading.Fold(name);
        return Ascii.IsValid(folded)
            ? _parameters.GetValueOrDefault(folded)
            : ChineseNames.Of(_methodology).FirstOrDefault(known => known.Name == folded).Parameter;
    }
}
