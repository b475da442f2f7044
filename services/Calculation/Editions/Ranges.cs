namespace Cdm.Calculation.Editions;

/// <summary>Two ends, both included.</summary>
internal readonly record struct Limits(double Least, double Most)
{
    public static implicit operator Limits((double Least, double Most) ends) => new(ends.Least, ends.Most);

    // A value that was converted from another unit can miss a limit in its last digits.
    public bool Contains(double value) => value >= Least - 1e-9 * Math.Abs(Least) && value <= Most + 1e-9 * Math.Abs(Most);

    public double Nearest(double value) => Math.Clamp(value, Least, Most);

    /// <summary>The end that is further from a value outside. A value inside stays as it is.</summary>
    public double Farthest(double value)
    {
        if (Contains(value))
        {
            return value;
        }

        return value < Least ? Most : Least;
    }
}

/// <summary>How far a number is believed, in its own unit. An amount's ranges are by the day.</summary>
/// <param name="Possible">What can be true. Credits that rest on a value outside it are withheld.</param>
/// <param name="Usual">What real projects report. Credits that rest on a value outside it carry a reservation.</param>
/// <param name="Source">Where the two come from.</param>
internal sealed record Ranges(Limits Possible, Limits Usual, string Source)
{
    public static Ranges Of(Plausibility declared) => new(
        (declared.Possible.Min, declared.Possible.Max), (declared.Usual.Min, declared.Usual.Max), declared.Source);

    public Plausibility Describe() => new()
    {
        Possible = new Bounds { Min = Possible.Least, Max = Possible.Most },
        Usual = new Bounds { Min = Usual.Least, Max = Usual.Most },
        Source = Source,
    };
}
