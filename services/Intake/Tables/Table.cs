using Cdm.Intake.Cells;
using Cdm.Intake.Corrections;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Registers;

namespace Cdm.Intake.Tables;

/// <summary>
/// The readings of one column, or of one parameter in a long table. A turned grid gives a series for each cell.
/// </summary>
internal sealed record ColumnReadings(Heading Heading, List<Series> Series);

/// <summary>What one text file or sheet holds: its series, and the remarks on it.</summary>
internal sealed class Table(TableContext context)
{
    // Each cell of a table with periods across the top becomes a series, so that the trace can name it.
    private const int MostTurnedCells = 100_000;

    public TableContext Context => context;

    public Remarks Remarks => context.Remarks;

    public List<ColumnReadings> Columns { get; } = [];

    /// <summary>The running totals, which wait until all the files are read.</summary>
    public List<RegisterColumn> Registers { get; } = [];

    /// <summary>Null if it has no table of readings.</summary>
    public Layout? Layout { get; private set; }

    /// <summary>Why it has none, and its headers as far as they can be made out.</summary>
    public (Phrase Cause, List<Heading> Columns)? Lack { get; private set; }

    /// <summary>The code page of a text file that is not in Unicode.</summary>
    public string Encoding { get; set; } = "";

    /// <summary>The rows that have a period.</summary>
    public int Rows { get; private set; }

    public long Cells { get; private set; }

    /// <param name="allowance">How many cells the project may still have.</param>
    public void Read(CellGrid grid, long allowance)
    {
        var shapes = new Shapes(grid, context.Names, context.Project, Remarks);
        Layout = shapes.Find();
        if (Layout is null)
        {
            Lack = shapes.Explain();
            return;
        }

        Remarks.IsTurned = Layout.Grid.IsTurned;
        Layout.Titles.ForEach(Remarks.SkipRow);
        var numbers = new NumberReader(context.Options.DecimalMark);

        // A Campbell Scientific logger writes NAN where it has no reading.
        var isLogger = grid.Top(0)?[0] == "TOA5";
        var values = new ValueReader(numbers, isLogger ? context.Options.NoReading.Append("NAN") : context.Options.NoReading);
        var conventions = Layout.Tables.ConvertAll(header => new Conventions(PeriodsOf(header), numbers, values));
        var passes =
            ReadUntilSettled(Layout, conventions, Layout.Grid.IsTurned ? Math.Min(allowance, MostTurnedCells) : allowance);
        conventions.ForEach(table => table.Periods.Conclude(Remarks));
        numbers.Conclude(grid.Separator, Remarks);
        foreach (var ((reader, tracks), table) in passes.Zip(conventions))
        {
            Rows += reader.Rows;
            Cells += reader.Cells;
            Finish(tracks, reader, table.Periods.ShowsClockChange);
        }

        Remarks.Conclude();
    }

    /// <summary>Turns a track into series, and lets go of its values.</summary>
    public void Add(Track track)
    {
        List<Series> series = [];
        if (track.Heading.IsTurned)
        {
            series.AddRange(
                track.Indices.Select(index => SeriesOf(track, track.SpotOf(index).Column, [Runs.Single(track, index)])));
        }
        else if (track.Count > 0)
        {
            series.Add(SeriesOf(track, track.Heading.Column, Runs.Of(track)));
        }

        Columns.Add(new ColumnReadings(track.Heading, series));
        track.Release();
    }

    private PeriodReader PeriodsOf(Header header)
    {
        var zone = header.Time.All.Select(column => column.Unit).FirstOrDefault(unit => unit.Length > 0, "");
        return new PeriodReader(context.Options, context.Project.LatestYear, zone);
    }

    // A late cell may show that earlier ones were read with the wrong order of dates, or the wrong decimal mark.
    private List<(TableReader Reader, List<Track> Tracks)> ReadUntilSettled(
        Layout layout, List<Conventions> conventions, long allowance)
    {
        var forget = Remarks.Checkpoint();
        while (true)
        {
            List<(TableReader Reader, List<Track> Tracks)> passes = [];
            foreach (var (header, table) in layout.Tables.Zip(conventions))
            {
                var reader = new TableReader(header, table, context);
                passes.Add((reader, reader.Read(allowance - passes.Sum(pass => pass.Reader.Cells))));
            }

            // Each is asked, since asking resets it.
            if (!conventions.ConvertAll(table => table.TakeSecondThoughts()).Contains(true))
            {
                return passes;
            }

            forget();
        }
    }

    private void Finish(List<Track> tracks, TableReader reader, bool showsClockChange)
    {
        tracks = tracks.FindAll(track => RegisterClaims.Apply(track, context) & new ColumnUnit(track, context).Settle());
        tracks.ForEach(track => PossibleValues.Check(track, context));
        PossibleValues.WarnOfFractions(tracks, Remarks);
        if (reader.IsOfMonths && context.Options.DateSpan == DateSpan.Unspecified)
        {
            Spans.WidenToMonths(tracks);
        }

        Spans.Settle(tracks, context.Options.DateSpan, Remarks);
        foreach (var block in tracks.Where(track => track.Timeline.HasTies).GroupBy(track => track.Timeline))
        {
            RepeatedHour.Join([.. block], showsClockChange, Remarks);
        }

        foreach (var track in tracks.Where(track => track.Count > 0))
        {
            new Duplicates(track, reader.Labels, context).Settle();
            if (track is { Register: not null, Count: > 0 })
            {
                Registers.Add(new RegisterColumn(track, context));
            }
            else
            {
                Add(track);
            }
        }
    }

    private Series SeriesOf(Track track, int column, List<Run> runs) => new()
    {
        Parameter = track.Parameter.Name,
        Qualifier = track.Heading.Qualifier,
        Unit = track.Heading.Unit,
        Accumulation = track.Accumulation,
        Column = new Column
        {
            File = context.Place.File,
            Sheet = context.Place.Sheet,
            Letter = CellGrid.LetterOf(column),
            Header = track.Heading.Text,
        },
        Runs = { runs },
    };
}
