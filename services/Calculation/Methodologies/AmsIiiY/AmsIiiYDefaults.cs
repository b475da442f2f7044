using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The values that AMS-III.Y supplies, beside the IPCC's tables for livestock and manure.</summary>
internal static class AmsIiiYDefaults
{
    // The text takes its campaign from AMS-III.H.
    public static readonly Default CampaignDiscount =
        new("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, BaselineSection) { Unconfirmed = true };

    public static readonly Default ManureUncertainty =
        new("UF_b", "Model uncertainty factor of the baseline", 0.94, Fraction, Ams.Equation(1)) { Row = "manure" };

    public static readonly Default MethaneDensity = new("D_CH4", "Density of methane", 0.67, "kgCH4/m3", Ams.Equation(1));

    public static readonly Default WastewaterUncertainty =
        new("UF_b", "Model uncertainty factor of the baseline", 0.89, Fraction, Ams.Equation(3)) { Row = "wastewater" };

    public static readonly Default CodCapacity = new("Bo", "Methane that COD can give", 0.25, "tCH4/tCOD", Ams.Equation(3));

    public static readonly Default BodCapacity =
        new("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.Equation(3));

    public static readonly CorrectionFactorTable CorrectionFactors = new(new Clause("AMS-III.H", "table III.H.1"));

    public static readonly Default StorageUncertainty =
        new("UF_p", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(6));

    public static readonly DefaultTable<SludgeOrigin> DegradableCarbon =
        new("DOC_s", "Degradable carbon in dry sludge", "tC/t", Ams.Equation(8))
        {
            [SludgeOrigin.Domestic] = 0.5,
            [SludgeOrigin.Industrial] = 0.257,
        };

    public static readonly Default ProjectUncertainty =
        new("UF_PJ", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(8));

    public static readonly Default DecayingShare =
        new("DOC_F", "Share of degradable carbon that becomes biogas", 0.5, Fraction, Ams.Equation(8));

    public static readonly Default MethaneShare =
        new("F_sludge", "Methane in the biogas of sludge", 0.5, Fraction, Ams.Equation(8));

    // Equation 9 refers to AMS-III.G, which takes these from TOOL04.
    public static readonly DefaultTable<LandfillKind> LandfillFactors = Tool04Defaults.Mcf;

    public static readonly Default FlocculantCombustionFactor =
        new("EF_floc,combustion", "Fossil CO2 of flocculant that is burnt", 0.2, "tCO2e/t", ProjectSection);

    public static readonly Default FlocculantManufactureFactor =
        new("EF_floc,manufacture", "Emissions of making flocculant", 7.9, "tCO2e/t", LeakageSection);
}
