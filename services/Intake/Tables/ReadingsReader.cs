using Cdm.Intake.Cells;
using Cdm.Intake.Corrections;
using Cdm.Intake.Options;
using Cdm.Intake.Registers;

namespace Cdm.Intake.Tables;

/// <summary>Reads a project's readings files one by one, and then settles what needs all of them.</summary>
internal sealed class ReadingsReader
{
    private readonly Dossier _dossier;
    private readonly ReadingContext _context;
    private readonly List<InputProblem> _problems;
    private readonly List<string> _sheetsSeen = [];

    public ReadingsReader(Dossier dossier, Methodology methodology, List<InputProblem> problems)
    {
        _dossier = dossier;
        _problems = problems;
        _context = new ReadingContext(dossier.Project, methodology);
        problems.AddRange(_context.Map.Problems.Concat(_context.Columns.Faults()));
        var offset = _context.Options.UtcOffset;
        if (offset.Length > 0 && !IsOffset(offset))
        {
            var problem = new InputProblem { Field = "reading_options.utc_offset", Value = offset };
            problems.Add(problem.Saying($"Expected an offset such as +08:00."));
        }
    }

    public List<Table> Tables { get; } = [];

    public Suggestions Suggestions => _context.Suggestions;

    /// <exception cref="BadInputException">The file cannot be read to its end.</exception>
    public void Read(UserFile file)
    {
        var reader = new FileReader(file, _context, Limits.Cells - Tables.Sum(table => table.Cells));
        try
        {
            reader.Read();
        }
        finally
        {
            Tables.AddRange(reader.Tables);
            _sheetsSeen.AddRange(reader.SheetNames);
            reader.Tables.ForEach(TakeProblems);
        }
    }

    /// <summary>Adds the series and the notes to the dossier.</summary>
    public void Conclude()
    {
        TakeDifferences();
        foreach (var table in Tables)
        {
            _dossier.Readings.Add(table.Columns.SelectMany(column => column.Series));
            _dossier.ReadingNotes.Add(table.Remarks.Notes);
            TakeProblems(table);
        }

        RefuseAbsentSheets();

        // A table that was refused may hold the column that an option names, or the readings that seem to be lacking.
        if (_problems.Count == 0 && Tables.Count > 0)
        {
            _problems.AddRange(_context.Columns.Unused());
            TotalMeters.Settle(_dossier, _context.Methodology, _problems);
            WarnOfUnusedLetters();
            WarnOfOtherDates();
        }
    }

    // The name of a zone may mean several offsets, so the site's own is given as a number.
    private static bool IsOffset(string text) =>
        Zones.OffsetOf(text) is { } offset && (offset == 0 || text.Any(char.IsAsciiDigit));

    private void TakeProblems(Table table)
    {
        _problems.AddRange(table.Remarks.Problems
            .OrderBy(problem => problem.Line)
            .ThenBy(problem => problem.Cell.Length)
            .ThenBy(problem => problem.Cell, StringComparer.Ordinal));
        table.Remarks.Problems.Clear();
    }

    private void TakeDifferences()
    {
        var meters = Tables.SelectMany(table => table.Registers)
            .GroupBy(column => (column.Counts.Heading.Channel, column.Counts.Heading.Unit, column.Counts.Register));
        foreach (var meter in meters)
        {
            new Register([.. meter], meter.Key.Register!).TakeDifferences();
        }

        foreach (var table in Tables)
        {
            foreach (var (counts, amounts) in table.Registers.Select(column => (column.Counts, column.Amounts)))
            {
                PossibleValues.Check(amounts, table.Context);
                counts.Release();
                table.Add(amounts);
            }
        }
    }

    private void RefuseAbsentSheets()
    {
        foreach (var (i, name) in _context.Options.Sheets.Index())
        {
            if (_sheetsSeen.Count > 0 && !_sheetsSeen.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                var hint = Spelling.Nearest(name, _sheetsSeen) is { } nearest
                    ? Phrases.Of($"Did you mean {nearest}?")
                    : Phrases.Of($"The sheets are: {Remarks.Some(_sheetsSeen.Distinct())}.");
                var problem = new InputProblem { Field = $"reading_options.sheets[{i}]", Value = name };
                _problems.Add(problem.Saying($"No workbook has this sheet.", $"{hint}"));
            }
        }
    }

    private void WarnOfUnusedLetters()
    {
        if (_context.Map.UnusedPlaces.ToList() is [_, ..] keys)
        {
            _dossier.ReadingNotes.Add(Findings
                .Warning(Topic.Data, "COLUMN_KEYS_UNUSED", Remarks.Clause,
                    $"These keys of reading_options.columns name no column: {Remarks.Some(keys)}.")
                .Remedied($"Put the name of the file or the sheet before the letter, as in log.csv!B."));
        }
    }

    private void WarnOfOtherDates()
    {
        if (_context.AssessedDays is not { } assessed)
        {
            return;
        }

        foreach (var parameter in _dossier.Readings.GroupBy(series => series.Parameter))
        {
            var spans = parameter.SelectMany(series => series.Runs).Select(Runs.DaysOf);
            if (!spans.Any(assessed.Overlaps))
            {
                var read = spans.Aggregate((a, b) => a.Joined(b));
                _dossier.ReadingNotes.Add(Findings
                    .Warning(Topic.Data, "NO_READING_IN_PERIOD", Remarks.Clause,
                        $"No reading of {parameter.Key} falls in the assessed days, {assessed}. The dates read are from {read.Start:yyyy-MM-dd} to {read.LastDay:yyyy-MM-dd}.")
                    .About(parameter.Key)
                    .Remedied(
                        $"Check the project's period, and how the dates are written: their years, and the order of day and month."));
            }
        }
    }
}
