using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Google.Api;
using Grpc.Core;
using static Cdm.Assessments.Choices;

namespace Cdm.Assessments.Ledger;

/// <summary>Gathers what review has made of a version, for Reporting to write. The report is never stored.</summary>
internal sealed class VerificationReports(
    Database database, Registrar registrar, ReportingService.ReportingServiceClient reporting)
{
    public async Task<HttpBody> WriteAsync(GetVerificationReportRequest asked, ServerCallContext call)
    {
        var request = await database.ReadAsync(call, async (session, caller) =>
        {
            var row = await StoredAssessments.VisibleAsync(session, caller, asked.Name);
            return new RenderReportRequest
            {
                Format = Known(asked.Format, "format"),
                Language = Known(asked.Language, "language"),
                Assessment = await StoredAssessments.ConclusionAsync(session, row.Succeeded(), withTrace: true),
                Verification = await RecordAsync(session, caller, asked.Name),
            };
        });
        return await reporting.RenderVerificationReportAsync(new() { Report = request }, call.Onward());
    }

    /// <summary>Null until a reviewer has decided.</summary>
    public async Task<VerificationRecord?> OfDecidedAsync(Session session, Caller caller, AssessmentRow row) =>
        (await StoredVersions.GetAsync(session, row.Name)).Decision is null ? null : await RecordAsync(session, caller, row.Name);

    private async Task<VerificationRecord> RecordAsync(Session session, Caller caller, string name)
    {
        var review = await Standings.ShowAsync(session, caller, name);
        return new VerificationRecord
        {
            Registry = registrar.Name,
            Review = review,
            Entries = { await Entries.OfVersionAsync(session, review) },
        };
    }
}
