namespace Cdm.Intake;

/// <summary>What is refused for its size. Each limit is well above what a real project brings.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;

    public const int ProjectFileBytes = 4 * Megabyte;
    public const int Nesting = 32;
    public const int Aliases = 1_000;

    /// <summary>The values in a project file, with each alias counted as all that it stands for.</summary>
    public const int ProjectValues = 200_000;

    public const int Files = 1_000;
    public const long TableBytes = 1_024L * Megabyte;
    public const long WorkbookBytes = 128L * Megabyte;
    public const long UnpackedWorkbookBytes = 512L * Megabyte;

    /// <summary>The cells of the rows that an ods file gives once, with a count of their repeats.</summary>
    public const int RepeatedCells = 5_000_000;

    public const int Sheets = 500;
    public const int Columns = 1_000;
    public const int Rows = 12_000_000;

    /// <summary>Sep's own limit.</summary>
    public const int RowCharacters = 1 << 24;

    /// <summary>The cells of the columns that hold readings, in all the files of one project.</summary>
    public const long Cells = 60_000_000;
}
