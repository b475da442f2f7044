using System.Diagnostics;
using System.Text;
using Cdm.Reporting.Printing;

namespace Cdm.Reporting.Tests.Printing;

public class BrowserTests
{
    [Theory]
    [InlineData(Language.En, "Forecast of issuable tonnes")]
    [InlineData(Language.ZhHant, "預估可核發量")]
    [InlineData(Language.ZhHans, "预计可签发量")]
    public void The_pdf_has_the_figures_a_chinese_name_and_a_users_markup_as_text(Language language, string words)
    {
        var reader = Programs.Find("pdftotext");
        Assert.SkipWhen(reader is null || Programs.Find("chromium", "google-chrome") is null,
            "Chromium or pdftotext is not installed.");
        var assessment = Assessed.Example("pig-yunlin");
        assessment.Project.Title = "雲林养猪場 <script>document.write(6*7)</script>";
        using var folder = new ScratchFolder();

        File.WriteAllBytes(folder.PathOf("report.pdf"), Reports.Render(assessment, ReportFormat.Pdf, language));

        using var process =
            Process.Start(new ProcessStartInfo(reader, [folder.PathOf("report.pdf"), "-"]) { RedirectStandardOutput = true })!;
        var text = process.StandardOutput.ReadToEnd().Normalize(NormalizationForm.FormKC);
        Assert.All(["雲林养猪場", "<script>document.write(6*7)</script>", "7,040.8", words], expected =>
            Assert.Contains(expected, text));
    }

    [Fact]
    public void A_setting_that_names_no_program_is_a_clear_error() =>
        Assert.Contains("CDM_BROWSER is set to 'nowhere'",
            Assert.Throws<PrintingException>(() => Browser.Find("nowhere", "")).Message);

    [Fact]
    public void A_browser_is_found_on_the_path_unless_the_setting_names_another()
    {
        using var folder = new ScratchFolder();
        var (usual, own) = (folder.Write("google-chrome", ""), folder.Write("own-browser", ""));

        Assert.Equal(usual, Browser.Find(null, folder.Root).Program);
        Assert.Equal(own, Browser.Find("own-browser", folder.Root).Program);
    }

    [Theory]
    [InlineData("exec sleep 60", 1, "did not finish printing within 1 seconds")]
    [InlineData("echo 'out of memory' >&2; exit 7", 60, "printed no PDF (exit status 7). out of memory")]
    [InlineData("for a; do case $a in --print-to-pdf=*) echo %PDF-1.4 > \"${a#*=}\";; esac; done", 60,
        "printed no PDF (exit status 0)")]
    public void A_browser_that_hangs_fails_or_prints_half_a_file_is_a_clear_error(string script, int seconds, string message)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The stand-in browser is a shell script.");
            return;
        }

        using var folder = new ScratchFolder();
        var program = folder.Write("browser", $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var browser = new Browser(program) { TimeLimit = TimeSpan.FromSeconds(seconds) };

        Assert.Contains(message, Assert.Throws<PrintingException>(() => browser.Print("<p>Page</p>")).Message);
    }
}
