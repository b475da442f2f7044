using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>The values that AMS-III.I supplies.</summary>
internal static class AmsIiiIDefaults
{
    public static readonly Default CampaignDiscount =
        new("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, Ams.At("paragraph 6"));

    public static readonly Default BaselineUncertainty =
        new("UF_BL", "Model uncertainty factor of the baseline", 0.94, Fraction, Ams.Equation(2));

    public static readonly Default CodCapacity = new("Bo", "Methane that COD can give", 0.21, "tCH4/tCOD", Ams.Equation(2));

    public static readonly Default BodCapacity =
        new("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.At("footnote 5"));

    public static readonly CorrectionFactorTable CorrectionFactors = new(Ams.At("table III.I.1"));

    public static readonly DefaultTable<SludgeOrigin> DegradableCarbon =
        new("DOC_s", "Degradable carbon in dry sludge", "tC/t", Ams.Equation(4))
        {
            [SludgeOrigin.Domestic] = 0.5,
            [SludgeOrigin.Industrial] = 0.257,
        };

    public static readonly Default DecayingShare =
        new("DOC_F", "Share of degradable carbon that becomes biogas", 0.5, Fraction, Ams.Equation(4));

    public static readonly Default MethaneShare =
        new("F_sludge", "Methane in the biogas of sludge", 0.5, Fraction, Ams.Equation(4));

    public static readonly Default CompostingFactor =
        new("EF_composting", "Methane of composted dry sludge", 0.01, "tCH4/t", Ams.Equation(5));

    // Equations 7 and 13 refer to AMS-III.G, which takes these from TOOL04.
    public static readonly DefaultTable<LandfillKind> LandfillFactors = Tool04Defaults.Mcf;

    public static readonly Default ProjectUncertainty =
        new("UF_PJ", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(9));

    public static readonly Default McfWhileNotAerobic =
        new("MCF_lapse", "Methane correction factor while not aerobic", 0.3, Fraction, Ams.At("paragraph 22"));
}
