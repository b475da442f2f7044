using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Models.SmallScale.SmallScaleRanges;
using static Cdm.Calculation.Models.Wastewater.WastewaterRanges;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The values that AMS-III.H supplies. Those that Lien and Lin (2023) do not print are unconfirmed.</summary>
internal static class AmsIiiHDefaults
{
    public static readonly Default CodCapacity =
        new Default("Bo", "Methane that COD can give", 0.25, "tCH4/tCOD", Ams.Equation(2)).Fixed(MethaneOfCod);

    public static readonly Default BodCapacity =
        Unconfirmed("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.Equation(2)).Fixed(MethaneOfBod);

    public static readonly Default BaselineUncertainty =
        new Default("UF_BL", "Model uncertainty factor of the baseline", 0.89, Fraction, Ams.Equation(2)).Fixed(Discount);

    public static readonly Default CampaignDiscount =
        Unconfirmed("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, Ams.At("baseline records"))
        .Fixed(Discount);

    public static readonly CorrectionFactorTable CorrectionFactors = new(Ams.At("table 2"))
    {
        LandApplication =
            Unconfirmed("MCF", "Methane correction factor", 0.1, Fraction, Ams.At("table 2")).Fixed(Share) with
            {
                Row = "land_application",
            },
    };

    public static readonly DefaultTable<SludgeOrigin> DegradableCarbon =
        new DefaultTable<SludgeOrigin>("DOC_s", "Degradable carbon in dry sludge", "tC/t", Ams.Equation(3), unconfirmed: true)
        {
            [SludgeOrigin.Domestic] = 0.5,
            [SludgeOrigin.Industrial] = 0.257,
        }.Fixed(CarbonOfSludge);

    public static readonly Default DecayingShare =
        Unconfirmed("DOC_F", "Share of degradable carbon that becomes biogas", 0.5, Fraction, Ams.Equation(3)).Fixed(AboutHalf);

    public static readonly Default MethaneShare =
        Unconfirmed("F_sludge", "Methane in the biogas of sludge", 0.5, Fraction, Ams.Equation(3)).Fixed(AboutHalf);

    public static readonly Default CompostingFactor =
        Unconfirmed("EF_composting", "Methane of composted dry sludge", 0.01, "tCH4/t", Ams.Equation(4))
        .Open(MethaneOfComposting);

    public static readonly Default ProjectUncertainty =
        Unconfirmed("UF_PJ", "Model uncertainty factor of the project", 1.12, Fraction, Ams.Equation(8)).Fixed(Surcharge);

    public static readonly Default WastewaterCapture =
        Unconfirmed("CFE_ww", "Share of the wastewater's biogas that is collected", 0.9, Fraction, Ams.Equation(10))
        .Fixed(Share);

    public static readonly Default SludgeCapture =
        Unconfirmed("CFE_s", "Share of the sludge's biogas that is collected", 0.9, Fraction, Ams.Equation(12)).Fixed(Share);

    public static readonly Default BiogasLeakRate =
        Unconfirmed("LR_biogas", "Share of the biogas that leaks", 0.05, Fraction, Ams.At("default leak")).Fixed(Share) with
        {
            InPlaceOfMeasuring = true,
        };

    public static readonly Default GainfulEfficiency =
        Unconfirmed("FE_gainful", "Efficiency of an engine or a boiler", 1, Fraction, Ams.Equation(16)).Fixed(Share);

    public static readonly DefaultTable<LeakingPartKind> PartLeakRate =
        new DefaultTable<LeakingPartKind>("EF_equipment", "Gas that leaks from one part", "kgCH4/h", Appendix, unconfirmed: true)
        {
            [LeakingPartKind.Valve] = 4.5e-3,
            [LeakingPartKind.PumpSeal] = 2.4e-3,
            [LeakingPartKind.Connector] = 2.0e-4,
            [LeakingPartKind.Flange] = 3.9e-4,
            [LeakingPartKind.OpenLine] = 2.0e-3,
            [LeakingPartKind.Other] = 8.8e-3,
        }.Open(Estimated((0, 1), (0.00005, 0.05)));

    // The appendix gives it as 0.0125 Gg for each million cubic metres.
    public static readonly Default PipelineLeakRate =
        Unconfirmed("LR_pipeline", "Methane that leaks from a pipeline", 0.0125, "kgCH4/m3", Appendix)
        .Open(Estimated((0, 0.72), (0.002, 0.05)));

    private static Default Unconfirmed(string symbol, string title, double value, Unit unit, Clause clause) =>
        new(symbol, title, value, unit, clause) { Unconfirmed = true };
}
