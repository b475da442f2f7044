using MathNet.Numerics.Statistics;

namespace Cdm.Calculation.Checks;

/// <summary>
/// Tells a meter's register from the amounts of a plant that grows. Both keep rising, so the shape of the column and the
/// plant's other columns are weighed.
/// </summary>
internal static class Registers
{
    // Amounts that grow by less than this at a step are not put in order by it: a month's length matters more.
    private const double SlowestGrowth = 0.025;

    // A column that goes up and down can seem to grow by this much from chance alone.
    private const double GrowthBeyondChance = 0.1;

    // No plant's amounts rise this many times on end.
    private const int LongestGrowth = 30;

    private const int LongestStepDays = 95;

    private const double SmallScaleLimit = 60_000;

    // This many readings, evenly spread, are compared with another column's.
    private const int MostCompared = 100;

    /// <summary>What follows from its looks. Null if it is no register.</summary>
    public static Consequence? Judge(Account account, Log log, Course course)
    {
        if (!LooksLikeRegister(log, course))
        {
            return null;
        }

        var others = account.Sheet.Data.Logbook.Logs.Where(other => other != log && ShowsThePlantsSize(other)).ToList();
        var alike = others.FindAll(other => KeepsInStep(log, other) || (course.Resets == 0 && GrowsAlike(log, other)));
        var risesAlone = others.Count > 0 && alike.Count == 0;

        // A column that goes up and down is no register, so if one moves alike, the plant itself has grown.
        var witnesses = alike.FindAll(other => Course.IfRising(other) is null or { Dips: > 0 } || IsAGrowingHerd(other));
        var hasWitness = witnesses.Exists(other => Growth(log, log.Time) > GrowthBeyondChance || KeepsInStep(log, other));
        if (hasWitness || (course.Compounds && !risesAlone))
        {
            return null;
        }

        if (course.Resets > 0)
        {
            // A plant with two seasons a year falls back too, but in all its columns and not to zero.
            return course.RestartsFromZero || alike.Count == 0 ? Consequence.Withheld : Consequence.Reservation;
        }

        if (course.Rises >= LongestGrowth)
        {
            return Consequence.Withheld;
        }

        // A forecast is often a ramp and then a plateau, and so are a new plant's first years.
        if (log[0].Time.Days > LongestStepDays || course.Standstills > course.Rises + IdleSteps(log, others))
        {
            return Consequence.Reservation;
        }

        var isOldMeter = course.MeanRise / course.First < SlowestGrowth && !(alike.Count > 0 && IsWithinSmallScale(account));
        var isCertain = course.StartsNearZero || isOldMeter || (risesAlone && course.Rises >= 9);
        return isCertain ? Consequence.Withheld : Consequence.Reservation;
    }

    // The fewer the rises, the more even they must be, since a few values fall in order by chance.
    private static bool LooksLikeRegister(Log log, Course course)
    {
        if (course.Resets > 0)
        {
            // A total for the quarter to date rises only twice between its resets.
            var risesForEachReset = course is { RestartsFromZero: true, Unevenness: < 0.35 } ? 2 : 3;
            return course.Rises >= Math.Max(4, risesForEachReset * course.Resets) && course.Unevenness < 1;
        }

        var hasOnlyThese = course.Rises + course.Standstills + 1 == log.Count;
        return course.Rises switch
        {
            >= LongestGrowth => true,
            _ when course.Dips > 0 => course.StartsNearZero && course.Unevenness < 1,
            >= 9 => true,
            >= 5 => course.Unevenness < 0.5 || course.StartsNearZero,
            >= 2 => course.StartsNearZero && hasOnlyThese && course.Unevenness < 0.3,
            _ => false,
        };
    }

    private static bool ShowsThePlantsSize(Log log) => log.IsAmount || log.Channel.Parameter.Unit.Name == "head";

    // A count of animals is no meter's reading, unless it too was added up.
    private static bool IsAGrowingHerd(Log log) => !log.IsAmount && Course.IfRising(log) is { StartsNearZero: false };

    // Adding up old meters' readings multiplies the tonnes by forty or more, which few small projects' limit has room for.
    private static bool IsWithinSmallScale(Account account) =>
        account.Sheet.Edition.IsSmallScale && account.Reduction.Value <= SmallScaleLimit * account.Period.Days / 365;

    // The ratio of the two columns varies far less than the column itself does.
    private static bool KeepsInStep(Log log, Log other)
    {
        List<double> own = [];
        List<double> ratios = [];
        for (var i = 0; i < log.Count; i += log.Count / MostCompared + 1)
        {
            if (log.IntensityOf(log[i]) is > 0 and var value && other.MeanIn(log[i].Time) is > 0 and var theirs)
            {
                own.Add(Math.Log(log[i].Value));
                ratios.Add(Math.Log(value / theirs));
            }
        }

        return own.Count > 2 && ratios.StandardDeviation() < own.StandardDeviation() / 2;
    }

    private static int IdleSteps(Log log, List<Log> others) =>
        log.All.Count(reading => others.Exists(other => other.In(reading.Time) is [{ Value: 0 }]));

    private static bool GrowsAlike(Log log, Log other)
    {
        var own = Growth(log, log.Time);
        var theirs = Growth(other, log.Time);
        return theirs > own / 2 && theirs < own * 2;
    }

    // From the first third of the time to the last.
    private static double Growth(Log log, Interval time)
    {
        var third = time.Length / 3;
        return AmountIn(time with { Start = time.End - third }) / AmountIn(time with { End = time.Start + third }) - 1;

        double AmountIn(Interval part) => log.IsAmount
            ? log.Lumps(part).Sum(lump => lump.Reading.Value * lump.Reading.ShareIn(part))
            : log.In(part).Select(count => count.Value).Mean();
    }
}
