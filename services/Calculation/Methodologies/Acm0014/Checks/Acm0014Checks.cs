using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Models.Lagoon;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>ACM0014's checks, in the order of its text.</summary>
internal static class Acm0014Checks
{
    public static readonly Check[] All =
    [
        new DescribedDigesterIsListed(),
        new ResidueLagoonHasDigestate(),
        new BiogasOfSolidsIsWithinTotal(),
        new AbsentSourceIsNotAtThePlant(),
        .. LagoonChecks.Of(Acm0014Text.Lagoon),
        new AnalyserHasItsError(),
        new MethaneComesFromTheCod(),
        .. BiogasChecks.All,
        new BaselinePowerFitsTheLoad(),
        new BoilerBurnsACommonFuel(),
        new PlantUsesEnergy(),
        new WaterLeavesTheDigester(),
        new CodLeavesTheDigester(),
        new SludgeComesFromTheCod(),
        new DigesterLeavesSludge(),
        new TreatedCodReachesTheLand(),
        new DigestedSolidsAreWeighed(),
        new MethaneComesFromTheSolids(),
        new SolidsGiveTheirMethane(),
        new SolidMaterialsHaveOwnNames(),
        new FeedSharesAddUp(),
        new SurplusIsShown(),
        new LeakageIsSubtracted(),
    ];
}
