using System.IO.Compression;
using System.Xml.Linq;
using static Cdm.Benchmarks.Processes;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary><c>cdm assess</c>, beside LibreOffice recalculating our workbook for the same project.</summary>
internal static class BesideSpreadsheet
{
    private const int Projects = 2000, FurtherFiles = 30;

    public static async Task RunAsync()
    {
        using var scratch = new ScratchFolder();
        var project = Repository.Example("starch-digester");
        var portfolio = Workloads.Portfolio(scratch.PathOf("portfolio"), Projects);
        var workbooks = Enumerable.Range(0, 1 + FurtherFiles).Select(i => scratch.PathOf($"{i}.xlsx")).ToArray();
        await CdmAsync("assess", project, "--report", workbooks[0]);
        DropCachedValues(workbooks[0]);
        Array.ForEach(workbooks[1..], copy => File.Copy(workbooks[0], copy));

        // LibreOffice's very first start makes its profile, which a user pays for only once.
        await RecalculateAsync(workbooks[..1]);
        var cold = await MediansAsync(7, () => CdmAsync("assess", project), () => RecalculateAsync(workbooks[..1]));
        Report(
            $"cold start: ours {cold[0]:0.000} s, LibreOffice {cold[1]:0.000} s: {cold[1] / cold[0]:0.0} times faster (target: 3)");

        var many = await MediansAsync(3, () => CdmAsync("assess", portfolio), () => RecalculateAsync(workbooks));
        var ours = many[0] / Projects;
        var theirs = (many[1] - cold[1]) / FurtherFiles;
        Report(
            $"portfolio: ours {ours * 1000:0.00} ms a project, LibreOffice {theirs * 1000:0} ms a further file: {theirs / ours:0} times faster (target: 100)");

        Task RecalculateAsync(string[] files) => Processes.RunAsync("soffice",
        [
            $"-env:UserInstallation={new Uri(scratch.PathOf("profile"))}", "--headless", "--convert-to", "csv",
            "--outdir", scratch.Root, .. files,
        ]);
    }

    // LibreOffice trusts a formula's stored result, and recalculates only what has none.
    private static void DropCachedValues(string workbook)
    {
        using var zip = ZipFile.Open(workbook, ZipArchiveMode.Update);
        foreach (var entry in zip.Entries.Where(entry => entry.FullName.Contains("worksheets/sheet")))
        {
            using var stream = entry.Open();
            var sheet = XDocument.Load(stream);
            sheet.Descendants().Where(cell => cell.Name.LocalName == "f")
                .SelectMany(formula => formula.ElementsAfterSelf()).Remove();
            stream.SetLength(0);
            sheet.Save(stream, SaveOptions.DisableFormatting);
        }
    }
}
