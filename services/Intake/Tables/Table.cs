using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Tables;

/// <summary>What one text file or sheet holds: its series, and the remarks on it.</summary>
internal sealed class Table(UserFile file, CellGrid grid, Methodology methodology)
{
    public List<Series> Series { get; } = [];

    public Remarks Remarks { get; private set; } = new(file, grid.Sheet);

    public bool HasHeader { get; private set; }

    /// <summary>The rows that have a period.</summary>
    public int Rows { get; private set; }

    public long Cells { get; private set; }

    /// <param name="allowance">How many cells the project may still have.</param>
    public void Read(Glossary glossary, ReadingOptions options, long allowance)
    {
        var conventions = new Conventions(options);
        while (Header.Find(grid, glossary, Remarks) is { } header)
        {
            var reader = new TableReader(grid, header, glossary, conventions, Remarks);
            var tracks = reader.Read(allowance);
            if (conventions.TakeSecondThoughts())
            {
                Remarks = new Remarks(file, grid.Sheet);
                grid.Restart();
                continue;
            }

            (HasHeader, Rows, Cells) = (true, reader.Rows, reader.Cells);
            conventions.Periods.Conclude(Remarks);
            conventions.Numbers.Conclude(grid.Separator, Remarks);
            Spans.Settle(tracks, options.DateSpan, Remarks);
            WarnOfFractions(tracks);
            Series.AddRange(tracks.Select(SeriesOf));
            return;
        }
    }

    private Series SeriesOf(Track track)
    {
        var (heading, letter) = (track.Heading, CellGrid.LetterOf(track.Heading.Column));
        var series = new Series
        {
            Parameter = track.Parameter.Name,
            Qualifier = heading.Qualifier,
            Unit = heading.Unit,
            Column = new Column { File = file.Name, Sheet = grid.Sheet, Letter = letter, Header = heading.Text },
        };
        Check(track, series);
        series.Runs.Add(Runs.Of(track, Remarks));
        track.Release();
        return series;
    }

    /// <param name="outline">The series, as yet without runs.</param>
    private void Check(Track track, Series outline)
    {
        if (SeriesCheck.Of([outline], methodology).FirstOrDefault() is { } unitProblem)
        {
            Remarks.Refuse(track.Origin, outline.Unit, outline.Unit.Length > 0
                ? unitProblem.Message
                : $"Expected a unit, as in {outline.Parameter} [{track.Parameter.Unit}].");
            return;
        }

        // If the extremes are possible, so is all between them, and a long log is spared a second look.
        if (ProblemsOf(outline, new Run { Period = "2000", Values = { track.Lowest, track.Highest } }).Any())
        {
            Impossible(track, outline).Take(BadInputException.MostProblems).ToList().ForEach(Remarks.Refuse);
        }
    }

    // A share of 0.5% is nothing odd beside one of 52% for another kind of waste, so a parameter's columns are judged together.
    private void WarnOfFractions(IEnumerable<Track> tracks)
    {
        var doubtful = tracks.Where(track => track.Heading.Unit == "%").GroupBy(track => track.Parameter.Name)
            .Where(columns => columns.All(track => track.Highest <= 1)).SelectMany(columns => columns);
        foreach (var track in doubtful.Where(track => track is { Highest: > 0, HasUnitInCells: false }))
        {
            Remarks.Warn("PERCENT_MAY_BE_FRACTION",
                $"In {Remarks.Table}, no value of {track.Heading.Text} is above 1, and they are read as percentages.",
                $"If they are fractions, take the % out of the header.");
        }
    }

    private IEnumerable<InputProblem> Impossible(Track track, Series outline)
    {
        var (lowestPossible, highestPossible) = (double.MaxValue, double.MinValue);
        for (var index = 0; index < track.Timeline.Count; index++)
        {
            if (track[index] is var value && (double.IsNaN(value) || (value >= lowestPossible && value <= highestPossible)))
            {
                continue;
            }

            if (ProblemsOf(outline, Runs.Single(track, index)).FirstOrDefault() is { } problem)
            {
                yield return problem;
                continue;
            }

            (lowestPossible, highestPossible) = (Math.Min(lowestPossible, value), Math.Max(highestPossible, value));
        }
    }

    private IEnumerable<InputProblem> ProblemsOf(Series outline, Run run) =>
        SeriesCheck.Of([new Series(outline) { Runs = { run } }], methodology);
}
