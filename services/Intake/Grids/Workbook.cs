using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using static System.FormattableString;

namespace Cdm.Intake.Grids;

/// <summary>An xlsx or xls file.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly UserFile _file;
    private readonly Dictionary<string, Dictionary<(int Row, int Column), string>> _uncalculated = [];

    public Workbook(UserFile file)
    {
        _file = file;
        if (file.Length > Limits.WorkbookBytes)
        {
            throw file.TooLarge(Limits.WorkbookBytes);
        }

        if (file.StartsWith("PK"u8))
        {
            _uncalculated = Guarded(Inspect);
        }

        // Old workbooks hold their text in code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Reader = Guarded(() => ExcelReaderFactory.CreateReader(file.Rewind(), new ExcelReaderConfiguration { LeaveOpen = true }));
    }

    public IExcelDataReader Reader { get; }

    /// <summary>Each sheet in turn. A sheet cannot be read once the next has been asked for.</summary>
    public IEnumerable<SheetGrid> Sheets()
    {
        if (Reader.ResultsCount > Limits.Sheets)
        {
            throw _file.Refusal(Invariant($"The workbook has more sheets than the limit of {Limits.Sheets:N0}."));
        }

        for (var index = 0; index < Reader.ResultsCount && (index == 0 || Guarded(Reader.NextResult)); index++)
        {
            yield return new SheetGrid(this, index, _uncalculated.GetValueOrDefault(Reader.Name ?? "") ?? []);
        }
    }

    /// <summary>Calls the library, which reports a damaged file by whatever exception the damage happens to cause.</summary>
    public T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw _file.Refusal("The workbook is protected by a password. Save a copy without one.");
        }
        catch (Exception exception) when (exception is not (BadInputException or OutOfMemoryException))
        {
            throw _file.Refusal("Expected a workbook in xlsx or xls format, but the file is damaged or of another kind.");
        }
    }

    public void Dispose() => Reader.Dispose();

    // No entry unpacks to more than the length that it declares, so the declared lengths can be trusted.
    private Dictionary<string, Dictionary<(int Row, int Column), string>> Inspect()
    {
        using var package = new ZipArchive(_file.Rewind(), ZipArchiveMode.Read, leaveOpen: true);
        if (package.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedWorkbookBytes)
        {
            throw _file.Refusal(Invariant(
                $"The workbook unpacks to more than the limit of {Limits.UnpackedWorkbookBytes / Limits.Megabyte:N0} MB."));
        }

        return Uncalculated.In(package);
    }
}
