namespace Cdm.Calculation.Editions;

/// <summary>The global warming potentials for a day: the scheme's, else those of the named set, else the edition's own.</summary>
internal sealed record Gwp(Default Methane, Default NitrousOxide)
{
    private const string MethaneSymbol = "GWP_CH4";
    private const string NitrousOxideSymbol = "GWP_N2O";
    private const string RangeSource = "The 100-year values of the IPCC's second to sixth assessment reports.";

    // The fifth report gives fossil methane 36 with climate feedbacks, the highest of all.
    private static readonly Ranges MethaneRanges = new((0, 36), (21, 28), RangeSource);
    private static readonly Ranges NitrousOxideRanges = new((265, 310), (265, 310), RangeSource);

    private static readonly Dictionary<GwpSet, Gwp> Sets = new()
    {
        [GwpSet.Sar] = Of(21, 310, new("IPCC SAR", "100 years")),
        [GwpSet.Tar] = Of(23, 296, new("IPCC TAR", "100 years")),
        [GwpSet.Ar4] = Of(25, 298, new("IPCC AR4", "100 years")),
        [GwpSet.Ar5] = Of(28, 265, new("IPCC AR5", "100 years")),
        [GwpSet.Ar6] = Of(27.9, 273, new("IPCC AR6", "table 7.SM.7")),
    };

    // The dates are unconfirmed, but for the CDM's rule from 2021, which takes the lowest of SAR, AR4 and AR5 for each gas.
    private static readonly Dictionary<Scheme, (DateTime From, Gwp Gwp)[]> Schemes = new()
    {
        [Scheme.Cdm] =
        [
            (DateTime.MinValue, Of(21, 310, new("CDM", "first commitment period"), unconfirmed: true)),
            (new(2013, 1, 1), Of(25, 298, new("CDM", "second commitment period"), unconfirmed: true)),
            (new(2021, 1, 1), Of(21, 265, new("CDM", "temporary measures from 2021"))),
        ],
        [Scheme.Ccer] = [(DateTime.MinValue, Of(25, 298, new("CCER", "CM-072-V01")))],
        [Scheme.Taiwan] =
        [
            (DateTime.MinValue, Of(25, 298, new("Taiwan", "AR4"), unconfirmed: true)),
            (new(2024, 2, 5), Of(28, 265, new("Taiwan", "AR5"), unconfirmed: true)),
        ],
        [Scheme.Verra] = Voluntary("Verra"),
        [Scheme.GoldStandard] = Voluntary("Gold Standard"),
    };

    public static Gwp On(DateTime day, Project project, Edition edition) =>
        Schemes.TryGetValue(project.Scheme, out var schedule) ? schedule.Last(step => step.From <= day).Gwp
        : Sets.GetValueOrDefault(project.Gwp) ?? Printed(edition);

    public static IEnumerable<Default> PrintedBy(Edition edition) => [Printed(edition).Methane, Printed(edition).NitrousOxide];

    /// <summary>The days from a day on that keep its potentials.</summary>
    public static Interval Unchanged(DateTime day, Project project)
    {
        var changes = Schemes.GetValueOrDefault(project.Scheme, []).Select(step => step.From);
        return new(day, changes.FirstOrDefault(from => from > day, DateTime.MaxValue));
    }

    public static bool IsPotential(Default value) => value.Symbol is MethaneSymbol or NitrousOxideSymbol;

    /// <summary>Null if no set is named.</summary>
    public static Gwp? Of(GwpSet set) => Sets.GetValueOrDefault(set);

    private static Gwp Printed(Edition edition) =>
        Of(edition.PrintedGwp.Methane, edition.PrintedGwp.NitrousOxide, edition.Text.At("global warming potentials"));

    private static (DateTime, Gwp)[] Voluntary(string scheme) =>
    [
        (DateTime.MinValue, Of(21, 310, new(scheme, "SAR"), unconfirmed: true)),
        (new(2013, 1, 1), Of(25, 298, new(scheme, "AR4"), unconfirmed: true)),
        (new(2021, 1, 1), Of(28, 265, new(scheme, "AR5"), unconfirmed: true)),
    ];

    private static Gwp Of(double methane, double nitrousOxide, Clause clause, bool unconfirmed = false)
    {
        Default ofMethane = new(MethaneSymbol, "Global warming potential of methane", methane, "tCO2e/tCH4", clause);
        Default ofNitrousOxide =
            new(NitrousOxideSymbol, "Global warming potential of nitrous oxide", nitrousOxide, "tCO2e/tN2O", clause);
        return new(
            ofMethane.Fixed(MethaneRanges) with { Unconfirmed = unconfirmed },
            ofNitrousOxide.Fixed(NitrousOxideRanges) with { Unconfirmed = unconfirmed });
    }
}
