namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL04.</summary>
internal static class Tool04Checks
{
    public static readonly Check[] All = [];
}
