namespace Cdm.Calculation.Models.Manure;

/// <summary>The checks on a farm, its systems and its biogas, which AMS-III.D and ACM0010 share.</summary>
internal static class ManureChecks
{
    /// <param name="credited">The symbol of the metered methane that bounds the text's credits, in t CO2e.</param>
    public static Check[] Of(ManureText text, string credited) =>
    [
        new EachColumnNamesItsAnimals(text.Baseline),
        new EachGroupHasValues(text.Baseline),
        new AnimalsWeighWhatTheyCan(text.ByWeight),
        new SolidsFitTheAnimal(text.FromFeed),
        new HerdIsCountedEachMonth(text.Baseline),
        new DevelopedValuesFitTheWeights(text.ByWeight),
        new TemperaturesFitTheClimate(),
        new SystemsAreLinked(text.Baseline),
        new SystemsShareTheManure(text.Baseline),
        new ProcessFitsTheSystem(text.Processes.Clause),
        new ProcessHasItsTime(text.Processes.Clause),
        new BaselineEmitsWithinItsPotential(),
        new OpenSystemsAreCounted(text.Baseline),
        new MethaneComesFromTheManure(credited),
        new MethaneIsUsualForTheManure(credited),
        new GasBearsOutTheManure(),
        new GasFlowsOnOperatingDays(),
        new UsesTakeNoMoreThanTheOutlet(),
        new GasHoldsItsEnergy(),
        new EnergyBearsOutTheGas(),
    ];
}
