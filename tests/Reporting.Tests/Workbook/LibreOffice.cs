using System.Diagnostics;

namespace Cdm.Reporting.Tests.Workbook;

/// <summary>Has LibreOffice calculate workbooks from nothing. It is slow to start, so it takes them all in one run.</summary>
internal static class LibreOffice
{
    public static string? Program { get; } = Programs.Find("soffice", "libreoffice", "soffice.exe");

    public static Dictionary<string, Spreadsheet> Recalculate(Dictionary<string, Spreadsheet> books)
    {
        using var folder = new ScratchFolder();
        foreach (var (name, book) in books)
        {
            var path = folder.PathOf($"{name}.xlsx");
            book.SaveStripped(path);
            Assert.DoesNotContain(new Spreadsheet(File.ReadAllBytes(path)).Cells.Values, cell =>
                cell is { CellFormula: not null, CellValue: not null });
        }

        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(folder.PathOf("profile")).AbsoluteUri}", "--headless", "--convert-to", "xlsx",
            "--outdir", folder.PathOf("out"), .. books.Keys.Select(name => folder.PathOf($"{name}.xlsx")),
        ];
        using var process = Process.Start(
            new ProcessStartInfo(Program!, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("LibreOffice did not finish.");
        }

        return books.Keys.ToDictionary(name => name, name =>
            new Spreadsheet(File.ReadAllBytes(folder.PathOf($"out/{name}.xlsx"))));
    }
}
