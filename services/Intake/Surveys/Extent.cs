using System.Globalization;

namespace Cdm.Intake.Surveys;

/// <summary>The time that some runs of readings cover, and the gaps in it.</summary>
internal sealed class Extent(List<Run> runs)
{
    private const int Shown = 5;

    // A stamp that comes a little late leaves no gap.
    private const double Slack = 1.5;

    private readonly List<(Run Run, RunClock Clock)> _runs =
        [.. runs.Select(run => (Run: run, Clock: RunClock.Of(run) ?? default)).OrderBy(run => run.Clock.First)];

    public void Describe(ColumnSurvey column)
    {
        if (_runs.Count == 0)
        {
            return;
        }

        var gaps = Gaps().ToList();
        column.Count = runs.Sum(run => run.Values.Count);
        column.FirstPeriod = Write(_runs[0].Clock[0]);
        column.LastPeriod = Write(_runs.Select(run => run.Clock[run.Run.Values.Count - 1]).MaxBy(time => time.End));
        column.GapCount = gaps.Count;
        column.Gaps.Add(gaps.Take(Shown).Select(Write));
        column.FirstValues.Add(_runs.SelectMany(run => run.Run.Values).Take(Shown));
    }

    private static string Write(Interval time) =>
        time.IsEmpty ? time.Start.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) : time.ToString();

    private IEnumerable<Interval> Gaps()
    {
        var step = UsualStep();
        var covered = _runs[0].Clock.First;
        foreach (var time in _runs.SelectMany(run => StretchesOf(run.Run, run.Clock, step)).OrderBy(time => time.Start))
        {
            if (time.Start - covered > step * (Slack - 1))
            {
                yield return new Interval(covered, time.Start);
            }

            covered = time.End > covered ? time.End : covered;
        }
    }

    // Two stamps on either side of a gap form a run too, with that gap as its step.
    private static IEnumerable<Interval> StretchesOf(Run run, RunClock clock, TimeSpan step)
    {
        var last = clock[run.Values.Count - 1];
        if (!clock.IsStamped)
        {
            return [new Interval(clock.First, last.End)];
        }

        return clock.Step <= step * Slack
            ? [new Interval(clock.First, last.Start + step)]
            : run.Values.Select((_, i) => new Interval(clock[i].Start, clock[i].Start + step));
    }

    // The commonest time from one stamp to the next. It is zero if there are no stamps.
    private TimeSpan UsualStep() => _runs.Where(run => run.Clock.IsStamped && run.Run.Values.Count > 1)
        .GroupBy(run => run.Clock.Step, run => run.Run.Values.Count - 1)
        .OrderByDescending(step => step.Sum()).ThenBy(step => step.Key)
        .Select(step => step.Key).FirstOrDefault();
}
