using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Adds the tables of a project's readings files to its dossier. A file's content tells its format, not its name.
/// </summary>
internal sealed class ReadingsReader
{
    private readonly Dossier _dossier;
    private readonly Methodology _methodology;
    private readonly ReadingOptions _options;
    private readonly Glossary _glossary;
    private readonly List<InputProblem> _problems;
    private readonly List<string> _sheetsSeen = [];
    private long _cells;

    public ReadingsReader(Dossier dossier, Methodology methodology, List<InputProblem> problems)
    {
        (_dossier, _methodology, _problems) = (dossier, methodology, problems);
        _options = dossier.Project.ReadingOptions ?? new ReadingOptions();
        _glossary = new Glossary(dossier.Project, methodology);
        problems.AddRange(_glossary.Problems);
        if (_options.UtcOffset.Length > 0 && TimeOfDay.OffsetOf(_options.UtcOffset) is null)
        {
            problems.Add(new InputProblem
            {
                Field = "reading_options.utc_offset",
                Value = _options.UtcOffset,
                Message = "Expected an offset such as +08:00.",
            });
        }
    }

    /// <exception cref="BadInputException">The file cannot be read to its end.</exception>
    public void Read(UserFile file)
    {
        var isWorkbook = file.StartsWith("PK\x03\x04"u8) || file.StartsWith([0xD0, 0xCF, 0x11, 0xE0]);
        var tables = isWorkbook ? ReadWorkbook(file) : [ReadText(file)];
        foreach (var table in tables)
        {
            _dossier.Readings.Add(table.Series);
            _dossier.ReadingNotes.Add(table.Remarks.Notes);
            _problems.AddRange(table.Remarks.Problems.OrderBy(problem => problem.Line).ThenBy(problem => problem.Cell.Length)
                .ThenBy(problem => problem.Cell, StringComparer.Ordinal));
        }

        if (!tables.Exists(table => table.Rows > 0 || table.Remarks.Problems.Count > 0))
        {
            throw file.Refusal(tables.Exists(table => table.HasHeader)
                ? "The table has a header, but no rows of readings."
                : $"Expected a header row with a period column and one or more of: {string.Join(", ", _glossary.Names)}. "
                    + "To read a log by its own headers, list them under reading_options.columns.");
        }
    }

    /// <summary>Refuses the sheets that the project names and no workbook has.</summary>
    public void Conclude()
    {
        foreach (var (i, name) in _options.Sheets.Index()
            .Where(sheet => _sheetsSeen.Count > 0 && !_sheetsSeen.Contains(sheet.Item, StringComparer.OrdinalIgnoreCase)))
        {
            _problems.Add(new InputProblem
            {
                Field = $"reading_options.sheets[{i}]",
                Value = name,
                Message = $"No workbook has this sheet. {Spelling.Suggest(name, _sheetsSeen)}",
            });
        }
    }

    private Table ReadText(UserFile file)
    {
        var encoding = Encodings.Of(file, _options.Encoding, "Save it as UTF-8, or set reading_options.encoding.");
        using var grid = new TextGrid(file, encoding, text => _glossary.Read(text).Role != Role.Foreign);
        if (IsEmpty(grid))
        {
            throw file.Refusal("The file is empty.");
        }

        var table = Read(file, grid);
        if (_options.Encoding == TextEncoding.Unspecified && CodePages.NameOf(encoding) is { } name)
        {
            table.Remarks.Inform("ENCODING_DETECTED", $"The text of {table.Remarks.Table} is read as {name}.");
        }

        return table;
    }

    private List<Table> ReadWorkbook(UserFile file)
    {
        List<Table> tables = [];
        using var workbook = new Workbook(file);
        foreach (var sheet in workbook.Sheets())
        {
            _sheetsSeen.Add(sheet.Sheet);
            var isNamed = _options.Sheets.Contains(sheet.Sheet, StringComparer.OrdinalIgnoreCase);
            if (IsEmpty(sheet))
            {
                continue;
            }

            var table = isNamed || (_options.Sheets.Count == 0 && !sheet.IsHidden) ? Read(file, sheet) : null;
            tables.Add(table ?? new Table(file, sheet, _methodology));
            var remarks = tables[^1].Remarks;
            if (table is null)
            {
                remarks.Inform(
                    "SHEET_SKIPPED", $"{remarks.Table} is not read: it is hidden, or not among reading_options.sheets.");
            }
            else if (!table.HasHeader)
            {
                remarks.Inform("SHEET_SKIPPED", $"{remarks.Table} is not read: it has no header with a period and a parameter.");
            }
        }

        return tables.Count > 0 ? tables : throw file.Refusal("The workbook is empty.");
    }

    private static bool IsEmpty(CellGrid grid)
    {
        while (grid.Next())
        {
            if (!grid.IsRowEmpty)
            {
                grid.Hold();
                return false;
            }
        }

        return true;
    }

    private Table Read(UserFile file, CellGrid grid)
    {
        var table = new Table(file, grid, _methodology);
        table.Read(_glossary, _options, Limits.Cells - _cells);
        _cells += table.Cells;
        return table;
    }
}
