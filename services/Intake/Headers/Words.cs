using System.Text.RegularExpressions;
using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>
/// Some words that mean one thing in a header or a cell, in the languages of our users. The lists are model-written.
/// </summary>
internal sealed partial class Words(string list)
{
    private readonly HashSet<string> _words = [.. list.Split(' ').Select(Heading.Fold)];

    /// <summary>They name a row that sums up others.</summary>
    public static Words Summary { get; } = new(
        "total totals subtotal sum average avg mean median max maximum min minimum count jumlah purata tổng "
        + "summe gesamt mittelwert moyenne promedio "
        + "合计 总计 小计 累计 总和 总量 平均 均值 最大 最小 最高 最低 รวม เฉลี่ย สูงสุด ต่ำสุด");

    /// <summary>Below rows of readings, they name a row that sums those up.</summary>
    public static Words Subtotal { get; } = new(
        "q quarter quarterly annual yearly monthly weekly mtd ytd stdev sd 季 半年 全年 本年 年累 旬 本月 全月 月累");

    public static Words Quarter { get; } = new("quarter 季");

    /// <summary>They name a row of what the readings are held to.</summary>
    public static Words Limit { get; } = new("limit limits target design 限值 标准 標準 มาตรฐาน");

    /// <summary>They are units of time that may follow a date.</summary>
    public static Words Calendar { get; } = new("y yr year m month d day");

    /// <summary>They name the sum of several meters.</summary>
    public static Words Total { get; } = new(
        "total totals tot subtotal sum all overall combined jumlah tổng gesamt summe totale suma "
        + "合计 总计 小计 总和 总量 总 总数 全部 共计 汇总 总表 总电表 总流量 总流量计 รวม ผลรวม รวมทั้งหมด");

    /// <summary>They name a meter that may or may not take in the others.</summary>
    public static Words MainMeter { get; } = new("main mains master header site plant whole 总管 全厂 全场");

    public static Words RunningTotal { get; } = new(
        "totalizer totaliser totalized totalised cumulative cum accumulated accum register counter odometer reading index "
        + "mtd ytd todate smp 累计 累积 读数 讀數 示数 表底 底数 止码 止碼 抄表 สะสม มิเตอร์");

    /// <summary>They name a figure about the readings, which is no reading itself.</summary>
    public static Words Statistic { get; } = new(
        "max maximum peak min minimum std stdev sd limit target setpoint design budget plan planned forecast "
        + "最大 最小 最高 最低 限值 标准值 標準值 设计 設計 目标 目標 计划 計畫 สูงสุด ต่ำสุด");

    public static Words Average { get; } = new("avg average mean 平均 平均值 均值 เฉลี่ย");

    /// <summary>Below a parameter's name, they add nothing to it.</summary>
    public static Words Plain { get; } = new(
        "value result measured actual amount quantity volume flow rate flowrate concentration conc daily monthly hourly today "
        + "used usage consumed consumption tot total sum smp sample avg average mean "
        + "实际 實際 浓度 数值 值 监测值 实测值 實測值 测值 数量 量 用量 流量 体积 含量 当日 當日 本日 本月 日 月 平均 平均值 均值 合计 ปริมาณ ค่า เฉลี่ย");

    public static Words Flag { get; } = new(
        "status flag flags quality qc qa valid validity estimated suspect invalid qualität gültig "
        + "状态 标记 標記 标识 標識 标志 注记 註記 有效性 是否有效 品质 质量码 สถานะ");

    public static Words Time { get; } = new("time date timestamp datetime ts sampled datum zeit 时间 日期 วันที่ เวลา");

    /// <summary>They name a date that is not that of the reading.</summary>
    public static Words Paperwork { get; } = new(
        "analysis analysed analyzed tested report reported received entered printed updated modified approved calibration "
        + "calibrated service due invoice bill billing payment previous prev last next export exported created "
        + "上次 缴费 繳費 导出 填报 分析 化验 化驗 报告 收样 录入 打印 列印 校准 校正 审核 審核");

