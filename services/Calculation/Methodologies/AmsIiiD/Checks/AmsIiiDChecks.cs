using Cdm.Calculation.Methodologies.AmsIiiH;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>AMS-III.D's checks: those of any farm, and then its own in the order of the text.</summary>
internal static class AmsIiiDChecks
{
    public static readonly Check[] All =
    [
        .. ManureChecks.Of(AmsIiiDParameters.Animals, credited: "MD"),
        OutletGasReachesAUse.OrIsEmitted,
        new ManureIsGivenOnce(),
        new WeighedManureComesFromTheHerd(),
        new ManureSamplesArePrecise(),
        new TonnesAreTakenAsKilograms(),
        new AbsentSourceIsNotAtTheFarm(),
        new DigesterUsesEnergy(),
        new FarmSourcesReadAboveZero(),
        new EnergyOutputIsShown(),
        new TransportIsSecondHand(),
        new SystemHasAFactor(y => y.Facts.AmsIiiD.Storage.Select(store => store.Kind)),
        new StorageIsOnRecord(),
        new StoresFitTheTimeToTheDigester(),
        new DryManureIsShown(),
        new LeakageIsTakenOff(),
        new MethaneSamplesArePrecise(),
        new OneMeterReadsAllTheGas(),
        new UpgradingLosesSomeMethane(),
        new VentBurnerIsOnRecord(),
        new LeakageNeedsATransfer(Ams.At("paragraph 38")),
        new TransferHasItsLeakage(Ams.At("paragraph 38")),
    ];
}
