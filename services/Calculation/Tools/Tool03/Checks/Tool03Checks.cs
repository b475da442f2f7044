namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL03.</summary>
internal static class Tool03Checks
{
    public static readonly Check[] All = [];
}
