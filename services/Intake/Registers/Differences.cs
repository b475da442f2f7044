using Cdm.Intake.Options;

namespace Cdm.Intake.Registers;

/// <summary>
/// What passed between each reading of a register and the next. Where the readings do not tell, nothing is made up.
/// </summary>
internal sealed class Differences
{
    // A count that falls is a rollover only if the amount that this implies is not out of all proportion.
    private const double MostOfUsualRate = 10;

    private readonly List<Dial> _dials;
    private readonly RunningTotal _stated;
    private readonly Dictionary<int, MeterReplacement> _replacements = [];
    private readonly Lazy<double> _usualRate;

    /// <param name="dials">In order of time, with no two at one moment.</param>
    public Differences(List<Dial> dials, RunningTotal stated)
    {
        _dials = dials;
        _stated = stated;
        _usualRate = new(() =>
            Steps.Select(RateOf).Where(rate => rate > 0).Order().ToList() is [_, ..] rates
                ? rates[rates.Count / 2]
                : double.PositiveInfinity);
        foreach (var replacement in stated.Replacements)
        {
            if (StepOf(replacement) is { } step)
            {
                _replacements[step] = replacement;
            }
        }
    }

    /// <summary>Each step is named by the place of the reading that ends it.</summary>
    public IEnumerable<int> Steps => Enumerable.Range(1, Math.Max(0, _dials.Count - 1));

    /// <summary>The project says that it goes back to zero, yet over several days, months or years it never does.</summary>
    public bool NeverResets => _stated.Resets != RegisterReset.Unspecified
        && Steps.All(step => RateOf(step) >= 0)
        && _dials.Where(dial => dial.Count > 0).Select(CycleBefore).Distinct().Count() > 2;

    /// <summary>
    /// What passed in a step. Null if that is unknown. The amount is negative if the count falls for no stated reason.
    /// </summary>
    public Passage? In(int step)
    {
        var before = _dials[step - 1];
        var after = _dials[step];
        var time = new Interval(before.Moment, after.Moment);
        if (_replacements.TryGetValue(step, out var replacement))
        {
            return replacement is { HasOldReading: true, HasNewReading: true }
                ? new Passage(time, Across(replacement, before, after))
                : null;
        }

        return _stated.Resets == RegisterReset.Unspecified ? new Passage(time, Rise(step)) : AroundResets(step, time);
    }

    /// <summary>What the first reading itself tells: all that passed since the register went back to zero.</summary>
    public Passage? BeforeFirst()
    {
        if (_stated.Resets == RegisterReset.Unspecified)
        {
            return null;
        }

        // If the register did not in fact start from zero, its first reading is far too high for so short a time.
        var first = _dials[0];
        var time = CycleBefore(first) with { End = first.Moment };
        var highest = Steps.Select(In).OfType<Passage>().Select(passage => passage.Amount / passage.Time.Days).DefaultIfEmpty()
            .Max();
        return first.Count / time.Days <= 2 * highest ? new Passage(time, first.Count) : null;
    }

    private static double Across(MeterReplacement replacement, Dial before, Dial after)
    {
        var byOld = replacement.OldReading - before.Count;
        var byNew = after.Count - replacement.NewReading;
        return byOld < 0 || byNew < 0 ? Math.Min(byOld, byNew) : byOld + byNew;
    }

    private Passage? AroundResets(int step, Interval time)
    {
        var before = _dials[step - 1];
        var after = _dials[step];
        var cycle = CycleBefore(after);
        var falls = after.Count < before.Count;
        if (cycle == time)
        {
            return new Passage(time, after.Count);
        }

        if (cycle.Start > before.Moment)
        {
            // What passed between the earlier reading and the reset is lost.
            return falls ? new Passage(cycle with { End = after.Moment }, after.Count) : null;
        }

        // A reading at the very moment of a reset shows either the old total or the new count.
        var wasReset = before.Count == 0 || (step > 1 && before.Count < _dials[step - 2].Count);
        if (cycle.Start == before.Moment && !wasReset)
        {
            return falls ? new Passage(time, after.Count) : null;
        }

        if (falls && cycle.End == after.Moment)
        {
            var isWholeStep = after.Count / time.Days >= _usualRate.Value / 2;
            return isWholeStep ? new Passage(time, after.Count) : null;
        }

        return new Passage(time, Rise(step));
    }

    private double Rise(int step)
    {
        var rise = _dials[step].Count - _dials[step - 1].Count;
        var wrapped = rise + _stated.RollsOverAt;
        var days = (_dials[step].Moment - _dials[step - 1].Moment).TotalDays;
        return rise < 0 && _stated.HasRollsOverAt && wrapped / days <= MostOfUsualRate * _usualRate.Value ? wrapped : rise;
    }

    private double RateOf(int step) =>
        (_dials[step].Count - _dials[step - 1].Count) / (_dials[step].Moment - _dials[step - 1].Moment).TotalDays;

    // The day, month or year that was being counted just before a reading.
    private Interval CycleBefore(Dial dial)
    {
        var day = dial.Moment.AddTicks(-1).Date;
        return _stated.Resets switch
        {
            RegisterReset.Daily => Interval.Between(day, day),
            RegisterReset.Monthly => Interval.Month(day),
            _ => Interval.Year(day),
        };
    }

    // The change shows on its day or one next to it: as a fall, or else as the steepest rise.
    private int? StepOf(MeterReplacement replacement)
    {
        if (ReadingContext.DayOf(replacement.Date) is not { } day)
        {
            return null;
        }

        var near = StepsWithin(Interval.Between(day.AddDays(-1), day.AddDays(1))).Where(step => RateOf(step) < 0).OrderBy(RateOf);
        var onTheDay = StepsWithin(Interval.Between(day, day)).OrderByDescending(RateOf);
        return near.Concat(onTheDay).Cast<int?>().FirstOrDefault();
    }

    private IEnumerable<int> StepsWithin(Interval days) =>
        Steps.Where(step => new Interval(_dials[step - 1].Moment, _dials[step].Moment).Overlaps(days));
}
