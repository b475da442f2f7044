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
        new DisposalSiteTakesApplicationB(),
        .. LagoonChecks.Of(Acm0022Text.Lagoon),
        new PowerSupplyFitsTheScenario(),
        new NetworkGasIsInNormalVolume(),
        .. BiogasChecks.All,

        // Project emissions
        new CompostOnSoilIsNotLandfilled(),
        new CompostRunOffHasItsDigester(),
        new UpgradingPowerIsMetered(),
        new RdfHasNoTypesOfWaste(),
        new SortedWasteNamesItsType(),
        new SortedWasteNamesItsTreatment(),
        new WasteIsWeighedOneWay(),
        new ShareNamesItsType(),
        new SharesAddUp(),
        new WasteIsSampledEachQuarter(),
        new StackGasIsInNormalVolume(),
        new FurnaceIsInTable5(),
        new NitrousOxideFactorIsInGrams(),
        new DeniedRunOffIsNotDescribed(),
        new RunOffHasItsDigester(),
        new RunOffIsTakenInCo2e(),
        new NoMoreRunOffGasIsBurntThanMade(),
        new RunOffGasHasItsCombustor(),

        // Leakage
        new ResidueIsWeighedOneWay(),
        new BiomassFuelHoldsNoPlastic(),
        new RdfShareIsReversed(),
        new NoMoreRdfIsSentThanMade(),
        new AllRdfIsAccountedFor(),

        // Emission reductions
        new FirstYearAllowsSimplification(),
    ];
}
