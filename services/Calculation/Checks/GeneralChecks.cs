namespace Cdm.Calculation.Checks;

/// <summary>The checks that every edition has.</summary>
internal static class GeneralChecks
{
    public static readonly Check[] All =
    [
        new FactsAreInRange(),
        new ReadingsAreInRange(),
        new ReplacedDefaultsAreAllowed(),
        new GwpFitsTheScheme(),
        new NamedGwpIsNoHigher(),
        new RequiredSourceIsCounted(),
    ];
}
