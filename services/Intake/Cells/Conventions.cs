namespace Cdm.Intake.Cells;

/// <summary>How one table writes its dates and its numbers. What is learnt in one pass over it holds in the next.</summary>
internal sealed class Conventions
{
    public Conventions(ReadingOptions options)
    {
        Periods = new PeriodReader(options);
        Numbers = new NumberReader(options.DecimalMark);
        Values = new ValueReader(Numbers, options.NoReading);
    }

    public PeriodReader Periods { get; }

    public NumberReader Numbers { get; }

    public ValueReader Values { get; }

    /// <summary>Whether a late cell showed that earlier ones were misread. Asking resets it.</summary>
    public bool TakeSecondThoughts() => Periods.TakeSecondThoughts() | Numbers.TakeSecondThoughts();
}
