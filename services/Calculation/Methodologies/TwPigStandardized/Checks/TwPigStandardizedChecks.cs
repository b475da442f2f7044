using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedEdition;
using static Cdm.Calculation.Methodologies.TwPigStandardized.TwPigStandardizedParameters;

namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>The standardized baseline's checks. The checklist of table 4 is among the rules.</summary>
internal static class TwPigStandardizedChecks
{
    public static readonly Check[] All = [new DigesterAddsNoCod()];
}

internal sealed class DigesterAddsNoCod() : Check<TwPigStandardizedEquations>(
    "COD_OUT_ABOVE_IN", Consequence.Warning, Study.At("table 1"),
    "No sample shows more COD leaving the digester than entering it")
{
    protected override IEnumerable<Remark> Examine(Year y, TwPigStandardizedEquations subject) =>
        from sample in subject.Samples
        where sample[CodOut].Exceeds(sample[CodIn])
        select Say($"In {sample.Time}, more COD leaves than comes in. The sample counts as a negative removal.");
}
