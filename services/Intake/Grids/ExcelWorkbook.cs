using System.Text;
using ExcelDataReader;

namespace Cdm.Intake.Grids;

/// <summary>An xlsx or xls file.</summary>
internal sealed class ExcelWorkbook : Workbook
{
    private readonly Dictionary<string, Dictionary<(int Row, int Column), string>> _uncalculated;

    /// <param name="uncalculated">The formulas that have no saved result, by sheet.</param>
    public ExcelWorkbook(UserFile file, Dictionary<string, Dictionary<(int Row, int Column), string>> uncalculated)
        : base(file)
    {
        _uncalculated = uncalculated;

        // Old workbooks hold their text in code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Reader = ExcelReaderFactory.CreateReader(file.Rewind(), new ExcelReaderConfiguration { LeaveOpen = true });
    }

    public IExcelDataReader Reader { get; }

    public override IEnumerable<(CellGrid Grid, bool IsHidden)> Sheets()
    {
        if (Reader.ResultsCount > Limits.Sheets)
        {
            throw TooManySheets();
        }

        for (var index = 0; index < Reader.ResultsCount && (index == 0 || Guarded(Reader.NextResult)); index++)
        {
            var sheet = new ExcelGrid(this, index, _uncalculated.GetValueOrDefault(Reader.Name ?? "") ?? []);
            yield return (sheet, Reader.VisibleState is not (null or "visible"));
        }
    }

    public override void Dispose() => Reader.Dispose();
}
