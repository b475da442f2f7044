using Cdm.Calculation.Tests.Models.Wastewater;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiH;

/// <summary>The palm oil mill in round figures: 1,000 t of COD enter, 200 t leave the digester, and 50 t the plant.</summary>
internal static class Mill
{
    /// <summary>Bo x UF x GWP: the tonnes of CO2e for a tonne of COD at an MCF of 1.</summary>
    public const double PerBaselineCod = 0.25 * 0.89 * 25, PerProjectCod = 0.25 * 1.12 * 25;

    /// <summary>DOC_s x DOC_F x F x 16/12 x GWP, for a tonne of dry industrial sludge.</summary>
    public const double PerSludge = 0.257 * 0.5 * 0.5 * 16 / 12 * 25;

    /// <summary>The tonnes in a normal cubic metre of methane.</summary>
    public const double Density = 101_325 * 16.04 / (8_314 * 273.15) / 1_000;

    public const double Power = 100 * 0.67 * 1.2;

    public static readonly Variant Round = new Variant("palm-oil-recovery", [], ["uncertainties="]).With(
        ("flow [m3]", 100_000), ("cod_in [mg/L]", 10_000), ("cod_out [mg/L]", 2_000), ("cod_discharged [mg/L]", 500),
        ("biogas_burnt [m3]", 500_000), ("biogas_flared [m3]", 0), ("methane_fraction [%]", 60), ("electricity [MWh]", 100));

    /// <summary>It makes 100 t of dry sludge, of which 40 t are left after treatment. All of it went to a lagoon.</summary>
    public static readonly Variant WithSludge = Round.With(("sludge_dry [t]", 100), ("sludge_final [t]", 40)).Set(
        "sources.BE_sludge=", "sources.BE_final_sludge=", "sources.PE_sludge=", "sources.PE_final_sludge=",
        "baseline.systems=[{kind: anaerobic_reactor, removal: 80 %}, {kind: aerobic_well_managed, removal: 75 %}]",
        "sludge={origin: industrial, unchanged: true}",
        "sludge.baseline={treatment: [{kind: lagoon, depth: 3 m}], final_use: landfill, landfill: unmanaged_deep}",
        "sludge.project={treatment: [{kind: anaerobic_digester, recovers_biogas: true}], final_use: soil}");
}
