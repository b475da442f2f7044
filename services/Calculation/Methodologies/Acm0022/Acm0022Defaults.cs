using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The values that ACM0022 supplies, in the order of the equations.</summary>
internal static class Acm0022Defaults
{
    public static readonly Default FlaredByLaw =
        new Default("f_law", "Methane destroyed where the law names no amount", 0.2, Fraction, ProcedureA4).Fixed(Share);

    public static readonly Default SuppressedMcf =
        new Default("MCF_SWDS", "Methane correction factor of the disposal site", 0.4, Fraction, SuppressedDemandSection)
        {
            Row = "suppressed_demand",
        }.Fixed(Share);

    public static readonly Default[] OfLagoon = Lagoon.Defaults;

    public static readonly Default CogenerationEfficiency =
        new Default("eta_cogen", "Efficiency of the cogeneration plant", 0.9, Fraction, Eq(16))
            .Open(Estimated(possible: (0.2, 1), usual: (0.55, 0.95)));

    public static readonly Default FullCombustion =
        new Default("EFF_COM", "Combustion efficiency", 1, Fraction, Eq(23)).Open(Estimated(possible: (0.5, 1), usual: (0.9, 1)));

    /// <summary>A project may measure it, by radiocarbon and at least four times a year.</summary>
    public static readonly DefaultTable<string> FossilShare =
        new DefaultTable<string>("FFC", "Fossil share of the carbon", Fraction, Table3)
        {
            ["paper"] = 0.05,
            ["textiles"] = 0.5,
            ["food"] = 0,
            ["wood"] = 0,
            ["garden"] = 0,
            ["nappies"] = 0.1,
            ["rubber_leather"] = 0.2,
            ["plastic"] = 1,
            ["metal"] = 0,
            ["glass"] = 0,
            ["other_inert"] = 1,
        }.Open(Share);

    public static readonly DefaultTable<string> CarbonShare =
        new DefaultTable<string>(new Default("FCC", "Carbon in the waste", 0, "tC/t", Table4) { Max = 1 })
        {
            ["paper"] = 0.5,
            ["textiles"] = 0.5,
            ["food"] = 0.5,
            ["wood"] = 0.54,
            ["garden"] = 0.55,
            ["nappies"] = 0.9,
            ["rubber_leather"] = 0.67,
            ["plastic"] = 0.85,
            ["metal"] = 0,
            ["glass"] = 0,
            ["other_inert"] = 0.05,
        }.Fixed(Share);

    // The IPCC's factors, each times 1.21 for its uncertainty.
    public static readonly DefaultTable<string> MethaneOfBurning =
        new DefaultTable<string>("EF_CH4", "Methane of burning a tonne", "gCH4/t", Table5, inPlaceOfMeasuring: true)
        {
            ["continuous_stoker"] = 1.21 * 0.2,
            ["continuous_fluidized_bed"] = 0,
            ["semi_continuous_stoker"] = 1.21 * 6,
            ["semi_continuous_fluidized_bed"] = 1.21 * 188,
            ["batch_stoker"] = 1.21 * 60,
            ["batch_fluidized_bed"] = 1.21 * 237,
            ["industrial_sludge"] = 1.21 * 9_700,
            ["waste_oil"] = 1.21 * 560,
        }.Open(Estimated(possible: (0, 100_000), usual: (0, 20_000)));

    public static readonly DefaultTable<string> NitrousOxideOfBurning =
        new DefaultTable<string>("EF_N2O", "Nitrous oxide of burning a tonne", "gN2O/t", Table6, inPlaceOfMeasuring: true)
        {
            ["continuous"] = 1.21 * 50,
            ["batch"] = 1.21 * 60,
            ["industrial_waste"] = 1.21 * 100,
            ["sludge"] = 1.21 * 450,
            ["sewage_sludge"] = 1.21 * 900,
        }.Open(Estimated(possible: (1, 20_000), usual: (8, 2_000)));

    public static readonly Default RunOffBo =
        new Default("Bo_ww", "Methane capacity of the plant's wastewater", 0.25, "tCH4/tCOD", Eq(29)).Fixed(MethaneOfCod);

    public static readonly Default UnburntShare =
        new Default("f_unburnt", "Methane that a combustor leaves unburnt", 0.1, Fraction, Eq(30)).Fixed(Share);

    // The upper bound for the fossil part of municipal waste.
    public static readonly Default RdfDefaultFactor =
        new Default("EF_CO2,RDF", "CO2 factor of that fuel", 0.121, "tCO2/GJ", new Clause("IPCC 2006, volume 2", "table 1.4"))
        {
            InPlaceOfMeasuring = true,
        }.Open(Acm0022Ranges.RdfFactor);

    public static readonly Default FixedShare =
        new Default("f_simplified", "Project emissions and leakage, as a share of the baseline", 0.01, Fraction, Eq(35))
            .Fixed(Share);
}
