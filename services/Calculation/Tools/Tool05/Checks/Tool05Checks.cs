namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL05.</summary>
internal static class Tool05Checks
{
    public static readonly Check[] All =
    [
        new DefaultGridFactorStandsAlone(),
        new GridLossesAreStatedOnce(),
        new CaptivePlantGivesAFactor(),
        new GridLossesFitTheirSide(),
        new HydroShareIsAPercentage(),
        new CaptivePlantFactorIsInRange(),
        new CaptivePlantsFuelHoldsItsPower(),
        new CaptivePlantCouldSupplyTheUse(),
    ];
}
