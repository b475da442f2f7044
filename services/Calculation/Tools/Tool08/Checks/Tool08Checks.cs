namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL08.</summary>
internal static class Tool08Checks
{
    public static readonly Check[] All =
    [
        new DefaultFractionIsForSmallScale(),
        new ReferenceStateIsAStandardOne(),
        new MethaneIsGivenOneWay(),
        new MethaneIsWorkedFromItsGas(),
        new LoggedFlareHasItsFlow(),
        new GasDeclaredDryIsDry(),
        new GasDeclaredDryIsShownDry(),
        new GasIsNotColdThroughout(),
        new GasSharesFitTheWhole(),
        new GasByMassHasItsCarbonDioxideRead(),
    ];
}
