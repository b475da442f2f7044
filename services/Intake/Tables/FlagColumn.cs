using Cdm.Intake.Cells;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Options;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// A column that says whether readings are valid. If the project says which of its values are good, the others make gaps.
/// If not, it is watched, and refused where it tells some readings from others.
/// </summary>
internal sealed class FlagColumn
{
    private const int MostValues = 50, MostCodes = 8;

    private static readonly Words Good = new(
        "good ok okay valid normal pass passed approved verified validated final actual measured 正常 有效 合格 良好 ปกติ");

    private static readonly Words Bad = new(
        "bad invalid fault faulty fail failed failure error err suspect questionable uncertain rejected estimated substituted "
        + "maintenance calibration calibrating offline frozen stale overrange timeout forecast planned projected budget "
        + "异常 異常 无效 無效 故障 维护 維護 维修 維修 校准 校正 可疑 缺失 估算 预测 預測 计划 ผิดปกติ ชำรุด");

    // In a remark, only these speak of the reading itself.
    private static readonly Words Unreliable = new("invalid estimated fault faulty stuck 无效 無效 估算 故障 ชำรุด");

    // Alone in a cell, these reject a reading under any header.
    private static readonly Words Rejected = new(
        "bad invalid suspect rejected estimated substituted matrixspike fieldblank 无效 無效 可疑 加标 加標 ungültig");

    // Under these headers, a no is no good.
    private static readonly Words Validity = new("valid validity gültig 是否有效");
    private static readonly Words Alarm = new("alarm fault error failure störung 报警 警报 警報 故障");

    // These tell of the plant, and not of the meter.
    private static readonly Words Idle = new("off stop stopped idle standby shutdown down 停 停机 停機 停运 停運 停产 关 關 待机 หยุด");

    private readonly TableContext _context;
    private readonly Header _header;
    private readonly QualityFlag? _stated;
    private readonly HashSet<string> _good;
    private readonly Dictionary<string, int> _seen = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Track, bool> _speaksFor = [];
    private Predicate<Heading> _isInScope = _ => true;
    private int _gaps;

    private FlagColumn(Heading column, QualityFlag? stated, Header header, TableContext context)
    {
        Column = column;
        _stated = stated;
        _header = header;
        _context = context;
        _good = new(stated?.Good.Select(text => Typography.Plain(text)) ?? [], StringComparer.OrdinalIgnoreCase);
    }

    public Heading Column { get; }

    public bool IsStated => _stated is not null;

    private bool LooksLikeFlag => Column.Role == Role.Flag
        || (Column.Role == Role.Foreign
            && _header.Layout.SampleOf(Column.Column).Take(1).Any(text => Good.Has(text) || Bad.Has(text)));

    public static FlagColumn[] Of(Header header, TableContext context)
    {
        FlagColumn[] flags =
        [
            .. from column in header.Unread
               let stated = context.Project.Columns.FlagOf(column, context.Place)
               where stated is not null || column.Role is Role.Flag or Role.Notes || MayHoldFlags(column, header.Layout)
               select new FlagColumn(column, stated, header, context),
        ];
        foreach (var flag in flags)
        {
            flag._isInScope = flag.ScopeAmong(Array.FindAll(flags, other => other.IsStated || other.LooksLikeFlag));
        }

        return flags;
    }

