using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>ACM0010's checks: those of any farm, and then its own in the order of the text.</summary>
internal static class Acm0010Checks
{
    public static readonly Check[] All =
    [
        .. ManureChecks.Of(Acm0010Parameters.Animals, credited: "M_captured"),

        // PE_PL counts the gas that escapes, but drops out of the reduction when the captured methane bounds it.
        new OutletGasReachesAUse("M_captured", -1),
        new FactsAreOfTheEdition(facts => [facts.Digester, facts.RatedCapacity, facts.DisplacedHeaters]),
        new AnimalsAreCovered(),
        new SomethingBearsOutTheHerd(),
        new AerationBearsOutTheHerd(),
        new TemperatureIsReadEachMonth(),
        new ProteinGivesADaysNitrogen(),
        new BaselineEnergyFitsTheHerd(),
        new ExportIsWithinGeneration(),
        new DescribedDigesterIsListed(),
        new AbsentSourceIsNotAtTheFarm(),
        new SystemsUseEnergy(),
        new FarmSourcesReadAboveZero(),
        new SystemHasAFactor(y => [y.Facts.Acm0010.SludgeStorage]),
        new LeakIsThePlainShare(),
        new GasIsMeteredOrPipesAreTight(),
        new MethaneShareHasItsError(),
        new BaselineStatesItsProcesses(),
        new SpreadNitrogenFitsTheHerd(),
        new LeakageByDefaultsIsShown(),
        new CapturedMethaneBoundsTheBaseline(),
        new PipeLeakCostsCredits(),
    ];
}

/// <param name="unread">The facts that only other editions have.</param>
internal sealed class FactsAreOfTheEdition(Func<Fact<Acm0010Facts>, Fact[]> unread) : Check<Acm0010Equations>(
    "FACT_NOT_IN_EDITION", Consequence.Warning, Acm.At("applicability"), "Each fact is one that the edition asks for")
{
    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm) =>
        from fact in unread(farm.Facts)
        where fact.IsStated
        select Say($"{fact.Path} belongs to another edition, and {y.Edition.Text.Name} does not read it.").About(fact.Path);
}
