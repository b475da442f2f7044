namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL06.</summary>
internal static class Tool06Checks
{
    public static readonly Check[] All = [];
}
