using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Models.SmallScale.SmallScaleRanges;
using static Cdm.Calculation.Models.Wastewater.WastewaterRanges;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The values that AMS-III.Y supplies, beside the IPCC's tables for livestock and manure.</summary>
internal static class AmsIiiYDefaults
{
    // The text takes its campaign from AMS-III.H.
    public static readonly Default CampaignDiscount =
        new Default("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, BaselineSection) { Unconfirmed = true }
        .Fixed(Discount);

    public static readonly Default ManureUncertainty =
        new Default("UF_b", "Model uncertainty factor of the baseline", 0.94, Fraction, Ams.Equation(1)) { Row = "manure" }
        .Fixed(Discount);

    public static readonly Default MethaneDensity =
        new Default("D_CH4", "Density of methane", 0.67, "kgCH4/m3", Ams.Equation(1))
        .Fixed(Estimated((0.3, 0.85), (0.6, 0.72)));

    public static readonly Default WastewaterUncertainty =
        new Default("UF_b", "Model uncertainty factor of the baseline", 0.89, Fraction, Ams.Equation(3)) { Row = "wastewater" }
        .Fixed(Discount);

    public static readonly Default CodCapacity =
        new Default("Bo", "Methane that COD can give", 0.25, "tCH4/tCOD", Ams.Equation(3)).Fixed(MethaneOfCod);

    public static readonly Default BodCapacity =
        new Default("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.Equation(3)).Fixed(MethaneOfBod);

    public static readonly CorrectionFactorTable CorrectionFactors = new(new Clause("AMS-III.H", "table III.H.1"));

    public static readonly Default StorageUncertainty =
        new Default("UF_p", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(6)).Fixed(Surcharge);

    public static readonly DefaultTable<SludgeOrigin> DegradableCarbon =
        new DefaultTable<SludgeOrigin>("DOC_s", "Degradable carbon in dry sludge", "tC/t", Ams.Equation(8))
        {
            [SludgeOrigin.Domestic] = 0.5,
            [SludgeOrigin.Industrial] = 0.257,
        }.Fixed(CarbonOfSludge);

    public static readonly Default ProjectUncertainty =
        new Default("UF_PJ", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(8)).Fixed(Surcharge);

    public static readonly Default DecayingShare =
        new Default("DOC_F", "Share of degradable carbon that becomes biogas", 0.5, Fraction, Ams.Equation(8)).Fixed(AboutHalf);

    public static readonly Default MethaneShare =
        new Default("F_sludge", "Methane in the biogas of sludge", 0.5, Fraction, Ams.Equation(8)).Fixed(AboutHalf);

    // Equation 9 refers to AMS-III.G, which takes these from TOOL04.
    public static readonly DefaultTable<LandfillKind> LandfillFactors = Tool04Defaults.Mcf;

    public static readonly Default FlocculantCombustionFactor =
        new Default("EF_floc,combustion", "Fossil CO2 of flocculant that is burnt", 0.2, "tCO2e/t", ProjectSection)
        .Fixed(Estimated((0, 3.7), (0.1, 2)));

    public static readonly Default FlocculantManufactureFactor =
        new Default("EF_floc,manufacture", "Emissions of making flocculant", 7.9, "tCO2e/t", LeakageSection)
        .Fixed(Estimated((0, 100), (1, 15)));
}
