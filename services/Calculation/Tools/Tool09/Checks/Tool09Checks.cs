namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL09.</summary>
internal static class Tool09Checks
{
    public static readonly Check[] All =
        [new DefaultEfficiencyExists(), new BoilerIsNoPowerPlant(), new BoilerEfficiencyFitsItsKind()];
}
