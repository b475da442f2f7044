namespace Cdm.Calculation.Checks;

/// <summary>
/// A meter's register never falls, but for a reset, and adding up its readings counts each unit many times. A plant that grows
/// can look the same, so the shape of the column and the plant's other columns are both weighed.
/// </summary>
internal sealed class AmountsAreNotARegister() : LogCheck(
    "READINGS_RUNNING_TOTAL", Consequence.Withheld, "meter registers", "A column of amounts is not a meter's running total")
{
    // A register that starts near zero grows by about its first value at each step.
    private const double LeastRiseFromZero = 0.4;

    // Amounts that grow by less than this at a step are not put in order by it: a month's length matters more.
    private const double SlowestGrowth = 0.025;

    // No plant's amounts rise this many times on end.
    private const int LongestGrowth = 30;

    private const int LongestStepDays = 95;

    protected override Remark? Examine(Account account, Log log)
    {
        if (!log.IsAmount || log.Accumulation == Accumulation.Differenced || Course.IfRising(log) is not { } course)
        {
            return null;
        }

        var others = account.Sheet.Data.Logbook.Logs.Where(other => other.IsAmount && other != log).ToList();
        if (Judge(log, course, others) is not { } consequence)
        {
            return null;
        }

        var remark = Say($"The readings of {log.Name} keep rising, as on a meter's register. They are added up as given.")
            .Staking(stakes => stakes.IfChanged(log.Name, input => input.Number * Math.Min(1, course.ShareIfRegister)));
        if (log.Accumulation == Accumulation.PerPeriod)
        {
            return consequence == Consequence.Withheld ? remark.Only(Consequence.Reservation) : null;
        }

        return remark.Only(consequence).Remedied(
            $"If it is a running total, list it under reading_options.running_totals. If not, list it under reading_options.not_running_totals.");
    }

    private static Consequence? Judge(Log log, Course course, List<Log> others)
    {
        if (!LooksLikeRegister(log, course))
        {
            return null;
        }

        if (course.Resets > 0 || course.Rises >= LongestGrowth)
        {
            return Consequence.Withheld;
        }

        var growingAlike = others.FindAll(other => GrowsAlike(log, other));
        if (growingAlike.Exists(other => Course.IfRising(other) is null or { Dips: > 0 }))
        {
            // A column that goes up and down is no register, so the plant itself has grown.
            return null;
        }

        // A forecast is often a ramp and then a plateau, and so are a new plant's first years.
        if (log[0].Time.Days > LongestStepDays || course.Standstills > course.Rises + IdleSteps(log, others))
        {
            return Consequence.Reservation;
        }

        var rise = course.MeanRise / course.First;
        var risesAlone = course.Rises >= 9 && others.Count > 0 && growingAlike.Count == 0;
        return rise is >= LeastRiseFromZero or < SlowestGrowth || risesAlone ? Consequence.Withheld : Consequence.Reservation;
    }

    // The fewer the rises, the more even they must be, since a few values fall in order by chance.
    private static bool LooksLikeRegister(Log log, Course course)
    {
        if (course.Resets > 0)
        {
            return course.Rises >= Math.Max(4, 3 * course.Resets) && course.Unevenness < 1;
        }

        var startsNearZero = course.MeanRise / course.First >= LeastRiseFromZero;
        var hasOnlyThese = course.Rises + course.Standstills + 1 == log.Count;
        return course.Rises switch
        {
            >= LongestGrowth => true,
            _ when course.Dips > 0 => startsNearZero && course.Unevenness < 1,
            >= 9 => true,
            >= 5 => course.Unevenness < 0.5 || startsNearZero,
            >= 2 => startsNearZero && hasOnlyThese && course.Unevenness < 0.3,
            _ => false,
        };
    }

    private static int IdleSteps(Log log, List<Log> others) =>
        log.All.Count(reading => others.Exists(other => other.In(reading.Time) is [{ Value: 0 }]));

    private static bool GrowsAlike(Log log, Log other)
    {
        var own = Growth(log, log.Time);
        var theirs = Growth(other, log.Time);
        return own > 0.1 && theirs > own / 2 && theirs < own * 2;
    }

    // From the first third of the time to the last.
    private static double Growth(Log log, Interval time)
    {
        var third = time.Length / 3;
        return AmountIn(time with { Start = time.End - third }) / AmountIn(time with { End = time.Start + third }) - 1;

        double AmountIn(Interval part) => log.Lumps(part).Sum(lump => lump.Reading.Value * lump.Reading.ShareIn(part));
    }
}
