namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL13.</summary>
internal static class Tool13Checks
{
    public static readonly Check[] All =
    [
        new TrucksCouldCarryTheWaste(),
        new ThreeCompostingCyclesAreMeasured(),
        new MeasuredCompostingFactorIsInRange(),
        new CompostStreamsAreNotAllZeros(),
        new CompostStreamsAreCounted(),
        new WasteLeavesCompost(),
    ];
}
