namespace Cdm.Calculation.Crediting;

/// <summary>
/// Matter that decays in steps of a month or a year: what one step leaves is carried into the next. A step may be worked
/// in parts, even in different periods. Each part then takes its days' share of what was carried in, so the parts add up.
/// </summary>
/// <param name="left">Names what a step leaves.</param>
/// <param name="stepOf">The step that holds a day.</param>
internal sealed class Stock(Year y, Label left, Unit unit, Func<DateTime, Interval> stepOf)
{
    private readonly List<Recollection> _left =
        [.. y.Memory.Before(y.Time.Start, left.Symbol).Where(kept => kept.Qualifier == left.Qualifier)];

    /// <summary>The share of a step that some of its days are.</summary>
    public static Term ShareOfStep(Interval time, Interval step) => Term.Input(
        time.Days / step.Days, Fraction, new Label("share", "Share of the step", default, Time: time),
        new Provenance(OriginKind.Calendar, "share"));

    /// <summary>What some days of a step have to work on: their own inflow, and what the step before left.</summary>
    /// <param name="emptied">Nothing from before this day is carried.</param>
    public Term Available(Interval time, Term inflow, DateTime emptied = default)
    {
        var step = stepOf(time.Start);
        var before = stepOf(step.Start.AddDays(-1));
        var carried = _left.FindAll(kept => before.Contains(kept.Time) && kept.Time.Start >= emptied)
            .ConvertAll(kept => kept.Term);
        if (carried.Count == 0)
        {
            return inflow;
        }

        return time == step ? inflow + Sum(carried) : inflow + Sum(carried) * ShareOfStep(time, step);
    }

    /// <summary>Keeps what some days of a step leave, for the next step.</summary>
    public void Leave(Interval time, Term undecayed)
    {
        var term = undecayed.Defined(left with { Time = time }, unit);
        _left.Add(new(time, left.Qualifier, term));

        // Later days can only draw on the last two steps.
        if (stepOf(time.Start).End >= stepOf(y.Time.LastDay).Start)
        {
            y.Memory.Keep(term);
        }
    }
}
