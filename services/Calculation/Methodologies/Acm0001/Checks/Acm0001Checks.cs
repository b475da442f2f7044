namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>ACM0001's checks, in the order of its text.</summary>
internal static class Acm0001Checks
{
    public static readonly Check[] All =
    [
        // The plant
        new NoHeaterIsAKiln(),
        new HeatersHaveTheirOwnNames(),
        new MeteredUseIsListed(),
        new SharedMeterServesFlareAndGenerators(),
        new ClausesOfOneSourceAreNamed(),

        // Equations 3 to 5
        new LandfillGasIsLean(),
        new LandfillGasHasItsOwnAnalyser(),
        new WorkIsOnRecord(),
        new EquipmentWorksWhileGasFlows(),
        new UsesTakeNoMoreThanIsCaptured(),
        new GasHoldsItsEnergy(),
        new BurntGasGivesEnergy(),
        new GeneratorsAreUsuallyEfficient(),
        new GeneratorsKeepToTheirCapacity(),
        new UnconvertedGasHasASecondMeter(),
        new ForecastIsOfTheWholeSite(),
        new ForecastWasteIsGivenOneWay(),
        new CompositionAddsUp(),

        // Section 5.4.1.3
        new BaselineFiguresFitTheirCase(),
        new RequiredShareIsAPercentage(),
        new BaselineDestroysAFifth(),

        // Project emissions
        new AbsentSourceIsNotAtTheSite(),
        new BlowersUseEnergy(),
        new TrucksDeliverNoMoreThanTheyTake(),
        new FreightHoldsItsMethane(),
    ];
}
