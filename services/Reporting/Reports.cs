using System.Text;
using Cdm.Reporting.Charts;
using Cdm.Reporting.Pages;
using Cdm.Reporting.Pages.Verification;
using Cdm.Reporting.Printing;
using Cdm.Reporting.Workbook;

namespace Cdm.Reporting;

/// <summary>The Reporting service's core: a finished assessment to a file. It holds no state and knows no methodology.</summary>
public static class Reports
{
    /// <summary>The policy to serve the page under. It allows the page's own style sheet, and nothing else.</summary>
    public static string ContentSecurityPolicy => Page.Policy;

    /// <exception cref="BadInputException">The assessment does not hold together.</exception>
    /// <exception cref="PrintingException">A PDF was asked for, and this machine cannot print one.</exception>
    public static byte[] Render(Assessment assessment, ReportFormat format, Language language = Language.En) =>
        Render(new RenderReportRequest { Assessment = assessment, Format = format, Language = language });

    /// <summary>The same, with what review has made of the assessment, if the request says.</summary>
    internal static byte[] Render(RenderReportRequest request)
    {
        var report = ReportOf(request);
        return request.Format switch
        {
            ReportFormat.Html or ReportFormat.Unspecified => Encoding.UTF8.GetBytes(Page.Of(report)),
            ReportFormat.Xlsx => Xlsx.Of(new AssessmentWorkbook(report)),
            ReportFormat.Pdf => Browser.Find().Print(Page.Of(report)),
            _ => throw new BadInputException("format", "Expected HTML, XLSX or PDF."),
        };
    }

    /// <summary>The verification report: the opinion, requests, reservations, signers and serial numbers.</summary>
    internal static byte[] RenderVerification(RenderReportRequest request)
    {
        if (request.Verification is null)
        {
            throw new BadInputException("verification", "Expected the record of a review.");
        }

        var page = Page.Of<VerificationReport>(ReportOf(request));
        return request.Format switch
        {
            ReportFormat.Html or ReportFormat.Unspecified => Encoding.UTF8.GetBytes(page),
            ReportFormat.Pdf => Browser.Find().Print(page),
            _ => throw new BadInputException("format", "Expected HTML or PDF."),
        };
    }

    /// <summary>
    /// One chart as an SVG document as wide as its container, or null if the assessment has nothing to draw in it.
    /// </summary>
    /// <exception cref="BadInputException">The assessment does not hold together.</exception>
    public static string? Draw(Assessment assessment, Chart chart, Language language = Language.En)
    {
        var report = new Report(assessment, language);
        var picture = chart switch
        {
            Chart.Waterfall => Bars.Waterfall(report),
            Chart.Months => Months.DrawAll(report),
            Chart.Years => Years.Draw(report),
            Chart.Sensitivities => Bars.Sensitivities(report),
            Chart.Uncertainty => Bars.Uncertainty(report),
            _ => throw new BadInputException("chart", "Expected the name of a chart."),
        };
        return picture?.Write();
    }

    /// <summary>One term as a tree of plain text, from its equation down to its inputs.</summary>
    /// <param name="symbol">The term's symbol, with its qualifier or without, or an input's name.</param>
    /// <param name="year">The number of a crediting year, or null for all.</param>
    /// <param name="depth">The levels of equations to unfold, or null for all.</param>
    /// <exception cref="BadInputException">The assessment does not hold together, or has no such term.</exception>
    public static string Explain(Assessment assessment, string symbol, int? year = null, int? depth = null, Language language = Language.En) =>
        new Workings.Explanation(new Report(assessment, language), Math.Min(depth ?? int.MaxValue, Workings.Explanation.Deepest)).Of(symbol, year);

    /// <summary>The format that a file's ending asks for, or null.</summary>
    public static ReportFormat? FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".html" or ".htm" => ReportFormat.Html,
        ".xlsx" => ReportFormat.Xlsx,
        ".pdf" => ReportFormat.Pdf,
        _ => null,
    };

    public static string MediaTypeOf(ReportFormat format) => format switch
    {
        ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ReportFormat.Pdf => "application/pdf",
        _ => "text/html; charset=utf-8",
    };

    private static Report ReportOf(RenderReportRequest request) =>
        new(request.Assessment ?? throw new BadInputException("assessment", "Expected an assessment."), request.Language)
        {
            IsPrinted = request.Format == ReportFormat.Pdf,
            Verification = request.Verification is { Review: null }
                ? throw new BadInputException("verification.review", "Expected a review.")
                : request.Verification,
        };
}
