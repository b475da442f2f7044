using Cdm.Intake.Cells;

namespace Cdm.Intake.Tables;

/// <summary>Packs a track's readings into as few runs as their periods and their rows allow.</summary>
internal static class Runs
{
    // A run's rows are evenly spaced. In a long log whose rows are shuffled, keeping them would take a run for each reading.
    private const int MostBreaksForRows = 2_000;

    /// <summary>The runs in order of time.</summary>
    public static List<Run> Of(Track track)
    {
        var pieces = Cut(track, keepRows: true) ?? Cut(track, keepRows: false) ?? [];
        return pieces.ConvertAll(piece => Fill(track, piece));
    }

    /// <summary>One reading as a run of its own.</summary>
    public static Run Single(Track track, int index) => new()
    {
        Period = track.WhenOf(index).ToString(),
        FirstRow = track.SpotOf(index).Row,
        Values = { track[index] },
        BelowDetectionLimit = track.IsBelowLimit(index),
    };

    /// <summary>The whole days that a run touches.</summary>
    public static Interval DaysOf(Run run)
    {
        var clock = RunClock.Of(run) ?? default;
        return Interval.Between(clock.First.Date, clock[run.Values.Count - 1].LastDay);
    }

    // Null if the rows break the runs too often to be kept.
    private static List<Piece>? Cut(Track track, bool keepRows)
    {
        List<Piece> pieces = [];
        var timeline = track.Timeline;
        var piece = default(Piece);
        var last = (Index: -1, When: default(When), Row: 0);
        var breaksForRows = 0;
        for (var place = 0; place < timeline.Count; place++)
        {
            var index = timeline.IndexAt(place);
            if (double.IsNaN(track[index]))
            {
                continue;
            }

            var when = track.WhenOf(index);
            var row = keepRows ? timeline.RowOf(index) : 0;
            var rowStep = row - last.Row;
            var follows = last.Index >= 0 && when.Follows(last.When, piece.Step)
                && track.IsBelowLimit(index) == track.IsBelowLimit(last.Index);

            // A run cannot say that two of its values come from one row.
            var keepsPace = piece.Count == 1 ? rowStep != 0 || !keepRows : rowStep == piece.RowStep;
            if (follows && keepsPace)
            {
                piece =
                    new Piece(piece.Place, piece.Count + 1, when.IsStamp ? when.Key - last.When.Key : 0, piece.FirstRow, rowStep);
            }
            else if (follows && ++breaksForRows > MostBreaksForRows)
            {
                return null;
            }
            else
            {
                pieces.Add(piece);
                piece = new Piece(place, 1, 0, row, 0);
            }

            last = (index, when, row);
        }

        pieces.Add(piece);
        pieces.RemoveAt(0);
        return pieces;
    }

    private static Run Fill(Track track, Piece piece)
    {
        var first = track.Timeline.IndexAt(piece.Place);
        var run = new Run
        {
            Period = track.WhenOf(first).ToString(),
            StepSeconds = (int)piece.Step,
            FirstRow = piece.FirstRow,
            RowStep = piece.RowStep == 1 ? 0 : piece.RowStep,
            BelowDetectionLimit = track.IsBelowLimit(first),
        };
        var values = run.Values;
        values.Capacity = piece.Count;
        for (var place = piece.Place; values.Count < piece.Count; place++)
        {
            if (track[track.Timeline.IndexAt(place)] is var value && !double.IsNaN(value))
            {
                values.Add(value);
            }
        }

        return run;
    }

    /// <param name="Place">Where it starts, in the timeline's order.</param>
    /// <param name="Step">The seconds between its stamps.</param>
    private readonly record struct Piece(int Place, int Count, long Step, int FirstRow, int RowStep);
}
