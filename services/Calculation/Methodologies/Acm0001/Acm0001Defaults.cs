using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>The values that ACM0001 supplies, in the order of the equations. None was seen in the official text.</summary>
internal static class Acm0001Defaults
{
    public static readonly Default Oxidation =
        Unconfirmed("OX_top_layer", "Methane oxidized in the cover", 0.1, Fraction, Eq(2)).Fixed(Share);

    public static readonly Default CaptureEfficiency =
        Unconfirmed("eta_PJ", "Share of the landfill gas that is captured", 0.5, Fraction, Eq(5))
            .Open(Estimated(possible: (0.01, 1), usual: (0.2, 0.85)));

    public static readonly Default DestroyedByDefault =
        Unconfirmed("f_BL", "Share that the baseline destroys, where no figure is known", 0.2, Fraction, Section).Fixed(Share);

    public static readonly Default MethaneEnergy =
        Unconfirmed("NCV_CH4", "Net calorific value of methane", 0.0504, "TJ/tCH4", Recalled(17))
            .Fixed(Estimated(possible: (0.045, 0.056), usual: (0.049, 0.051)));

    public static readonly Default HeaterEfficiency =
        Unconfirmed("eta_HG,PJ", "Efficiency of the heater on landfill gas", 0.6, Fraction, Recalled(18))
            .Open(Estimated(possible: (0.05, 1), usual: (0.4, 0.95)));

    /// <summary>For a boiler, an air heater or a glass furnace.</summary>
    public static readonly Default DestroyedInHeater =
        Unconfirmed("fd_CH4", "Share of its methane that a heater destroys", 1, Fraction, Recalled(19)).Fixed(Share);

    public static readonly Default NaturalGasFactor =
        new Default("EF_CO2,NG", "CO2 factor of the fuel, lower bound", 54.3, "tCO2/TJ", new("IPCC 2006, volume 2", "table 1.4"))
            .Open(Estimated(possible: (43, 70), usual: (54.3, 58.3)));

    public static readonly DefaultTable<TruckClass> FreightFactor = new DefaultTable<TruckClass>(
        "EF_CO2,f", "CO2 of carrying a tonne for a kilometre", "gCO2/t/km", new("TOOL12", "option B"), unconfirmed: true)
    {
        [TruckClass.Light] = 245,
        [TruckClass.Heavy] = 129,
    }.Fixed(Estimated(possible: (10, 2_000), usual: (50, 500)));

    public static readonly Default PipelineFactor =
        Unconfirmed("DEFT_SP", "Emissions of a dedicated pipeline", 2.2, "tCO2e/TJ", Recalled(25))
            .Fixed(Estimated(possible: (0, 50), usual: (1, 10)));

    private static Default Unconfirmed(string symbol, string title, double value, Unit unit, Clause clause) =>
        new(symbol, title, value, unit, clause) { Unconfirmed = true };
}
