using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Models.Biogas;

/// <summary>The clause, the column and the default of the gas balance. No methodology prints it.</summary>
internal static class BiogasDefinitions
{
    public static readonly Clause GasBalance = new("Verification practice", "gas balance");

    public static readonly GasStream BiogasBurnt = new("biogas_burnt", "BG_burnt", "Biogas burnt for energy", GasBalance);

    public static readonly Default MethaneCalorificValue =
        new Default("NCV_CH4", "Net calorific value of methane", 50.4, "GJ/tCH4", new Clause("IPCC 2006, volume 2", "table 1.2"))
            .Fixed(TypicalRanges.Estimated(possible: (45, 56), usual: (49, 51)));
}
