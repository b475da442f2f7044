using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Models.Lagoon;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>ACM0022's checks, in the order of its text.</summary>
internal static class Acm0022Checks
{
    public static readonly Check[] All =
    [
        // Tables 1 and 2
        new TreatmentStatesItsProcess(),
        new TreatmentIsListedOnce(),
        new OptionsBelongToTheirTreatment(),
        new WeighedTreatmentIsListed(),
        new AbsentSourceIsNotAtThePlant(),

        // Baseline emissions
        new WastewaterIsCountedOnce(),
        new ComplianceRateHasALaw(),
        new ComplianceIsBelowHalf(),
        new ComplianceIsAPercentage(),
        new DisposalSiteTakesApplicationB(),
        new CapturingSiteCapturesSomething(),
        new ClimateFitsTheTemperature(),
        .. LagoonChecks.Of(Acm0022Text.Lagoon),
        new PowerSupplyFitsTheScenario(),
        new SiteHasOneGrid(),
        new NetworkGasIsInNormalVolume(),
        new BoilerBurnsACommonFuel(),
        new NetworkCarriesNaturalGas(),
        new DigesterGivesGas(),
        new MethaneComesFromTheWaste(),
        new WasteGivesItsMethane(),
        new WasteGivesSomeMethane(),
        .. BiogasChecks.All,
        new WasteHoldsTheEnergy(),
        new EnergyIsUsualForTheWaste(),
        new SuppliedEnergyWasMade(),
        new WasteGivesItsEnergy(),

        // Project emissions
        new CompostOnSoilIsNotLandfilled(),
        new CompostRunOffHasItsDigester(),
        new CompostTakesUpTheWastewater(),
        new MeasuredRunOffCarriesCod(),
        new DigesterIsOneForSolids(),
        new UpgradingPowerIsMetered(),
        new PlantUsesEnergy(),
        new StatedSupplyIsDrawn(),
        new AuxiliaryFuelIsCounted(),
        new AuxiliaryShareFitsTheOtherMeters(),
        new BalanceMethodIsNotTaken(),
        new RdfHasNoTypesOfWaste(),
        new SortedWasteNamesItsType(),
        new SortedWasteNamesItsTreatment(),
        new WasteIsWeighedOneWay(),
        new ShareNamesItsType(),
        new SharesAddUp(),
        new WasteIsSampledEachQuarter(),
        new StackGasIsInNormalVolume(),
        new StackGasFitsTheWaste(),
        new StackGasIsUsualForTheWaste(),
        new PlasticIsCounted(),
        new FossilCarbonIsUsualForThePlastic(),
        new MunicipalWasteHoldsPlastic(),
        new FurnaceIsInTable5(),
        new NitrousOxideFactorIsInGrams(),
        new DeniedRunOffIsNotDescribed(),
        new ListedRunOffIsCounted(),
        new DryBunkerIsShown(),
        new AerobicRunOffIsWeak(),
        new RunOffIsNotAllZeros(),
        new WetWasteGivesLeachate(),
        new LeachateIsStrong(),
        new RunOffFactorFitsItsPathway(),
        new RunOffHasItsDigester(),
        new RunOffIsTakenInCo2e(),
        new NoMoreRunOffGasIsBurntThanMade(),
        new RunOffGasComesFromItsCod(),
        new WhollyBurntRunOffIsMonitored(),
        new AllRunOffGasIsBurnt(),
        new RunOffGasHasItsCombustor(),

        // Leakage
        new ResidueIsWeighedOneWay(),
        new BiomassFuelHoldsNoPlastic(),
        new BiomassFuelHasItsPlasticTakenOut(),
        new EndUseWithoutLeakageIsShown(),
        new ResidueIsNotAllZeros(),
        new WasteBecomesFuelOrResidue(),
        new FuelIsUsualForTheWaste(),
        new ResidueIsMoreThanATrace(),
        new FuelAndResidueComeFromTheWaste(),
        new RdfShareIsReversed(),
        new NoMoreRdfIsSentThanMade(),
        new AllRdfIsAccountedFor(),

        // Emission reductions
        new FirstYearAllowsSimplification(),
    ];
}
