using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedEdition;

namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>The value that the study proposes.</summary>
internal static class TwPigStandardizedDefaults
{
    // It is published in CO2e, so it does not follow the project's global warming potentials.
    public static readonly Default FactorPerHead =
        new Default("EF_pig", "Methane of one pig in a year", 0.346, "tCO2e/head", Study.Equation(9))
        .Fixed(Estimated((0, 1.5), (0.1, 0.6)));
}
