using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;
using static Cdm.Calculation.Models.SmallScale.SmallScaleRanges;
using static Cdm.Calculation.Models.Wastewater.WastewaterRanges;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>The values that AMS-III.I supplies.</summary>
internal static class AmsIiiIDefaults
{
    public static readonly Default CampaignDiscount =
        new Default("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, Ams.At("paragraph 6")).Fixed(Discount);

    public static readonly Default BaselineUncertainty =
        new Default("UF_BL", "Model uncertainty factor of the baseline", 0.94, Fraction, Ams.Equation(2)).Fixed(Discount);

    public static readonly Default CodCapacity =
        new Default("Bo", "Methane that COD can give", 0.21, "tCH4/tCOD", Ams.Equation(2)).Fixed(MethaneOfCod);

    public static readonly Default BodCapacity =
        new Default("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.At("footnote 5")).Fixed(MethaneOfBod);

    public static readonly CorrectionFactorTable CorrectionFactors = new(Ams.At("table III.I.1"));

    public static readonly DefaultTable<SludgeOrigin> DegradableCarbon =
        new DefaultTable<SludgeOrigin>("DOC_s", "Degradable carbon in dry sludge", "tC/t", Ams.Equation(4))
        {
            [SludgeOrigin.Domestic] = 0.5,
            [SludgeOrigin.Industrial] = 0.257,
        }.Fixed(CarbonOfSludge);

    public static readonly Default DecayingShare =
        new Default("DOC_F", "Share of degradable carbon that becomes biogas", 0.5, Fraction, Ams.Equation(4)).Fixed(AboutHalf);

    public static readonly Default MethaneShare =
        new Default("F_sludge", "Methane in the biogas of sludge", 0.5, Fraction, Ams.Equation(4)).Fixed(AboutHalf);

    public static readonly Default CompostingFactor =
        new Default("EF_composting", "Methane of composted dry sludge", 0.01, "tCH4/t", Ams.Equation(5))
        .Open(MethaneOfComposting);

    // Equations 7 and 13 refer to AMS-III.G, which takes these from TOOL04.
    public static readonly DefaultTable<LandfillKind> LandfillFactors = Tool04Defaults.Mcf;

    public static readonly Default ProjectUncertainty =
        new Default("UF_PJ", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(9)).Fixed(Surcharge);

    public static readonly Default McfWhileNotAerobic =
        new Default("MCF_lapse", "Methane correction factor while not aerobic", 0.3, Fraction, Ams.At("paragraph 22"))
        .Fixed(Share);
}
