namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL06.</summary>
internal static class Tool06Checks
{
    public static readonly Check[] All =
    [
        new VentedGasIsMeteredLikeTheRest(),
        new VentedGasIsCounted(),
        new FlareLimitsAreInOrder(),
        new FlareHasItsRecord(),
        new FlareIsLoggedEachMinute(),
        new FlareWorksWhileGasFlows(),
        new OpenFlareTakesTheDefault(),
        new FlareTestIsDated(),
        new FlareIsTestedTwiceAYear(),
        new FlareExhaustIsAnalysed(),
    ];
}
