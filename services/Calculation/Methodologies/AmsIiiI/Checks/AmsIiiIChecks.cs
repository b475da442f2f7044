using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I's checks, in the order of the text.</summary>
internal static class AmsIiiIChecks
{
    public static readonly Check[] All =
    [
        new CampaignDiscountOnlyLowersTheBaseline(),
        new TemperatureIsMonthly(),
        new RemovalFromReadingsIsOfAKeptSystem(Ams.At("paragraph 7")),
        new BaselineSystemRemovesSomething(Ams.At("paragraph 7")),
        new LagoonFallsInOneRow(Ams.At("table III.I.1")),
        new DischargeIsToWater(),
        new BaselineSludgeRecoversNoBiogas(Ams.Equation(4)),
        new SharesMakeAWhole(Ams.Equation(4)),
        new SludgeIsUnchangedOnlyIfTreatmentIs(Ams.Equation(6)),
        new AbsentSourceIsNotAtTheSite(),
        new LeakageNeedsATransfer(Ams.At("paragraph 19")),
        new EachOfSeveralPlantsIsNamed(Ams.At("paragraph 21")),
        new EachSystemHasASamplingPoint(Ams.At("paragraph 21")),
        new NoSystemAddsOrganicMatter(Ams.At("paragraph 21")),
        new NothingIsRemovedAfterTheOnlySystem(Ams.At("paragraph 21")),
        new SludgeIsGivenOnce(Ams.At("paragraph 21")),
        new NamedSystemsTreatAllThatIsMade(Ams.At("paragraph 21")),
        new OperationIsWithinTheDesignRanges(),
        new OxygenIsHighEnough(),
        new OxygenIsOnRecord(),
    ];
}
