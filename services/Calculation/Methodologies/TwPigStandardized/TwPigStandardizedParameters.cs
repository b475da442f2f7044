using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedEdition;

namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>What a farm monitors.</summary>
internal static class TwPigStandardizedParameters
{
    public static readonly Parameter Head =
        Parameter.Level("head", "P", "Pigs kept", "head", Frequency.Yearly, Study.Equation(9)) with
        {
            Ranges = Estimated((0, 5e6), (0, 200_000)),
            Max = 5e6,
        };

    public static readonly Parameter Flow =
        Parameter.Amount("flow", "Q", "Wastewater treated", "m3", Frequency.Monthly, Study.At("table 4")).Within(Liquid);

    public static readonly Parameter CodIn =
        Cod("cod_in", "COD_0", "COD of the raw wastewater", Study.Equation(8))
        .Within(Estimated((10, 200_000), (1_000, 60_000)));

    public static readonly Parameter CodOut =
        Cod("cod_out", "COD_out", "COD after the digester", Study.At("table 4"))
        .Within(Estimated((10, 200_000), (200, 30_000)));

    private static Parameter Cod(string name, string symbol, string title, Clause clause) =>
        Parameter.Level(name, symbol, title, "mgCOD/L", Frequency.Yearly, clause) with { Max = 1e6 };
}