    /// <summary>Whether the present row's flag is not one that the project calls good.</summary>
    public bool IsRaised()
    {
        var text = _header.Layout.Grid[Column.Column];
        return _stated is not null && !text.IsEmpty && !_good.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text)
            && !_good.Contains(Typography.Plain(text));
    }

    /// <summary>Whether a raised flag makes a gap of this track's cell. It counts those that it does.</summary>
    public bool Rejects(Track track)
    {
        if (!_speaksFor.TryGetValue(track, out var speaks))
        {
            _speaksFor[track] = speaks = _isInScope(track.Heading);
        }

        _gaps += speaks ? 1 : 0;
        return speaks;
    }

    /// <summary>Notes the flag of a row that has readings.</summary>
    public void Watch(When when)
    {
        var grid = _header.Layout.Grid;
        var text = grid[Column.Column];
        if (_stated is null && _seen.Count < MostValues && !_seen.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey(text)
            && !_context.IsOutsidePeriod(when))
        {
            _seen[text.ToString()] = grid.Row;
        }
    }

    public void Conclude(IEnumerable<Track> tracks)
    {
        // This finds out a name in applies_to that is no column's, even if no flag was raised.
        foreach (var track in tracks.Where(_ => IsStated))
        {
            _isInScope(track.Heading);
        }

        var remarks = _context.Remarks;
        if (_gaps > 0)
        {
            remarks.Inform("READINGS_FLAGGED",
                $"In {remarks.Table}, the readings that \"{Column.Text}\" does not call good are gaps: {_gaps:N0}.");
        }

        var values = _seen.OrderBy(value => value.Value).Select(value => value.Key).ToList();
        if (Rejection(values) is { } doubtful)
        {
            remarks.Refuse(
                Column.At(_seen[doubtful]),
                doubtful,
                $"This column seems to mark some readings as not valid.",
                $"List its good values under reading_options.flags, which makes gaps of the rest, or skip it under reading_options.columns.");
            var good = values.Where(code => Good.Has(code) || Words.Running.Has(code)).Select(Suggestions.Quoted);
            _context.Suggest("flags", Column, $"{{good: [{string.Join(", ", good)}]}}", _header.Layout);
        }
        else if (Doubt(values) is { } text)
        {
            remarks.Warn("READINGS_IN_DOUBT",
                $"In {remarks.Table}, {Column.At(_seen[text])} says \"{Typography.Excerpt(text)}\" under \"{Column.Text}\", and the row's readings are used.",
                $"If they are not valid, list the column's good values under reading_options.flags.");
        }
    }

    // A column of words may say Bad for the first time in December.
    private static bool MayHoldFlags(Heading column, Layout layout) => column.Role == Role.Foreign
        && (Alarm.AreIn(column.Text) || !layout.SampleOf(column.Column).Take(1).Any(HeaderRows.IsNumber));

    private static bool IsNo(string text) => text == "0" || Typography.Truth(text) == false;

    // The value that marks readings as not valid, if any does.
    private string? Rejection(List<string> values)
    {
        if (!LooksLikeFlag)
        {
            return Column.Role == Role.Notes ? null : values.Find(Rejected.Has);
        }

        return values.Find(Bad.AreIn) ?? (Validity.Has(Column.Text) ? values.Find(IsNo) : null) ?? UnknownCode(values);
    }

    // The value that casts doubt on readings, if any does.
    private string? Doubt(List<string> values)
    {
        if (LooksLikeFlag)
        {
            return values.Find(Idle.Has);
        }

        return Alarm.AreIn(Column.Text) ? values.Find(text => text.Length > 0 && !IsNo(text)) : values.Find(Unreliable.AreIn);
    }

    // A column that has a few codes is a flag. One named "gas quality" that has many numbers is a measurement.
    private string? UnknownCode(List<string> values)
    {
        var isMeasured = values.Where(HeaderRows.IsNumber).Skip(MostCodes).Any()
            || values.Exists(text => HeaderRows.IsNumber(text) && text.AsSpan().ContainsAny('.', '%'));
        return values.Count > 1 && Column.Role == Role.Flag && !isMeasured
            ? values.FindLast(text => text.Length > 0 && !Good.Has(text) && !Words.Running.Has(text) && !Idle.Has(text))
            : null;
    }

    private Predicate<Heading> ScopeAmong(FlagColumn[] flags)
    {
        if (_stated is { AppliesTo.Count: > 0 })
        {
            return column => _context.Project.Columns.AppliesTo(_stated, column, _context.Place);
        }

        var values = _header.ValueColumns;
        var own = values.FindAll(IsNamedFor);
        if (own.Count == 0 && flags.Length > 1)
        {
            // Flags stand after their readings, unless the first stands before them all.
            var comeFirst = values.TrueForAll(value => value.Column > flags[0].Column.Column);
            own = values.FindAll(value => this == (comeFirst
                ? flags.LastOrDefault(flag => flag.Column.Column < value.Column)
                : flags.FirstOrDefault(flag => flag.Column.Column > value.Column)));
        }

        return column => own.Count == 0 || own.Exists(value => value.Column == column.Column);
    }

    // "COD status" beside "COD (mg/L)", or Status under the same name as a reading.
    private bool IsNamedFor(Heading value)
    {
        var name = Heading.Fold(Heading.Parse(value.Text).FullName);
        var flag = Heading.Fold(Column.Text);
        return (name.Length > 0 && flag.StartsWith(name, StringComparison.Ordinal) && Words.Flag.Has(flag[name.Length..]))
            || (Column.Labels.Length > 1 && Column.Labels[^2].Tier != Tier.Title && value.Labels.Contains(Column.Labels[^2]));
    }
}
