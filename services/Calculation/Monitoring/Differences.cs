namespace Cdm.Calculation.Monitoring;

/// <summary>Lets an equation subtract two amounts, of which the first may rest on a filled gap.</summary>
internal static class Differences
{
    /// <summary>
    /// What entered less what left. That is negative where more truly left. It stops at 0 where more only seems to have left,
    /// because a gap in what entered was filled toward fewer credits.
    /// </summary>
    public static Term Decrease(this Year y, Term entering, Term leaving)
    {
        var isSpared = entering.Traits.HasFlag(Traits.Doubt) && !y.ExceedsAsRead(leaving, entering);
        return isSpared ? Highest(0, entering - leaving) : entering - leaving;
    }
}
