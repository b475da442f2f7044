namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL03, which takes them from the IPCC.</summary>
internal static class Tool03Defaults
{
    /// <summary>The values for a project's own fossil fuels, as the list of an edition's defaults shows them.</summary>
    public static readonly IEnumerable<Default> UpperBounds = IpccFuel.All
        .Where(fuel => !fuel.IsBiomass)
        .SelectMany(fuel => new[] { fuel.CalorificValueFor(Side.Project), fuel.EmissionFactorFor(Side.Project) })
        .OfType<Default>();
}
