using Cdm.Calculation.Tests.Models.Wastewater;

namespace Cdm.Calculation.Tests.Methodologies.Acm0010;

/// <summary>One pig farm in 2023, with warming potentials of 21 and 310. Its herd is that of the Laiyang filing.</summary>
internal static class Farms
{
    /// <summary>(18,000 x 40 + 2,000 x 182) / 28 x 0.3 x 365 x 0.29 = 1,229,372.14 m3 of methane, times 0.00067 x 21.</summary>
    public const double Potential = 17_297.266;

    /// <summary>(18,000 x 40 x 0.42 + 2,000 x 182 x 0.24) / 1,000 x 365 = 142,262.4 kg of nitrogen, times 44/28 x 0.31.</summary>
    public const double Nitrogen = 69_302.112;

    /// <summary>The t CO2e of a cubic metre of biogas with 60% methane, which TOOL08 weighs at 0.666839 kg at 20 degC.</summary>
    public const double PerCubicMetre = 0.6 * 0.000666839 * 21;

    public const string Sourced = "evidence={acm0010: {reference: Farm records of 2023}}";
    public const string HeatedDigester = "{kind: anaerobic_digester, process: heated_digester, residence_time: 20 d}";

    public static readonly Variant Example = Variant.Of("examples/swine-complex");

    /// <summary>Under v2.0, a heated digester replaces a one-cell lagoon at 8.5 degC. Its power is 100 MWh at 0.55 t.</summary>
    public static readonly Variant Estimate = (Example with { Readings = [] })
        .With(Each("head:market_swine [head]", 18_000), Each("weight:market_swine [kg]", 40))
        .With(Each("head:breeding_swine [head]", 2_000), Each("weight:breeding_swine [kg]", 182))
        .With(Each("temperature [degC]", 8.5))
        .With(("operating_days [d]", 365), ("electricity [MWh]", 100))
        .Set("edition=2.0", "basis=estimate", "scheme=unspecified", "gwp=sar")
        .Set($"acm0010.project=[{HeatedDigester}]", "sludge_storage=unspecified", "biogas_uses=[electricity]")
        .Set("gas_metering={option: dry_volume}", "sources={PE_FC: {absent: None.}, PE_PL: {absent: Not estimated.}}");

    /// <summary>The same farm at 22 degC, where its baseline's methane is 0.94 x 0.78 of the potential.</summary>
    public static readonly Variant Monitored = Estimate
        .With(Each("temperature [degC]", 22), Each("methane_fraction [%]", 60))
        .With(("biogas [m3]", 1_000_000), ("biogas_burnt [m3]", 980_000))
        .Set("basis=monitored", "sources={PE_FC: {absent: None.}}");

    public static Series Each(string header, double value) => Variant.Monthly(header, "2023-01", value);

    public static Variant WithoutDigester(string system) => Monitored.Without("biogas", "biogas_burnt", "methane_fraction")
        .Set($"acm0010.project=[{system}]", "digester=", "biogas_uses=");

    public static Variant InVersion8(this Variant farm) => farm.Set("edition=8.0", "sources={PE_FC: {absent: None.}}");
}
