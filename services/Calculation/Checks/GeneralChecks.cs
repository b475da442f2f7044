namespace Cdm.Calculation.Checks;

/// <summary>The checks that every edition has.</summary>
internal static class GeneralChecks
{
    public static readonly Check[] All =
    [
        new FactsAreInRange(),
        new ReplacedDefaultsAreAllowed(),
        new GwpFitsTheScheme(),
        new NamedGwpIsNoHigher(),
        new RequiredSourceIsCounted(),
        new SourceIsCalculatedHere(),
        new MethaneIsClaimedOnce(),
        new ReadingsFitTheirCapacities(),
        new ReadingsAreInRange(),
        new AmountsAreNotARegister(),
        new LevelsAreNotAddedUp(),
        new MetersAreNotCopies(),
        new ReadingsHaveNoSpike(),
        new ReadingsAreFrequentEnough(),
        new LoggedLevelCoversItsDays(),
        new RecordBoundsTheGaps(),
        new ReadingsAreInThePeriod(),
        new ColumnIsUsed(),
        new SkippedDaysHideNoLoss(),
        new ReductionIsWithinEstimate(),
        new ExcessIsOnRecord(),
        new ExcessIsExplained(),
    ];
}
