using Microsoft.Net.Http.Headers;

namespace Cdm.BackOffice.Actions;

/// <summary>A version's files. Whatever a user sent leaves as bytes to be saved, never as a page of this site.</summary>
internal static class Downloads
{
    private const string Bytes = "application/octet-stream";

    // The report narrows this to the hash of its own style sheet.
    private const string ReportPolicy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";

    public static string EndingOf(ReportFormat format) => format.ToString().ToLowerInvariant();

    public static Task<IResult> ReportAsync(Visit visit) => SendReportAsync(visit, "", (format, language) =>
        visit.Api.Assessments.GetReportAsync(new() { Name = visit.Resource, Format = format, Language = language }));

    public static Task<IResult> VerificationReportAsync(Visit visit) =>
        SendReportAsync(visit, "-verification", (format, language) =>
            visit.Api.Ledger.GetVerificationReportAsync(new() { Name = visit.Resource, Format = format, Language = language }));

    public static async Task<IResult> FileAsync(Visit visit)
    {
        var submission = await visit.Api.Assessments.GetSubmissionAsync(new() { Name = visit.Resource });
        var file = submission.Files.FirstOrDefault(file => file.Sha256 == visit.Route("sha256"))
            ?? throw Refusals.NotFound("The file");
        visit.Http.Response.ContentLength = file.SizeBytes;
        return Results.Stream(body => visit.Api.CopyAsync(visit.Resource, file, body), Bytes, file.Name);
    }

    public static async Task<IResult> AttachmentAsync(Visit visit)
    {
        var review = await visit.Api.Reviews.GetReviewAsync(new() { Name = visit.Resource });
        var found = (
            from request in review.Requests
            from reply in request.Replies
            from file in reply.Attachments
            where file.Sha256 == visit.Route("sha256")
            select new { request.Name, file.Path, file.Sha256 }).FirstOrDefault() ?? throw Refusals.NotFound("The file");
        var content = await visit.Api.Reviews.GetAttachmentAsync(new() { Name = found.Name, Sha256 = found.Sha256 });
        return Results.Bytes(content.Data.Memory, Bytes, found.Path);
    }

    public static async Task<IResult> BundleAsync(Visit visit)
    {
        var bundle = await visit.Api.Ledger.ExportBundleAsync(new() { Name = visit.Resource });
        return Results.Bytes(bundle.Data.Memory, bundle.ContentType, $"{await StemAsync(visit)}.zip");
    }

    private static async Task<IResult> SendReportAsync(
        Visit visit, string suffix, Func<ReportFormat, Language, AsyncUnaryCall<Google.Api.HttpBody>> fetch)
    {
        var format = Enum.GetValues<ReportFormat>().FirstOrDefault(known => EndingOf(known) == visit.Route("format"));
        if (format == default || Catalogue.LanguageOf(visit.Route("language")) is not { } language)
        {
            throw Refusals.NotFound("The report");
        }

        var report = await fetch(format, language);
        var name = $"{await StemAsync(visit)}{suffix}.{Catalogue.Of(language).Tag}.{EndingOf(format)}";
        if (format != ReportFormat.Html)
        {
            return Results.Bytes(report.Data.Memory, report.ContentType, name);
        }

        var headers = visit.Http.Response.Headers;
        headers.ContentSecurityPolicy = ReportPolicy;
        headers.ContentDisposition = new ContentDispositionHeaderValue("inline") { FileName = name }.ToString();
        return Results.Bytes(report.Data.Memory, report.ContentType);
    }

    private static async Task<string> StemAsync(Visit visit)
    {
        var review = await visit.Api.Reviews.GetReviewAsync(new() { Name = visit.Resource });
        return $"{review.ProjectId}-v{review.Version}";
    }
}
