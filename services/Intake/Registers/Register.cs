using Cdm.Intake.Cells;
using Cdm.Intake.Tables;

namespace Cdm.Intake.Registers;

/// <summary>One column of a register's readings, and the amounts that take its place.</summary>
internal sealed record RegisterColumn(Track Counts, TableContext Context)
{
    public Track Amounts { get; } = new(Counts.Heading, Counts.Parameter, new Timeline(), Counts.Origin)
    {
        Accumulation = Accumulation.Differenced,
    };
}

/// <summary>
/// Turns one meter's running total into amounts. Its readings may go on from sheet to sheet, and from file to file.
/// </summary>
internal sealed class Register(List<RegisterColumn> columns, RunningTotal stated)
{
    // What passed while the logger was down is shared among the stamps that it missed, up to a year of minutes in all.
    private const int MostShared = 530_000;

    // Readings about a day apart or more are dated by days, since a stamp stands for at most one.
    private static readonly TimeSpan NearlyDaily = TimeSpan.FromHours(20);

    private TimeSpan? _stampStep;
    private int _shared;

    public void TakeDifferences()
    {
        var dials = Dials();
        var differences = new Differences(dials, stated);
        var first = columns[dials[0].Source];
        if (differences.NeverResets)
        {
            first.Context.Remarks.Refuse(first.Counts.Origin, "",
                $"reading_options.running_totals says that this register goes back to zero, but it never does.");
            return;
        }

        if (Opening(dials[0], differences) is { } opening)
        {
            Add(dials[0], opening, dials[0]);
        }

        var unknown = 0;
        foreach (var step in differences.Steps)
        {
            var passage = differences.In(step);
            var isExcused = passage?.Amount < 0 && IsClearOfPeriod(dials, step);
            unknown += passage is { } known && !isExcused && Add(dials[step], known, dials[step - 1]) ? 0 : 1;
        }

        columns.ForEach(column => column.Amounts.Timeline.Sort(keepStamps: true));
        var name = first.Counts.Heading.Channel;
        first.Context.Remarks.Inform("RUNNING_TOTAL_DIFFERENCED",
            $"{name} is a running total, read from {dials[0].Moment:yyyy-MM-dd HH:mm} to {dials[^1].Moment:yyyy-MM-dd HH:mm}, and its differences are the amounts. Steps whose amount is unknown are gaps: {unknown:N0}.");
    }

    // Either reading of a fall may be the wrong one, so the steps before and after it must lie outside the period too.
    private bool IsClearOfPeriod(List<Dial> dials, int step)
    {
        var first = dials[Math.Max(0, step - 2)];
        var last = dials[Math.Min(dials.Count - 1, step + 1)];
        var reach = new Interval(first.Moment, last.Moment);
        return columns[0].Context.Project.AssessedDays is { } assessed && !assessed.Overlaps(reach);
    }

    private bool IsReadAtStart(Track counts) => stated.ReadAt switch
    {
        ReadAt.Start => true,
        ReadAt.End => false,
        _ => counts.Timeline.IsOfMidnights || (counts.Days.Any() && counts.Days.All(day => day.Day == 1) && IsMonthly(counts)),
    };

    // One row on a first may be the only day so far of a daily log.
    private bool IsMonthly(Track counts) => counts.Count > 1 || columns.TrueForAll(column => column.Counts.Count == 1);

