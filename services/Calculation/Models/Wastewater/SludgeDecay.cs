namespace Cdm.Calculation.Models.Wastewater;

/// <summary>What the texts' equations for decaying sludge and solids have in common.</summary>
internal static class SludgeDecay
{
    /// <summary>The mass of methane for each mass of carbon, which the texts print as 16/12.</summary>
    public static Term MethanePerCarbon => Term.Constant(16.0 / 12, "tCH4/tC", "16/12");

    /// <summary>The emissions of sludge at its end. Only a landfill that recovers no gas has any.</summary>
    /// <param name="inLandfill">The text's equation for such a landfill.</param>
    public static Term AtFinalUse(Year y, Fact<SludgeUse> use, Func<Term> inLandfill) => use.Value switch
    {
        SludgeUse.Landfill => inLandfill(),
        SludgeUse.Soil => Year.None(use, "It is spread on soil."),
        SludgeUse.Burnt or SludgeUse.RefuseDerivedFuel => Year.None(use, "It is burnt."),
        SludgeUse.LandfillWithRecovery => Year.None(use, "Its landfill recovers the gas."),
        SludgeUse.AnimalFeed => Year.None(use, "It is fed to animals."),
        _ => y.Missing(use, "Where the sludge or the solids end"),
    };
}
