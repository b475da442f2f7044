using Cdm.Intake.Tables;

namespace Cdm.Intake.Corrections;

/// <summary>Holds a track's values to its parameter's range.</summary>
internal static class PossibleValues
{
    // An idle meter wanders by a small share of what it reads at work. One that never worked has only its own unit to go by.
    private const double DriftShare = 0.05, DriftOfIdleMeter = 1;

    public static void Check(Track track, TableContext context)
    {
        if (ReadingScale.Of(track.Parameter.Unit, track.Parameter.Aggregation, track.Heading.Unit) is not { } scale)
        {
            return;
        }

        var cannotBeNegative = track.Parameter.Min == 0 && scale.Conversion.Shift == 0;
        if (track.Lowest < 0 && cannotBeNegative && context.Options.BelowZero != BelowZero.Unspecified)
        {
            SettleNegatives(track, context);
        }

        // If the extremes are possible, so is all between them, and a long log is spared a second look.
        if (IsPossible(track.Lowest) && IsPossible(track.Highest))
        {
            return;
        }

        for (var index = 0; index < track.Timeline.Count && !context.Remarks.IsFull; index++)
        {
            if (!double.IsNaN(track[index]) && !IsPossible(track[index]))
            {
                Reject(track, index, context);
            }
        }

        bool IsPossible(double value) => SeriesCheck.IsPossible(value, scale, track.Parameter);
    }

    /// <summary>
    /// A share of 0.5% is nothing odd beside one of 52% for another waste, so a parameter's columns are judged together.
    /// </summary>
    public static void WarnOfFractions(IEnumerable<Track> tracks, Remarks remarks)
    {
        var doubtful = tracks.Where(track => track.Heading.Unit == "%").GroupBy(track => track.Parameter.Name)
            .Where(columns => columns.All(track => track.Highest <= 1)).SelectMany(columns => columns);
        foreach (var track in doubtful.Where(track => track is { Highest: > 0, HasUnitInCells: false }))
        {
            remarks.Warn("PERCENT_MAY_BE_FRACTION",
                $"In {remarks.Table}, no value of {track.Heading.Text} is above 1, and they are read as percentages.",
                $"If they are fractions, take the % out of the header.");
        }
    }

    private static double LowestDrift(Track track) => -Math.Max(DriftShare * track.Highest, DriftOfIdleMeter);

    private static void Reject(Track track, int index, TableContext context)
    {
        var when = track.Timeline[index];
        if (context.IsOutsidePeriod(when))
        {
            context.Remarks.Excuse(track.SpotOf(index), track.TextOf(index));
            track.Remove(index);
            return;
        }

        var value = track[index];
        var cause = SeriesCheck.Explain(value, track.Heading.Unit, track.Parameter);
        if (value < 0 && value >= LowestDrift(track) && track.Parameter.Min == 0)
        {
            cause = InputProblems.Sentences(
                $"{cause}", $"If an idle meter drifts below zero, set reading_options.below_zero to zero or gap.");
            context.Project.Suggestions.Choose("below_zero", "zero | gap");
        }

        context.Remarks.Refuse(track.SpotOf(index), track.TextOf(index), cause);
        track.Remove(index);
    }

    private static void SettleNegatives(Track track, TableContext context)
    {
        var asZero = context.Options.BelowZero == BelowZero.Zero && track.Register is null;
        var lowest = asZero ? LowestDrift(track) : double.MinValue;
        var count = track.Indices.Count(index => IsSettled(track[index]));
        var replacement = asZero ? 0 : double.NaN;
        track.Change(value => IsSettled(value) ? replacement : value);

        var remarks = context.Remarks;
        if (count > 0 && asZero)
        {
            remarks.Inform("NEGATIVES_READ_AS_ZERO",
                $"In {remarks.Table}, the readings of \"{track.Heading.Text}\" just below zero are read as 0: {count:N0}.");
        }
        else if (count > 0)
        {
            remarks.Inform("NEGATIVES_READ_AS_GAPS",
                $"In {remarks.Table}, the readings of \"{track.Heading.Text}\" below zero are gaps: {count:N0}.");
        }

        bool IsSettled(double value) => value < 0 && value >= lowest;
    }
}
