namespace Cdm.Intake.Headers;

/// <summary>
/// The Chinese names of common parameters and qualifiers, in simplified characters, to which traditional ones are folded.
/// </summary>
internal static class ChineseNames
{
    private const string Traditional = "進廢汙處學濃溫氣產燒電發熱頭數養豬隻體乾濕揮總稱減棄壓間時監測記採樣錄國別開結參項檢單備註說計廚餘紙類織紡園屬膠劑購報聲輸滲濾與規態狀種積噸纖維飼欄環後離質組請佔";
    private const string Simplified = "进废污处学浓温气产烧电发热头数养猪只体干湿挥总称减弃压间时监测记采样录国别开结参项检单备注说计厨余纸类织纺园属胶剂购报声输渗滤与规态状种积吨纤维饲栏环后离质组请占";

    // Where a name is given twice, it means the first parameter that the methodology has.
    private static readonly (string Parameter, string Names)[] Parameters =
    [
        ("flow_in", "进水量 进流量 进流水量 进水流量"),
        ("flow_out", "出水量 出流量 出流水量 出水流量"),
        ("flow", "流量 水量 废水量 污水量 废水流量 污水流量 处理水量 废水处理量 进水量 进流量 进流水量 进水流量"),
        ("wastewater", "废水量 污水量 渗滤液量 渗出水量"),
        ("cod_in", "进水cod 进流cod 进流水cod 原水cod 原废水cod 进水cod浓度 进流cod浓度 进水化学需氧量 进流化学需氧量 进流水化学需氧量"),
        ("cod_out", "出水cod 出流cod 出流水cod 处理后cod 出水cod浓度 出流cod浓度 出水化学需氧量 出流化学需氧量 出流水化学需氧量"),
        ("cod_discharged", "放流cod 放流水cod 排放cod 排水cod 排放水cod 放流水化学需氧量"),
        ("wastewater_cod", "废水cod 渗滤液cod 渗出水cod"),
        ("head", "头数 在养头数 饲养头数 猪只头数 猪只数 在养量 存栏量 存栏数 存栏头数"),
        ("temperature", "温度 气温 环境温度 平均温度 平均气温 月均温"),
        ("biogas", "沼气 沼气量 沼气产量 沼气产生量 沼气流量 沼气收集量 产气量"),
        ("biogas_burnt", "沼气利用量 沼气使用量 发电沼气量"),
        ("biogas_flared", "火炬沼气量 火炬燃烧量 燃烧塔沼气量"),
        ("biogas_vented", "沼气排放量 沼气放空量 沼气排空量"),
        ("methane_fraction", "甲烷浓度 甲烷含量 甲烷比例 甲烷体积分数 ch4浓度 ch4含量"),
        ("gas_temperature", "沼气温度"),
        ("gas_pressure", "沼气压力"),
        ("flare_temperature", "火炬温度 燃烧温度 燃烧塔温度"),
        ("flame", "火焰 火焰状态"),
        ("electricity", "用电量 耗电量 电力消耗 电力消耗量 用电"),
        ("electricity_generated", "发电量"),
        ("heat_generated", "产热量 供热量"),
        ("diesel", "柴油 柴油量 柴油用量 柴油消耗量"),
        ("dissolved_oxygen", "溶氧 溶氧量 溶解氧"),
        ("sludge_dry", "干污泥量 污泥干重"),
        ("sludge_wet", "湿污泥量 污泥湿重"),
        ("sludge_applied", "污泥施用量"),
        ("solids_wet", "固体湿重 分离固体量"),
        ("dry_matter", "干物质 干物质含量 含固率 固含量"),
        ("volatile_solids", "挥发性固体 挥发性固体含量"),
        ("flocculant", "絮凝剂 絮凝剂用量"),
        ("waste", "垃圾量 垃圾处理量 废弃物量 废弃物处理量"),
        ("share", "比例 占比 组成 组分"),
        ("claimed_reduction", "申报减量 申请减量 申报减排量 申请减排量"),
    ];

    private static readonly (string Qualifier, string Names)[] Qualifiers =
    [
        ("food", "厨余 食物 食品"), ("paper", "纸 纸类"), ("textiles", "织物 纺织品 纤维布类"), ("garden", "园林 庭园"), ("wood", "木 木材 木竹"),
        ("plastic", "塑料 塑胶"), ("metal", "金属"), ("glass", "玻璃"), ("dairy_cow", "乳牛 奶牛"), ("market_swine", "肉猪 商品猪"),
        ("breeding_swine", "种猪"),
    ];

    public static char Simplify(char c) =>
        !char.IsAscii(c) && Traditional.IndexOf(c) is var index and >= 0 ? Simplified[index] : c;

    /// <summary>Each name that the methodology has a parameter for.</summary>
    public static IEnumerable<(string Name, MonitoredParameter Parameter)> Of(Methodology methodology) =>
        from row in Parameters
        join parameter in methodology.Parameters on row.Parameter equals parameter.Name
        from name in row.Names.Split(' ')
        select (name, parameter);

    /// <summary>The waste type or the animal that a folded name means.</summary>
    public static string? QualifierOf(string folded) =>
        Array.Find(Qualifiers, row => row.Names.Split(' ').Contains(folded)).Qualifier;
}
