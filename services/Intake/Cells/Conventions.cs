namespace Cdm.Intake.Cells;

/// <summary>How one table writes its dates and its numbers. What is learnt in one pass over it holds in the next.</summary>
internal sealed record Conventions(PeriodReader Periods, NumberReader Numbers, ValueReader Values)
{
    /// <summary>Whether a late cell showed that earlier ones were misread. Asking resets it.</summary>
    public bool TakeSecondThoughts() => Periods.TakeSecondThoughts() | Numbers.TakeSecondThoughts();
}
