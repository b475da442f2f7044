namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL07.</summary>
internal static class Tool07Checks
{
    public static readonly Check[] All = [new GridHasOneFactor()];
}