    private List<Dial> Dials()
    {
        List<Dial> dials = [];
        var hasStamps = false;
        foreach (var (source, counts) in columns.Select(column => column.Counts).Index())
        {
            var isAtStart = IsReadAtStart(counts);
            foreach (var index in counts.Indices)
            {
                var when = counts.Timeline[index];
                hasStamps |= when.IsStamp;
                dials.Add(new Dial(isAtStart ? when.Start : when.Interval.End, counts[index], source, index));
            }
        }

        dials = [.. dials.OrderBy(dial => dial.Moment)];
        RefuseContradictions(dials);
        var steps = dials.Zip(dials.Skip(1), (a, b) => b.Moment - a.Moment).Where(step => step > TimeSpan.Zero).Order().ToList();
        if (hasStamps && steps.Count > 0 && steps[(steps.Count - 1) / 2] < NearlyDaily)
        {
            _stampStep = steps[(steps.Count - 1) / 2];
            return [.. dials.DistinctBy(dial => dial.Moment)];
        }

        return [.. dials.Select(dial => dial with { Moment = NearestMidnight(dial.Moment) }).DistinctBy(dial => dial.Moment)];

        static DateTime NearestMidnight(DateTime moment) => moment.AddHours(12).AddTicks(-1).Date;
    }

    private void RefuseContradictions(List<Dial> dials)
    {
        foreach (var (a, b) in dials.Zip(dials.Skip(1)).Where(pair => pair.First.Moment == pair.Second.Moment))
        {
            // The total before a reset and the zero after it may both be written down.
            var isReset = stated.Resets != RegisterReset.Unspecified && b.Count == 0;
            if (a.Count != b.Count && !isReset)
            {
                Refuse(b, $"{PlaceOf(a)} gives {a.Count} for the same moment.", $"Keep one, or date each.");
            }
        }
    }

    private Passage? Opening(Dial first, Differences differences)
    {
        var when = columns[first.Source].Counts.Timeline[first.Index];
        if (when.IsStamp || when.Start == first.Moment)
        {
            return null;
        }

        return stated.HasOpeningReading
            ? new Passage(when.Interval, first.Count - stated.OpeningReading)
            : differences.BeforeFirst();
    }

    // False if it leaves a gap.
    private bool Add(Dial dial, Passage passage, Dial before)
    {
        var (counts, _) = columns[dial.Source];
        if (passage.Amount < 0 || (stated.HasRollsOverAt && dial.Count > stated.RollsOverAt))
        {
            Refuse(dial,
                $"After {before.Count} at {PlaceOf(before)}, this does not fit what reading_options.running_totals says of the register.",
                $"State its resets, rolls_over_at or replacements there. If the reading is wrong, correct it or empty its cell.");
            return false;
        }

        // Counts have few digits, so rounding to those of the larger one sheds the noise of binary fractions.
        var amount = new Conversion(counts.RegisterScale, 0).Apply(Math.Round(passage.Amount, DecimalsOf(dial, before)));
        if (_stampStep is not { } step)
        {
            Add(dial, When.Of(passage.Time), amount);
            return true;
        }

        var start = passage.Time.Length < step * 1.5 && dial.Moment - before.Moment < step * 1.5
            ? before.Moment
            : passage.Time.Start;
        var parts = Math.Max(1, Math.Round((dial.Moment - start) / step));
        if (_shared + parts - 1 > MostShared)
        {
            return false;
        }

        _shared += (int)parts - 1;
        for (var part = 0; part < parts; part++)
        {
            Add(dial, When.Stamp(When.SecondsTo(start + (part * step))), amount / parts);
        }

        return true;
    }

    private static int DecimalsOf(Dial a, Dial b) =>
        Math.Clamp(13 - (int)Math.Log10(Math.Max(1, Math.Max(a.Count, b.Count))), 0, 13);

    private void Add(Dial dial, When? when, double amount)
    {
        var column = columns[dial.Source];
        if (when is { } known)
        {
            column.Amounts.Add(column.Amounts.Timeline.Add(known, column.Counts.Timeline.RowOf(dial.Index), false), amount);
        }
    }

    private string PlaceOf(Dial dial) =>
        $"{columns[dial.Source].Context.Remarks.Table} {columns[dial.Source].Counts.SpotOf(dial.Index)}";

    private void Refuse(Dial dial, FormattableString cause, FormattableString remedy)
    {
        var (counts, context) = columns[dial.Source];
        if (!context.Remarks.IsFull)
        {
            context.Remarks.Refuse(counts.SpotOf(dial.Index), counts.TextOf(dial.Index), cause, remedy);
        }
    }
}
