namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL03.</summary>
internal static class Tool03Checks
{
    public static readonly Check[] All =
    [
        new FuelHasAName(),
        new FuelIsListedOnce(),
        new FuelColumnNamesItsFuel(),
        new FuelThatIsReadIsKnown(),
        new FuelOutsideTheIpccStatesItsValues(),
        new FuelValuesFitItsKind(),
        new ListedFuelIsBurnt(),
    ];
}
