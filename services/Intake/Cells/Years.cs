namespace Cdm.Intake.Cells;

/// <summary>
/// Reads a year of the Gregorian, Minguo or Buddhist calendar. Their possible years do not meet: 1990 is 79 in Taiwan,
/// and 2533 in Thailand.
/// </summary>
/// <param name="Latest">A year of two digits that would come after this one is Buddhist.</param>
internal readonly record struct Years(int Latest)
{
    public const int FirstMinguo = RunClock.EarliestYear - MinguoEra;

    private const int MinguoEra = 1911, BuddhistEra = -543;

    /// <summary>A year that comes before its month.</summary>
    public int Leading(int written) => written switch
    {
        < FirstMinguo => OfTwoDigits(written),
        <= RunClock.LatestYear - MinguoEra => written + MinguoEra,
        > RunClock.LatestYear => written + BuddhistEra,
        _ => written,
    };

    /// <summary>A year that comes last, which is never Minguo.</summary>
    public int Trailing(int written) => written switch
    {
        < 90 => OfTwoDigits(written),
        < 100 => 1900 + written,
        < 1000 => 0,
        _ => Leading(written),
    };

    private int OfTwoDigits(int written) => 2000 + written <= Latest ? 2000 + written : 2500 + written + BuddhistEra;
}