    public static Words Running { get; } = new("run running on online operating lit 运行 運行 运转 運轉 开 开机 開機");

    /// <summary>They name a date that closes a longer time.</summary>
    public static Words EndOfSpan { get; } = new("week weeks ending ended until 周 週 截至");

    /// <summary>They name a column that may differ between two samples of the same thing.</summary>
    public static Words SampleDetail { get; } = new(
        "id no number record sample replicate rep duplicate dup bottle analyst operator technician by lab laboratory method "
        + "ph tss ss vss ts vs nh tn tkn tp bod cod vfa alkalinity weather 氨氮 总氮 总磷 悬浮 懸浮 "
        + "编号 編號 序号 序號 样品 样号 平行 人员 人員 化验员 记录人 方法 天气 ลำดับ");

    public static Words Place { get; } = new("point location site station position source stream 点 點 位置 来源 來源 จุด");

    public static Words EnergyMade { get; } = new(
        "generated generation gen produced production exported export sold output 发电 上网 上網 售电 外供 ผลิต");

    public static Words EnergyUsed { get; } = new(
        "used use usage consumed consumption imported import purchased bought 用电 耗电 购电 消耗");

    /// <summary>They name figures that were not measured in their row's period.</summary>
    public static Words NotActual { get; } = new(
        "budget budgeted planned forecast target setpoint limit prior 计划 計畫 预算 預算 目标 目標 去年 上年 同期");

    public static Words Sludge { get; } = new("sludge ras was 污泥 汙泥 回流");

    public static Words Gas { get; } = new("gas biogas lfg flare methane air 沼气 火炬 燃气 ก๊าซ");

    /// <summary>With a number or a letter, they name one of several meters.</summary>
    public static Words Meter { get; } = new(
        "meter engine generator gen genset chp unit flare boiler line digester pump blower transformer feeder no "
        + "号 號 表 电表 電錶 电錶 号表 號表 号电表 號電表 机 機 号机 號機 机组 機組 号机组 號機組 发电机 發電機 号发电机 炉 锅炉 鍋爐 罐 号罐 线 線 火炬");

    /// <summary>The parts of the day by which electricity is billed, and the shifts.</summary>
    public static Words PartOfDay { get; } = new(
        "onpeak offpeak midpeak shoulder 尖 峰 平 谷 尖峰 半尖峰 离峰 峰段 平段 谷段 早班 中班 晚班 白班 夜班");

    public static Words Inflow { get; } = new("influent inlet in raw 进水 进流 原水 进口 入口");

    public static Words Outflow { get; } = new("effluent outlet out 出水 出流 放流 出口");

    /// <summary>The words of a text, folded. Chinese and Thai have no spaces, so a run of either is one word.</summary>
    public static IEnumerable<string> Of(string text) =>
        Word().Matches(Typography.Plain(text)).Select(word => Heading.Fold(word.Value));

    /// <summary>Whether the whole text is one of the words.</summary>
    public bool Has(string text) => _words.Contains(Heading.Fold(text));

    /// <summary>Whether the text is made of these words alone.</summary>
    public bool Cover(string text) => Has(text) || (Of(text).Any() && Of(text).All(_words.Contains));

    /// <summary>Whether one of the words is somewhere in the text.</summary>
    public bool AreIn(string text) => Of(text).Any(word => _words.Contains(word) || IsWithin(word));

    // Capitals may part words too, as in GasTotalizer.
    [GeneratedRegex(@"[A-Z]?[a-z\u00DF-\u024F\u1E00-\u1EFF]+|[A-Z]+(?![a-z])|[\u0E00-\u0E7F]+|[\u3400-\u9FFF]+")]
    private static partial Regex Word();

    private bool IsWithin(string run) => run.Length > 0 && run[0] >= '\u0E00'
        && _words.Any(word => word[0] >= '\u0E00' && run.Contains(word, StringComparison.Ordinal));
}
