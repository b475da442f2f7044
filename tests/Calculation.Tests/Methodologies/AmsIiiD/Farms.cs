using Cdm.Calculation.Tests.Models.Wastewater;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiD;

/// <summary>Farms with round figures, in 2023, with a warming potential of 28.</summary>
internal static class Farms
{
    /// <summary>The t CO2e of a cubic metre of methane.</summary>
    public const double PerCubicMetre = 0.00067 * 28;

    /// <summary>What the manure of <see cref="Pigs"/> could give: 10,000 x (60 / 28 x 0.3 x 365) x 0.29 x 0.00067 x 28.</summary>
    public const double Potential = 12_765.51;

    public const string Sourced = "evidence={ams_iii_d: {reference: Farm records of 2023}}";

    public static readonly Variant Example = Variant.Of("examples/swine-digester");

    /// <summary>10,000 Asian market pigs of 60 kg, at 22 degC (MCF 0.78). Their power emits 100 x 0.5 x 1.2 = 60 t.</summary>
    public static readonly Variant Pigs = Example.Without("head:breeding_swine", "weight:breeding_swine")
        .With(("head:market_swine [head]", 10_000), ("weight:market_swine [kg]", 60), ("electricity [MWh]", 100))
        .With(("biogas_burnt [m3]", 700_000))
        .With(Variant.Monthly("methane_fraction [%]", "2023-01", 60))
        .Set("farm.mean_temperature=22 degC");

    /// <summary>The same farm under option (b): 2,000 t of volatile solids, in 2,500 t of dry matter.</summary>
    public static readonly Variant Weighed = Pigs.Without("head:market_swine", "weight:market_swine", "operating_days")
        .With(("manure_dry:market_swine [t]", 2_500))
        .With(Variant.Monthly("volatile_solids:market_swine [%]", "2023-01", 80))
        .Set("manure=weighed");

    /// <summary>Its manure waits for ten days as slurry, whose MCF is 0.5.</summary>
    public static readonly Variant Stored =
        Pigs.Set("time_to_digester=20 d", "storage=[{kind: liquid_slurry_without_crust, interval: 10 d}]");
}
