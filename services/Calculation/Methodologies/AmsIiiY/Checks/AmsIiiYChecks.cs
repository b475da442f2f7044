using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y's checks, in the order of the text, and then its balances.</summary>
internal static class AmsIiiYChecks
{
    public static readonly Check[] All =
    [
        new SystemHasAFactor(y =>
            y.Facts.AmsIiiY.Manure.Baseline.Select(system => system.Kind).Append(y.Facts.AmsIiiY.Manure.LiquidSystem)),
        new LiquidGoesToOneSystem(),
        new SystemsGoBySharesOrByCapacities(),
        new SharesMakeAWhole(Ams.Equation(1)),
        new BaselineHasRoomForTheManure(),
        new EachCountNamesItsAnimal(Ams.Equation(2)),
        new EachAnimalHasValues(Ams.Equation(2)),
        new ExcretionFitsTheAnimal(),
        new LowerBaselineIsTakenOnYearTotals(),
        new SeparatorAddsNoOrganicMatter(),
        new LagoonFallsInOneRow(CorrectionFactors.Clause),
        new RemovalFromReadingsIsOfAKeptSystem(Ams.Equation(4)),
        new BaselineSystemRemovesSomething(Ams.Equation(4)),
        new WorkedRemovalIsUsual(Ams.Equation(4)),
        new AbsentSourceIsNotAtTheSite(),
        new NoAbsentSourceIsImplied(),
        new SeparatorSourcesReadAboveZero(),
        new NamedSystemsTreatAllThatIsMade(Ams.Equation(8)),
        new LeakageNeedsATransfer(LeakageSection),
        new TransferHasItsLeakage(LeakageSection),
        new SamplesArePrecise(),
        new DryMatterIsGivenBySample(),
        new DryMatterFitsTheTechnique(),
        new SolidsAreDryEnough(),
        new AmountOfWetPeriodsIsKnown(),
        new MixedHerdIsCountedEachQuarter(),
        new SolidsComeFromTheHerd(),
        new SolidsSpeakForAMixedHerd(),
        new SolidsComeFromTheManure(),
        new SeparatorInflowIsLikeTheRecords(),
        new WaterLeavesTheSeparator(),
        RemovedCodIsInTheSolids.IfAllFat,
        RemovedCodIsInTheSolids.AsUsual,
        new SolidsReachTheirLandfill(),
    ];
}
