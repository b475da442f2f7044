namespace Cdm.Calculation.Tools;

/// <summary>The checks of TOOL14.</summary>
internal static class Tool14Checks
{
    public static readonly Check[] All =
    [
        new ConstructionFitsTheDigester(),
        new DigestateThatIsReadHasAFate(),
        new RenewablePowerIsShown(),
        new AerobicDigestateIsShown(),
        new HeapedDigestateIsNoLiquid(),
        new StoredDigestateIsNotAllZeros(),
        new CompostedDigestateIsNotAllZeros(),
        new DigesterLeavesSolids(),
        new DigesterLeavesCod(),
    ];
}
