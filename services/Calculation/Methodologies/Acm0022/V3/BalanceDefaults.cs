using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>The values of appendix 2.</summary>
internal static class BalanceDefaults
{
    public static readonly DefaultTable<string> Biogenic =
        new DefaultTable<string>("C_B", "An element's share of biogenic matter", Fraction, InAppendix("table 1"))
        {
            ["carbon"] = 0.483,
            ["hydrogen"] = 0.065,
            ["oxygen"] = 0.443,
            ["nitrogen"] = 0.007,
            ["sulphur"] = 0.001,
        }.Open(Share);

    public static readonly DefaultTable<string> Fossil =
        new DefaultTable<string>("C_F", "An element's share of fossil matter", Fraction, InAppendix("table 1"))
        {
            ["carbon"] = 0.777,
            ["hydrogen"] = 0.112,
            ["oxygen"] = 0.061,
            ["nitrogen"] = 0.014,
            ["sulphur"] = 0.003,
            ["chlorine"] = 0.032,
        }.Open(Share);

    // The appendix calls these two defaults, and gives them no values. They are those of dry air.
    public static readonly Default OxygenInAir =
        new Default("C_O2,air", "Oxygen in the air", 0.2095, Fraction, AppendixEquation(9)) { Unconfirmed = true }
            .Fixed(Estimated(possible: (0.205, 0.21), usual: (0.209, 0.21)));

    public static readonly Default Co2InAir =
        new Default("C_CO2,air", "Carbon dioxide in the air", 0.0004, Fraction, AppendixEquation(9)) { Unconfirmed = true }
            .Fixed(Estimated(possible: (0, 0.005), usual: (0.0003, 0.0006)));
}
