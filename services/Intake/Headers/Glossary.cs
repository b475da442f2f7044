using System.Text;
using Cdm.Intake.Cells;
using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>Knows what headers mean under one methodology: its parameters, and the words for time.</summary>
internal sealed class Glossary
{
    public const int LongestHeader = 200;

    private static readonly Dictionary<string, Role> Roles = RolesOf(
        (Role.Period, "period timestamp datetime dateandtime unixtime epoch zeitstempel 期间 监测期间 日期时间 时间戳 时间戳记 年月 วันเวลา"),
        (Role.Date, "date sampledate samplingdate 日期 年月日 采样日期 监测日期 记录日期 datum fecha tanggal tarikh ngày วันที่ วันเดือนปี วดป"),
        (Role.Time, "time uhrzeit zeit heure hora masa waktu 时间 时刻 时段 采样时间 记录时间 监测时间 数据时间 เวลา"),
        (Role.Hour, "hour hr hourofday he hourending hourbeginning stunde 时 小时 ชั่วโมง"),
        (Role.Minute, "minute 分"),
        (Role.Year, "year 年 年度 年份 民国年 jahr année año tahun năm ปี พศ"),
        (Role.Month, "month quarter 月 月份 月别 季度 monat mois mes bulan tháng เดือน"),
        (Role.Day, "day 日 วัน"),
        (Role.Start, "start startdate from periodstart 开始 开始日期 起始日期 起日"),
        (Role.End, "end enddate to periodend 结束 结束日期 截止日期 迄日"),
        (Role.Parameter, "parameter variable 参数 项目 监测项目 检测项目 测项 รายการ"),
        (Role.Qualifier, "qualifier"),
        (Role.Value, "value result 数值 值 测值 监测值 检测值 结果 检测结果"),
        (Role.Unit, "unit units 单位 หน่วย"),
        (Role.Notes, "note notes comment comments remark remarks 备注 说明 หมายเหตุ"),
        (Role.Skip, "skip"));

    private static readonly string[] GaugeWords = ["gauge", "表压"];

    private readonly Methodology _methodology;
    private readonly Dictionary<string, MonitoredParameter> _parameters = [];
    private readonly Dictionary<string, Heading> _read = [];

    public Glossary(Project project, Methodology methodology)
    {
        _methodology = methodology;
        Qualifiers = new Qualifiers(project);
        foreach (var parameter in methodology.Parameters)
        {
            _parameters[Heading.Fold(parameter.Name)] = parameter;
        }
    }

    public Qualifiers Qualifiers { get; }

    /// <summary>What a header means without the project's column map.</summary>
    public Heading Read(string text)
    {
        if (_read.TryGetValue(text, out var heading))
        {
            return heading;
        }

        heading = text.Length > LongestHeader ? new(Typography.Excerpt(text), "", "", "") : Known(Heading.Parse(text));
        if (_read.Count < Limits.Columns && text.Length <= LongestHeader)
        {
            _read[text] = heading;
        }

        return heading;
    }

    /// <inheritdoc cref="NearMisses.Of"/>
    public string? NearMiss(Heading foreign, IEnumerable<Heading> present) =>
        NearMisses.Of(
            foreign, present, _parameters.Select(known => (known.Key, known.Value)).Concat(ChineseNames.Of(_methodology)));

    private static Dictionary<string, Role> RolesOf(params (Role Role, string Words)[] rows) =>
        rows.SelectMany(row => row.Words.Split(' '), (row, word) => KeyValuePair.Create(Heading.Fold(word), row.Role))
            .ToDictionary();

    private static Role RoleOf(Heading heading)
    {
        var name = Heading.Fold(heading.Name);
        if (heading.Qualifier.Length == 0 && Roles.TryGetValue(name, out var role))
        {
            return role;
        }

        return NamesFlag(heading.FullName) && !LocalUnits.IsUnit(heading.Unit) ? Role.Flag : Role.Foreign;
    }

    // "COD status", "Quality code", and a historian's "FT101.Q".
    private static bool NamesFlag(string name) =>
        Words.Flag.AreIn(Words.Of(name).LastOrDefault(word => word != "code", ""))
        || name.EndsWith(".Q", StringComparison.OrdinalIgnoreCase);

    private Heading Known(Heading heading)
    {
        if (ParameterOf(heading.Name) is { } parameter)
        {
            var qualifier = Qualifiers.Spell(Typography.Plain(heading.Qualifier));
            return heading with { Role = Role.Reading, Parameter = parameter, Qualifier = qualifier };
        }

        return WithBareUnit(heading) ?? AsGauge(heading) ?? WithBareZone(heading) ?? heading with { Role = RoleOf(heading) };
    }

    // "Date Time, GMT+08:00", "Time UTC".
    private static Heading? WithBareZone(Heading heading)
    {
        var text = heading.FullName;
        var start = text.LastIndexOfAny([' ', '_', ',']) + 1;
        var isZoned = start > 0 && heading.Unit.Length == 0 && Zones.OffsetOf(text.AsSpan(start)) is not null;
        return isZoned && Roles.GetValueOrDefault(Heading.Fold(text[..start])) is (Role.Period or Role.Time) and var role
            ? heading with { Name = text[..start], Qualifier = "", Unit = text[start..], Role = role }
            : null;
    }

    // A unit without brackets: "flow m3/d", "flow_m3", "沼气量/m3".
    private Heading? WithBareUnit(Heading heading)
    {
        foreach (var unit in heading is { Unit: "", Qualifier: "" } ? StatedUnits.EndingsOf(heading.Name) : [])
        {
            var name = heading.Name[..^unit.Length].TrimEnd(' ', '_', ',', '/');
            if (ParameterOf(name) is { } parameter && LocalUnits.Suits(unit, parameter))
            {
                return heading with { Name = name, Unit = unit, FileUnit = unit, Role = Role.Reading, Parameter = parameter };
            }
        }

        return null;
    }

    // "gas_pressure (gauge) [kPa]" is in kPag.
    private Heading? AsGauge(Heading heading)
    {
        var name = Heading.Fold(heading.Name);
        var word = Array.Find(GaugeWords, gauge => name.EndsWith(gauge, StringComparison.Ordinal));
        if (word is null || ParameterOf(name[..^word.Length]) is not { } parameter)
        {
            return null;
        }

        var unit = UnitNames.IsGauge(heading.Unit) ? heading.Unit : $"{heading.Unit}g";
        return UnitNames.IsGauge(unit)
            ? heading with { Unit = unit, FileUnit = unit, Role = Role.Reading, Parameter = parameter }
            : null;
    }

    private MonitoredParameter? ParameterOf(string name)
    {
        // Chinese laboratories name COD by its method, which is with dichromate.
        var folded = Heading.Fold(name).Replace("codcr", "cod");
        return Ascii.IsValid(folded)
            ? _parameters.GetValueOrDefault(folded)
            : ChineseNames.Of(_methodology).FirstOrDefault(known => known.Name == folded).Parameter;
    }
}
