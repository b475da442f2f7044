using System.Collections.Concurrent;
using Cdm.Languages;

namespace Cdm.Intake.Headers;

/// <summary>
/// The Chinese names of parameters and qualifiers, from the translations. Traditional characters are folded to simplified ones.
/// </summary>
internal static class ChineseNames
{
    private const string Traditional = "進廢汙處學濃溫氣產燒電發熱頭數養豬隻體乾濕揮總稱減棄壓間時監測記採樣錄國別開結參項檢單備註說計廚餘紙類織紡園屬膠劑購報聲輸滲濾與規態狀種積噸纖維飼欄環後離質組請佔係";
    private const string Simplified = "进废污处学浓温气产烧电发热头数养猪只体干湿挥总称减弃压间时监测记采样录国别开结参项检单备注说计厨余纸类织纺园属胶剂购报声输渗滤与规态状种积吨纤维饲栏环后离质组请占系";

    private static readonly ConcurrentDictionary<string, ColumnName[]> Folded = new();

    public static char Simplify(char c) =>
        !char.IsAscii(c) && Traditional.IndexOf(c) is var index and >= 0 ? Simplified[index] : c;

    /// <summary>Each name that the methodology has a parameter for. A name that is given twice means the first.</summary>
    public static IEnumerable<(string Name, MonitoredParameter Parameter)> Of(Methodology methodology) =>
        from id in methodology.Id.Split(Combination.Joiner)
        from name in Folded.GetOrAdd(id, FoldedNamesOf)
        join parameter in methodology.Parameters on name.Meaning equals parameter.Name
        select (name.Written, parameter);

    /// <summary>The waste type or the animal that a folded name means.</summary>
    public static string? QualifierOf(string folded) =>
        ColumnNames.Qualifiers.FirstOrDefault(name => Heading.Fold(name.Written) == folded)?.Meaning;

    private static ColumnName[] FoldedNamesOf(string methodologyId) =>
        [.. ColumnNames.Of(methodologyId).Select(name => name with { Written = Heading.Fold(name.Written) }).Distinct()];
}
