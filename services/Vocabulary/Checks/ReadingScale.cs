namespace Cdm.Vocabulary;

/// <summary>Turns the values of a series into its parameter's own unit. A rate is multiplied by its period's length.</summary>
public readonly record struct ReadingScale(Conversion Conversion, bool IsRate, int? MonthsOfRate)
{
    private static readonly Unit Day = Unit.Of("d");

    /// <summary>Null if the written unit is of the wrong kind.</summary>
    public static ReadingScale? Of(Unit unit, Aggregation aggregation, string written)
    {
        if (unit.From(written) is { } plain)
        {
            return new(plain, false, null);
        }

        return aggregation == Aggregation.Amount && (unit / Day).From(written) is { } daily
            ? new(daily, true, UnitNames.MonthsOfRate(written))
            : null;
    }

    public double Apply(double value, Interval period) =>
        IsRate ? value * Conversion.Factor * DaysOf(period) : Conversion.Apply(value);

    /// <summary>Whether the two turn every value into the same, but for the noise of binary fractions.</summary>
    public bool IsSameAs(ReadingScale other) => IsRate == other.IsRate && MonthsOfRate == other.MonthsOfRate
        && Math.Abs((Conversion.Factor / other.Conversion.Factor) - 1) < 1e-9
        && Math.Abs(Conversion.Shift - other.Conversion.Shift) < 1e-6;

    // "A month" and "a year" are the calendar's, so 100 t/month is 100 t in February as well as in March.
    private double DaysOf(Interval period) => MonthsOfRate switch
    {
        1 => period.Split(Interval.Month).Sum(part => part.Days / Interval.Month(part.Start).Days) * 365 / 12,
        12 when period.End == period.Start.AddYears(1) => 365,
        12 => period.Split(Interval.Year).Sum(part => part.Days / Interval.Year(part.Start).Days) * 365,
        _ => period.Days,
    };
}
