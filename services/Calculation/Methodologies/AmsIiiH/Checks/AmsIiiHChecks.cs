using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>AMS-III.H's checks, in the order of the text, and then its balances.</summary>
internal static class AmsIiiHChecks
{
    public static readonly Check[] All =
    [
        new PlantNamesDiffer(),
        new EachOfSeveralPlantsIsNamed(Ams.Equation(2)),
        new EachSystemHasASamplingPoint(Ams.Equation(2)),
        new NoSystemAddsOrganicMatter(Ams.Equation(2)),
        new RemovalFromReadingsIsOfAKeptSystem(Ams.Equation(2)),
        .. StatedDischargeChecks.All,
        new BaselineSystemRemovesSomething(Ams.Equation(2)),
        new WorkedRemovalIsUsual(Ams.Equation(2)),
        new AnaerobicSystemLeavesSomeLoad(Ams.Equation(2)),
        new LagoonFallsInOneRow(Ams.At("table 2")),
        new BaselineSludgeRecoversNoBiogas(Ams.Equation(3)),
        new SharesMakeAWhole(Ams.Equation(3)),
        new SludgeIsGivenOnce(Ams.Equation(3)),
        new NamedSystemsTreatAllThatIsMade(Ams.Equation(3)),
        new UntreatedWastewaterMakesNoSludge(),
        new DomesticSludgeComesFromSewage(AmsIiiHDefaults.DegradableCarbon),
        new SludgeIsUnchangedOnlyIfTreatmentIs(Ams.Equation(5)),
        new NothingIsRemovedAfterTheOnlySystem(Ams.Equation(2)),
        new AnaerobicBaselineMakesLittleSludge(Ams.Equation(5)),
        new AbsentSourceIsNotAtTheSite(),
        new NoAbsentSourceIsImplied(),
        new PlantSourcesReadAboveZero(Ams.Equation(8)),
        new StoredBiomassIsWeighed(),
        new OnlyAnaerobicSystemsRecoverBiogas(),
        new LeakageNeedsATransfer(Ams.At("leakage")),
        new TransferHasItsLeakage(Ams.At("leakage")),
        new DestroyedMethaneIsMeasured(),
        new NoMoreGasIsUsedThanCollected(),
        new EachUseHasAMeter(),
        new CollectedGasHasAMeter(),
        new UpgradingLosesSomeMethane(),
        new VentBurnerIsOnRecord(),
        new StudysProjectFactorIsCorrected(),
        new InflowIsLikeTheRecords(),
        new LoadComesFromThePigs(),
        new BaselinePowerFitsItsTreatment(),

        // The aerators may run on the project's own biogas, which no column reads.
        new AerationIsPowered(Consequence.Reservation, _ => true),
        new AerationLeavesSludge(),
        new SludgeComesFromTheWastewater(),
        new SludgeReachesTheLandfill(),
        new MethaneComesFromTheFeed(),
        new GasThatNoEquationReadsIsCollected(),
        new GasBearsOutTheLoad(),
        new UsesAreWithinWhatIsCollected(),
        new CollectedGasReachesAUse(),
        new UpgradedGasIsAccountedFor(),
    ];
}
