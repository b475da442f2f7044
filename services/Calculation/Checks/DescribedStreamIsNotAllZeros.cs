namespace Cdm.Calculation.Checks;

/// <summary>Zero is not absent: a stream that the facts describe cannot read 0 throughout, while its plant runs.</summary>
internal abstract class DescribedStreamIsNotAllZeros<T>(Clause clause, string title)
    : Check<T>("STREAM_READS_ZERO", Consequence.Withheld, clause, title)
    where T : class
{
    // A store may be filled or emptied only once in a season, so a shorter time proves less.
    private const int DaysThatProveIt = 180;

    protected sealed override IEnumerable<Remark> Examine(Year y, T subject) =>
        from stream in StreamsOf(y, subject)
        where y.Readings.Has(stream.Amount) && !y.Readings.Shows(stream.Amount)
        select Say($"{stream.Amount.Name} is 0 throughout {y.Time}, though {stream.Fact.Path} is {stream.Fact.ToString()}.")
            .About(stream.Amount.Name)
            .Remedied($"Give the true readings, or correct the fact.")
            .Only(y.IsEstimate || y.Time.Days < DaysThatProveIt ? Consequence.Reservation : Consequence.Withheld);

    /// <summary>Each amount that a source rests on, with the fact that says it exists. None, if the plant is idle.</summary>
    protected abstract IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, T subject);
}
