using Cdm.Intake.Tables;

namespace Cdm.Intake.Corrections;

/// <summary>Settles the rows that give one track two values for one period. A laboratory's duplicates are averaged.</summary>
internal sealed class Duplicates(Track track, RowLabels labels, TableContext context)
{
    // Duplicates differ by a tenth or two. Values this far apart are a slip, or the inlet and the outlet.
    private const double WidestRatio = 3;

    private readonly Timeline _timeline = track.Timeline;
    private readonly Remarks _remarks = context.Remarks;

    public void Settle()
    {
        List<string> averaged = [];
        foreach (var tie in _timeline.Ties().TakeWhile(_ => !_remarks.IsFull))
        {
            var rows = Array.FindAll(tie, index => !double.IsNaN(track[index]));
            if (rows.Length > 1 && Settle(rows))
            {
                averaged.Add(track.WhenOf(rows[0]).ToString());
            }
        }

        if (averaged.Count > 0)
        {
            _remarks.Inform("SAMPLES_AVERAGED",
                $"In {_remarks.Table}, duplicate samples of {track.Heading.Channel} are averaged: {Remarks.Some(averaged)}.");
        }
    }

    // True if they are averaged.
    private bool Settle(int[] rows)
    {
        var first = rows[0];
        var other = Array.Find(rows, index => track[index] != track[first]) is var found and > 0 ? found : rows[1];
        var agree = track[other] == track[first];
        var difference = labels.Difference(rows.Select(_timeline.RowOf));

        // Calculation counts a repeated reading once. Two meters that happen to read the same are no repeat.
        if (agree && (difference is null || !track.Heading.IsAmount || track[first] == 0))
        {
            return false;
        }

        if (difference is null && AreSamples(rows) && AreClose(rows))
        {
            Average(rows);
            return true;
        }

        var earlier = track.Heading.IsTurned
            ? Phrases.Of($"Cell {track.SpotOf(first)} gives {track[first]} for {track.WhenOf(first)}.")
            : Phrases.Of($"Row {_timeline.RowOf(first)} gives {track[first]} for {track.WhenOf(first)}.");
        var remedy = difference is null
            ? Phrases.Of($"Keep one, or date each.")
            : Phrases.Of(
                $"The rows differ in \"{difference.Text}\". Under reading_options.columns, call it qualifier if it names a plant or meter, time if it is one, or else skip.");
        var fault = InputProblems.Sentences($"{earlier}", $"{remedy}");
        if (!context.RefuseWithinPeriod(_timeline[first], track.SpotOf(other), track.TextOf(other), fault))
        {
            Array.ForEach(rows, track.Remove);
        }

        return false;
    }

    // A concentration or a share can be sampled twice. A count of animals, a temperature or a logger's minute cannot.
    private bool AreSamples(int[] rows)
    {
        var parameter = track.Parameter;
        var isLogged = _timeline[rows[0]].IsStamp && parameter.Frequency == Frequency.Continuous;
        return parameter.Aggregation == Aggregation.Level && (parameter.Unit == "%" || parameter.Unit.Contains('/'))
            && !isLogged && Array.TrueForAll(rows, index => labels.Knows(_timeline.RowOf(index)));
    }

    private bool AreClose(int[] rows)
    {
        var values = rows.Where(index => !IsWithoutLimit(index)).Select(index => track[index]).ToList();
        return values.Max() <= values.Min() * WidestRatio;
    }

    private bool IsWithoutLimit(int index) => track.IsBelowLimit(index) && track[index] == 0;

    // With a sample below its limit, the mean is known only to lie below the mean of the limits. ND is below the others.
    private void Average(int[] rows)
    {
        var highest = rows.Max(index => track[index]);
        var mean = rows.Average(index => IsWithoutLimit(index) ? highest : track[index]);
        if (Array.Exists(rows, track.IsBelowLimit))
        {
            track.MarkBelowLimit(rows[0]);
        }

        Array.ForEach(rows, track.Remove);
        track.Add(rows[0], mean);
    }
}
