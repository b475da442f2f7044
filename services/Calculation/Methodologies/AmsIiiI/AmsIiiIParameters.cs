using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>What an AMS-III.I project monitors, beside what its tools read.</summary>
internal static class AmsIiiIParameters
{
    public static readonly Parameter WastewaterFlow =
        Parameter.Amount("flow", "Q", "Wastewater treated", "m3", Frequency.Continuous, Ams.At("paragraph 21")) with
        {
            Ranges = Liquid,
            QualifiedBy = "plant",
        };

    public static readonly SamplingPoints Cod = new("COD", Ams.At("paragraph 21"));

    public static readonly SamplingPoints Bod = new("BOD", Ams.At("footnote 5"));

    public static readonly Parameter AirTemperature =
        Parameter.Level("temperature", "T", "Air temperature", "degC", Frequency.Monthly, Ams.Equation(2)) with
        {
            Ranges = Estimated((-60, 57), (-45, 48)),
            Min = -60,
            Max = 60,
        };

    public static readonly SludgeParameters SludgeColumns = new(Ams.At("paragraph 21"));

    public static readonly Parameter InDesignRange =
        OfAeration("in_design_range", "in_range", "Share of the time within the design ranges", Fraction).Within(Share);

    public static readonly Parameter DissolvedOxygen =
        OfAeration("dissolved_oxygen", "DO", "Dissolved oxygen", "mg/L") with
        {
            Ranges = Estimated((0, 50), (0, 15)),
            Max = 60,
        };

    private static Parameter OfAeration(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Ams.At("paragraph 22")) with { QualifiedBy = "plant" };
}
