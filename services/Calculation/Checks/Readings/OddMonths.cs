namespace Cdm.Calculation.Checks;

/// <summary>
/// Finds the months in which one column leaves its usual level. A month's mean is steadier than a day's, so a far smaller
/// slip shows in it. So do a unit that changes for some months, and a meter that reads 0 while the plant runs.
/// </summary>
internal static class OddMonths
{
    // Fewer months show no usual level.
    private const int FewestMonths = 6;

    private const double OddForAnAmount = 2;

    // A month may have only one sample.
    private const double OddForALevel = 2.5;

    private const double Material = 0.02;

    public static Remark? RemarkOn(Account account, Log log)
    {
        if (account.Months.Count < FewestMonths || log.Channel.Parameter.IsIntermittent)
        {
            return null;
        }

        var months = MeansOf(account, log);
        if (months.Count < FewestMonths || LogStatistics.MedianAboveZero(months.ConvertAll(month => month.Mean)) is not { } usual)
        {
            return null;
        }

        var others = new OtherColumns(account, log);
        var odd = months.FindAll(month => IsFarFrom(usual, month, log) && !IsExplained(month));

        // A column that is odd half of the time has no usual level.
        if (odd.Count == 0 || odd.Count * 2 >= months.Count)
        {
            return null;
        }

        var worst = odd.MaxBy(month => Math.Abs(month.Mean - usual));
        var message = Phrases.Of(
            $"In {worst.Time}, {log.Name} is {worst.Mean / usual:P0} of its usual level, and the other columns do not account for that. It is used as given.");
        return new Remark(message)
            .Staking(stakes => stakes.IfChanged(log.Name, input => Corrected(input, odd, usual)))
            .UnlessSlight(Material)
            .UnlessNothingRestsOnIt();

        bool IsExplained(Month month)
        {
            if (others.MakeUpFor(month.Time, month.Mean - usual))
            {
                return true;
            }

            // A short season has its peak.
            if (months.Count(other => other.Mean > 0) >= FewestMonths
                && months.TrueForAll(other => other == month || other.Mean * ReadingsHaveNoSpike.Towering < month.Mean))
            {
                return false;
            }

            // With no other meter to ask, an amount's change may be the season's.
            return others.MoveToo(month.Time, month.Mean / usual) || (log.IsAmount && !others.HaveAMeterFor(month.Time));
        }
    }

    private static List<Month> MeansOf(Account account, Log log)
    {
        List<Month> months = new(account.Months.Count);
        foreach (var time in account.Months)
        {
            if (log.MeanIn(time) is { } mean)
            {
                months.Add(new Month(time, mean));
            }
        }

        return months;
    }

    private static bool IsFarFrom(double usual, Month month, Log log)
    {
        // A level of 0 is held to its range, and what is weighed now and then may rightly be 0.
        if (month.Mean == 0)
        {
            return log.IsAmount && log.Channel.Parameter.Frequency == Frequency.Continuous;
        }

        var factor = log.IsAmount ? OddForAnAmount : OddForALevel;
        return month.Mean > usual * factor || month.Mean < usual / factor;
    }

    private static double Corrected(Term input, List<Month> odd, double usual)
    {
        if (input.Label?.Time is not { Days: <= LogStatistics.LongestMonthInDays } time)
        {
            return input.Number;
        }

        var place = odd.FindIndex(month => month.Time.Overlaps(time));
        if (place < 0)
        {
            return input.Number;
        }

        return odd[place].Mean > 0 ? input.Number * usual / odd[place].Mean : usual * time.Days;
    }

    private readonly record struct Month(Interval Time, double Mean);
}
