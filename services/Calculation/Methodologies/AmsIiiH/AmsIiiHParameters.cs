using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>What an AMS-III.H project monitors, beside what its tools read.</summary>
internal static class AmsIiiHParameters
{
    private static readonly Ranges UpgradedVolume = Estimated((0, 5e6), (0, 100_000));

    public static readonly Parameter WastewaterFlow =
        Parameter.Amount("flow", "Q", "Wastewater treated", "m3", Frequency.Continuous, Ams.Equation(2)).Within(Liquid) with
        {
            QualifiedBy = "plant",
        };

    public static readonly SamplingPoints Cod = new("COD", Ams.Equation(2));

    public static readonly SamplingPoints Bod = new("BOD", Ams.Equation(2));

    public static readonly SludgeParameters SludgeColumns = new(Ams.Equation(3));

    public static readonly Parameter BiomassStored = Parameter.Amount(
        "biomass_stored", "W_biomass", "Biomass put into anaerobic storage", "t", Frequency.Monthly, Ams.Equation(8))
        .Within(Solids).Intermittent();

    public static readonly GasStream BiogasCollected = new("biogas", "BG", "Biogas collected", Ams.Equation(16));

    public static readonly GasStream BiogasBurnt =
        new("biogas_burnt", "BG_burnt", "Biogas burnt for heat or power", Ams.Equation(16));

    public static readonly Parameter GasBottled =
        Parameter.Amount("gas_bottled", "Q_bottled", "Upgraded gas that is bottled", "m3", Frequency.Continuous, Appendix)
        .Within(UpgradedVolume);

    public static readonly Parameter GasInjected =
        Parameter.Amount("gas_injected", "Q_injected", "Upgraded gas injected into a grid", "m3", Frequency.Continuous, Appendix)
        .Within(UpgradedVolume);

    public static readonly Parameter GasPiped =
        Parameter.Amount("gas_piped", "Q_piped", "Upgraded gas piped to its users", "m3", Frequency.Continuous, Appendix)
        .Within(UpgradedVolume);

    public static readonly Parameter WashWater =
        Parameter.Amount("wash_water", "Q_wash", "Water that leaves the gas washer", "m3", Frequency.Continuous, Appendix)
        .Within(Liquid);

    public static readonly Parameter VentMethane =
        Parameter.Amount("vent_methane", "TM_vent", "Methane in the vent gas", "kgCH4", Frequency.Continuous, Appendix)
        .Within(Estimated((0, 1e6), (0, 10_000)));

    public static readonly Parameter VentBurnerLit = Parameter.Level(
        "vent_burner_lit", "lit_vent", "Share of the time that the vent gas was burnt", Fraction, Frequency.Continuous, Appendix)
        .Within(Share);

    public static readonly Parameter CompressorTime = Parameter.Amount(
        "compressor_time", "T_equipment", "Time for which the compressor ran", "h", Frequency.Continuous, Appendix)
        .Within(Estimated((0, 2_400), (0, 240)));

    public static readonly Parameter Purity = Parameter.Level(
        "upgraded_methane", "w_upgraded", "Methane in the upgraded gas, by volume", "%", Frequency.Continuous, Appendix)
        .Within(Estimated((30, 100), (80, 100)));

    public static readonly Parameter PurityByMass = Parameter.Level(
        "upgraded_methane_by_mass", "w_stream", "Methane in the upgraded gas, by mass", "%", Frequency.Yearly, Appendix)
        .Within(Estimated((20, 100), (70, 100)));

    public static readonly Parameter WashWaterMethane =
        Parameter.Level("wash_water_methane", "C_CH4", "Methane in the wash water", "mgCH4/L", Frequency.Quarterly, Appendix) with
        {
            Ranges = Estimated((0, 2_000), (1, 300)),
            Max = 1e4,
        };
}
