using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I's checks, in the order of the text, and then its balances.</summary>
internal static class AmsIiiIChecks
{
    public static readonly Check[] All =
    [
        new CampaignDiscountOnlyLowersTheBaseline(),
        new OnlyAnaerobicSystemsEarn(),
        new TemperatureIsMonthly(),
        new FlowOfWarmMonthsIsKnown(),
        new WarmestMonthIsUsual(),
        new NoMonthIsWarmerThanTheWarmest(),
        new RemovalFromReadingsIsOfAKeptSystem(Ams.At("paragraph 7")),
        .. StatedDischargeChecks.All,
        new BaselineSystemRemovesSomething(Ams.At("paragraph 7")),
        new WorkedRemovalIsUsual(Ams.At("paragraph 7")),
        new LagoonFallsInOneRow(Ams.At("table III.I.1")),
        new DischargeIsToWater(),
        new BaselineSludgeRecoversNoBiogas(Ams.Equation(4)),
        new SharesMakeAWhole(Ams.Equation(4)),
        new DomesticSludgeComesFromSewage(AmsIiiIDefaults.DegradableCarbon),
        new SludgeIsUnchangedOnlyIfTreatmentIs(Ams.Equation(6)),
        new AnaerobicBaselineMakesLittleSludge(Ams.Equation(6)),
        new AbsentSourceIsNotAtTheSite(),
        new NoAbsentSourceIsImplied(),
        new PlantSourcesReadAboveZero(Ams.Equation(8)),
        new LeakageNeedsATransfer(Ams.At("paragraph 19")),
        new TransferHasItsLeakage(Ams.At("paragraph 19")),
        new EachOfSeveralPlantsIsNamed(Ams.At("paragraph 21")),
        new EachSystemHasASamplingPoint(Ams.At("paragraph 21")),
        new NoSystemAddsOrganicMatter(Ams.At("paragraph 21")),
        new NothingIsRemovedAfterTheOnlySystem(Ams.At("paragraph 21")),
        new SludgeIsGivenOnce(Ams.At("paragraph 21")),
        new NamedSystemsTreatAllThatIsMade(Ams.At("paragraph 21")),
        new DesignRangesAreMonitored(),
        new OperationIsWithinTheDesignRanges(),
        new OxygenAgreesWithTheDesignRanges(),
        new OxygenIsLoggedOrSampled(),
        new OxygenIsBelowSaturation(),
        new OxygenIsHighEnough(),
        new OxygenIsOnRecord(),
        new InflowIsLikeTheRecords(),
        new AerationIsPowered(Consequence.Withheld, site => !AerationIsPowered.IsSaidToNeedNoPower(site)),
        new AerationIsPowered(Consequence.Reservation, AerationIsPowered.IsSaidToNeedNoPower),
        new AerationLeavesSludge(),
        new SludgeComesFromTheWastewater(),
        new SludgeReachesTheLandfill(),
    ];
}
