using Cdm.Intake.Cells;
using static System.FormattableString;

namespace Cdm.Intake.Tables;

/// <summary>Packs a track's readings into as few runs as their periods and their rows allow.</summary>
internal static class Runs
{
    // A run's rows are evenly spaced. In a long log whose rows are shuffled, keeping them would take a run for each reading.
    private const int MostBreaksForRows = 2_000;

    /// <summary>The runs in order of time. Two different values for one period are refused.</summary>
    public static List<Run> Of(Track track, Remarks remarks)
    {
        List<(int Index, int Other)> clashes = [];
        var pieces = Cut(track, keepRows: true, clashes) ?? Cut(track, keepRows: false, clashes) ?? [];
        foreach (var (index, other) in clashes)
        {
            remarks.Refuse(track.Heading.At(track.Timeline.RowOf(index)), Invariant($"{track[index]}"), Invariant(
                $"Row {track.Timeline.RowOf(other)} gives {track[other]} for {track.WhenOf(index)}. Keep one, or date each."));
        }

        return pieces.ConvertAll(piece => Fill(track, piece));
    }

    /// <summary>One reading as a run of its own.</summary>
    public static Run Single(Track track, int index) =>
        new() { Period = track.WhenOf(index).ToString(), FirstRow = track.Timeline.RowOf(index), Values = { track[index] } };

    private static List<Piece>? Cut(Track track, bool keepRows, List<(int Index, int Other)> clashes)
    {
        clashes.Clear();
        List<Piece> pieces = [];
        var (timeline, piece, breaksForRows) = (track.Timeline, default(Piece), 0);
        var (lastIndex, lastWhen, lastRow) = (-1, default(When), 0);
        for (var place = 0; place < timeline.Count; place++)
        {
            var index = timeline.IndexAt(place);
            if (double.IsNaN(track[index]))
            {
                continue;
            }

            var (when, row) = (track.WhenOf(index), keepRows ? timeline.RowOf(index) : 0);
            var follows = lastIndex >= 0 && when.Follows(lastWhen, piece.Step)
                && track.IsBelowLimit(index) == track.IsBelowLimit(lastIndex);
            if (follows && (piece.Count == 1 || row - lastRow == piece.RowStep))
            {
                piece = new Piece(
                    piece.Place, piece.Count + 1, when.IsStamp ? when.Key - lastWhen.Key : 0, piece.FirstRow, row - lastRow);
            }
            else if (follows && ++breaksForRows > MostBreaksForRows)
            {
                return null;
            }
            else
            {
                if (lastIndex >= 0 && when == lastWhen && track[index] != track[lastIndex]
                    && clashes.Count < BadInputException.MostProblems)
                {
                    clashes.Add((Math.Max(index, lastIndex), Math.Min(index, lastIndex)));
                }

                pieces.Add(piece);
                piece = new Piece(place, 1, 0, row, 0);
            }

            (lastIndex, lastWhen, lastRow) = (index, when, row);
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
