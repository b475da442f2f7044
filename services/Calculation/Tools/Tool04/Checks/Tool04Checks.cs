namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL04.</summary>
internal static class Tool04Checks
{
    public static readonly Check[] All =
    [
        new ApplicationAIsAnEstimate(),
        new EarlierWasteCounts(),
        new EarlierWasteIsShown(),
        new WasteHistoryIsOnRecord(),
        new DecayModelIsKept(),
        new YearlyModelHasWholeYears(),
        new CapturedShareIsAPercentage(),
        new SiteDepthFitsItsKind(),
        new WaterTableIsWithinTheSite(),
        new SiteClimateIsStatedOnce(),
        new SitesShareTheirClimate(),
        new OwnSiteIsNoCleaner(),
        new EmittingSiteIsKept(),
        new WasteTypeIsKnown(),
        new OnlySludgeStatesDryMatter(),
        new WasteHasDegradableCarbon(),
        new BaselineWasteIsInTheTable(),
        new MunicipalWasteIsNotIndustrial(),
        new MeasuredDecomposingShareIsUsual(),
        new EmittingStreamIsNotInert(),
        new EmittingWasteIsNotDeclaredInert(),
    ];
}
