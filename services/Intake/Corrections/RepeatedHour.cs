using Cdm.Intake.Cells;
using Cdm.Intake.Tables;

namespace Cdm.Intake.Corrections;

/// <summary>
/// Joins the two passes of the hour that repeats when clocks go back. It is told from a slip by its shape: one whole hour
/// of the night, written twice running, once in a year.
/// </summary>
internal static class RepeatedHour
{
    private const int LastHourOfChange = 3;

    /// <param name="tracks">They share one timeline.</param>
    /// <param name="isShown">The stamps' own offsets show that the clock was changed.</param>
    public static void Join(List<Track> tracks, bool isShown, Remarks remarks)
    {
        var timeline = tracks[0].Timeline;

        // Rows that are the same in every column are a copy, unless the offsets say otherwise. Calculation counts a copy once.
        var hours = timeline.Ties().Where(rows => timeline[rows[0]].IsStamp)
            .GroupBy(rows => timeline[rows[0]].Start.Date)
            .Where(hour => isShown || hour.Any(rows => tracks.Exists(track => !track[rows[0]].Equals(track[rows[^1]]))))
            .GroupBy(hour => timeline[hour.First()[0]].Start.Year)
            .Where(year => year.Count() == 1 && IsWholeHour([.. year.First()], timeline))
            .Select(year => year.First()).ToList();
        foreach (var hour in hours)
        {
            foreach (var rows in hour)
            {
                tracks.ForEach(track => Join(track, rows[0], rows[1]));
            }

            var start = timeline[hour.First()[0]].Start;
            remarks.Warn("HOUR_REPEATED",
                $"In {remarks.Table}, the hour from {start:yyyy-MM-dd HH}:00 comes twice, as when clocks go back. Its amounts are added, and its levels averaged.",
                $"If the clock did not go back then, delete the rows that are wrong.");
        }
    }

    private static bool IsWholeHour(List<int[]> ties, Timeline timeline)
    {
        var first = ties[0];
        var step = TimeOfDay.Hour / ties.Count;
        var start = timeline[first[0]].Seconds;
        var fillsHour = ties.Index().All(tie => timeline[tie.Item[0]].Seconds == start + (tie.Index * step));

        // The second pass follows the first, unless the rows were sorted by their stamps.
        var isTwiceRunning = ties.TrueForAll(rows => rows.Length == 2 && rows[1] - rows[0] == ties.Count)
            || ties.TrueForAll(rows => rows.Length == 2 && rows[1] - rows[0] == 1);

        // The log's own step must be that one, or a single doubled minute would pass for an hour.
        var neighbours = new[] { ties.Min(rows => rows[0]) - 1, ties.Max(rows => rows[^1]) + 1 }
            .Where(index => index >= 0 && index < timeline.Count).Select(index => timeline[index].Seconds).ToList();
        return fillsHour && isTwiceRunning && timeline[first[0]].Start.Hour <= LastHourOfChange
            && neighbours.Exists(seconds => seconds == start - step || seconds == start + TimeOfDay.Hour)
            && neighbours.TrueForAll(seconds => seconds <= start - step || seconds >= start + TimeOfDay.Hour);
    }

    // One stamp comes to stand for both passes, so rates are added as amounts are.
    private static void Join(Track track, int first, int second)
    {
        if (double.IsNaN(track[first]) || double.IsNaN(track[second]))
        {
            return;
        }

        var joined = track switch
        {
            { Register: not null } => Math.Min(track[first], track[second]),
            { Heading.IsAmount: true } => track[first] + track[second],
            { Parameter.Unit: "" } => Math.Min(track[first], track[second]),
            _ => (track[first] + track[second]) / 2,
        };
        track.Replace(first, joined);
        track.Remove(second);
    }
}
