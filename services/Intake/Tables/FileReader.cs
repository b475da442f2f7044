using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>Reads the tables of one file. Its content tells its format, not its name.</summary>
/// <param name="allowance">How many cells the project may still have.</param>
internal sealed class FileReader(UserFile file, ReadingContext project, long allowance)
{
    private readonly ReadingOptions _options = project.Options;

    /// <summary>One for a text file, and one for each sheet that is not empty.</summary>
    public List<Table> Tables { get; } = [];

    public List<string> SheetNames { get; } = [];

    /// <exception cref="BadInputException">The file cannot be read to its end, or holds no readings.</exception>
    public void Read()
    {
        if (Workbook.Is(file))
        {
            ReadWorkbook();
        }
        else
        {
            ReadText();
        }

        if (Tables.Exists(table => table.Rows > 0 || table.Remarks.Problems.Count > 0))
        {
            return;
        }

        if (Tables.Exists(table => table.Layout is not null))
        {
            throw file.Refuse($"The table has a header, but no rows of readings.");
        }

        // The sheet that comes nearest to a table is the one to explain.
        var nearest = Tables.Where(table => table.Lack is not null).MaxBy(table => table.Lack?.Columns.Count)
            ?? throw file.Refuse($"Each sheet of the workbook is hidden, or not among reading_options.sheets.");
        var problem = new InputProblem { File = file.Path, Sheet = nearest.Context.Place.Sheet };
        throw new BadInputException([problem.Saying($"{nearest.Lack?.Cause}")]);
    }

    private Table NewTable(string sheet)
    {
        var names = new TableNames(project.Glossary, project.Map, new TablePlace(file.Name, sheet));
        return new Table(new TableContext(project, names, new Remarks(file, sheet, project.Suggestions)));
    }

    private void Read(Table table, CellGrid grid)
    {
        table.Read(grid, allowance - Tables.Sum(earlier => earlier.Cells));
        Tables.Add(table);
    }

    private void ReadText()
    {
        var encoding = Encodings.Of(file, _options.Encoding, $"Save it as UTF-8, or set reading_options.encoding.");
        var table = NewTable("");
        using var grid = new TextGrid(
            file, encoding, text => table.Context.Names.Read(text).Role is not (Role.Foreign or Role.Flag));
        if (grid.Top(0) is null)
        {
            throw file.Refuse($"The file is empty.");
        }

        Read(table, grid);
        table.Encoding = CodePages.NameOf(encoding) ?? "";
        if (_options.Encoding == TextEncoding.Unspecified && table.Encoding.Length > 0)
        {
            table.Remarks.Inform("ENCODING_DETECTED", $"The text of {table.Remarks.Table} is read as {table.Encoding}.");
        }
    }

    private void ReadWorkbook()
    {
        using var workbook = Workbook.Open(file);
        foreach (var (grid, isHidden) in workbook.Sheets())
        {
            SheetNames.Add(grid.Sheet);
            if (grid.Top(0) is not null)
            {
                ReadSheet(grid, isHidden);
            }
        }

        if (Tables.Count == 0)
        {
            throw file.Refuse($"The workbook is empty.");
        }
    }

    private void ReadSheet(CellGrid grid, bool isHidden)
    {
        var table = NewTable(grid.Sheet);
        var remarks = table.Remarks;
        if (_options.Sheets.Count == 0 ? isHidden : !_options.Sheets.Contains(grid.Sheet, StringComparer.OrdinalIgnoreCase))
        {
            Tables.Add(table);
            remarks.Inform("SHEET_SKIPPED", $"{remarks.Table} is not read: it is hidden, or not among reading_options.sheets.");
            return;
        }

        Read(table, grid);

        // A sheet of dated numbers may hold a meter that the others lack.
        if (table.Lack is (var cause, [_, ..] columns) && columns.Exists(column => column.IsTime))
        {
            remarks.Warn(
                "SHEET_SKIPPED", $"{remarks.Table} is not read: it has no header with a period and a parameter.", $"{cause}");
        }
        else if (table.Lack is not null)
        {
            remarks.Inform("SHEET_SKIPPED", $"{remarks.Table} is not read: it has no header with a period and a parameter.");
        }
    }
}
