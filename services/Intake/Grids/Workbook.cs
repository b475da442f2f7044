using System.IO.Compression;
using ExcelDataReader.Exceptions;

namespace Cdm.Intake.Grids;

/// <summary>An xlsx, xls or ods file.</summary>
internal abstract class Workbook(UserFile file) : IDisposable
{
    protected UserFile File => file;

    public static bool Is(UserFile file) => IsZip(file) || file.StartsWith([0xD0, 0xCF, 0x11, 0xE0]);

    public static Workbook Open(UserFile file)
    {
        if (file.Length > Limits.WorkbookBytes)
        {
            throw file.TooLarge(Limits.WorkbookBytes);
        }

        return Guarded(file, () => IsZip(file) ? OpenZip(file) : new ExcelWorkbook(file, []));
    }

    /// <summary>Each sheet in turn. A sheet cannot be read once the next has been asked for.</summary>
    public abstract IEnumerable<(CellGrid Grid, bool IsHidden)> Sheets();

    /// <summary>Calls a library, which reports a damaged file by whatever exception the damage happens to cause.</summary>
    public T Guarded<T>(Func<T> read) => Guarded(file, read);

    public abstract void Dispose();

    protected BadInputException TooManySheets() =>
        file.Refuse($"The workbook has more sheets than the limit of {Limits.Sheets:N0}.");

    protected BadInputException Locked() => Locked(file);

    private static bool IsZip(UserFile file) => file.StartsWith("PK\x03\x04"u8);

    private static BadInputException Locked(UserFile file) =>
        file.Refuse($"The workbook is protected by a password. Save a copy without one.");

    private static T Guarded<T>(UserFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw Locked(file);
        }
        catch (Exception exception) when (exception is not (BadInputException or OutOfMemoryException))
        {
            throw file.Refuse($"Expected a workbook in xlsx, xls or ods format, but the file is damaged or of another kind.");
        }
    }

    // No entry unpacks to more than the length that it declares, so the declared lengths can be trusted.
    private static Workbook OpenZip(UserFile file)
    {
        var package = new ZipArchive(file.Rewind(), ZipArchiveMode.Read, leaveOpen: true);
        if (package.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedWorkbookBytes)
        {
            throw file.Refuse(
                $"The workbook unpacks to more than the limit of {Limits.UnpackedWorkbookBytes / Limits.Megabyte:N0} MB.");
        }

        if (package.GetEntry("encrypted-package") is not null)
        {
            throw Locked(file);
        }

        if (OdsWorkbook.Is(package))
        {
            return new OdsWorkbook(file, package);
        }

        using (package)
        {
            return new ExcelWorkbook(file, Uncalculated.In(package));
        }
    }
}
