using System.Globalization;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Google.Protobuf.WellKnownTypes;

namespace Cdm.Assessments.Ledger;

/// <summary>Puts a project's entries under the field names of the Climate Action Data Trust, version 1.</summary>
internal static class CadTrust
{
    public static async Task<ListCadTrustProjectsResponse> PageAsync(
        Session session, Caller caller, ListCadTrustProjectsRequest request, Registrar registrar)
    {
        var page = new Paging(
            request.PageSize, request.PageToken, new ListCadTrustProjectsRequest { ProjectId = request.ProjectId });
        var (projects, next) = await ProjectList.PageAsync(session, caller, page, request.ProjectId, onlyInLedger: true);
        var response = new ListCadTrustProjectsResponse { NextPageToken = next };
        foreach (var project in projects)
        {
            var entries = await Entries.OfAsync(session, project);
            List<Approved> issuances = [];
            foreach (var entry in entries.Where(entry => entry.Kind == EntryKind.Issuance))
            {
                var parts = await Parts.ReadAsync(session, AssessmentRow.IdOf(entry.Assessment), Parts.Conclusion);
                var version = await StoredVersions.GetAsync(session, entry.Assessment);
                issuances.Add(new Approved(entry, version.Recommendation, parts.Get<Assessment>(Parts.Conclusion)));
            }

            response.Projects.Add(Of(project.Project, issuances, entries, registrar));
        }

        return response;
    }

    private static CadTrustProject Of(
        RegisteredProject project, List<Approved> issuances, List<LedgerEntry> entries, Registrar registrar)
    {
        var link = registrar.LinkTo(project);
        var latest = issuances[^1].Assessment;
        return new CadTrustProject
        {
            ProjectId = project.ProjectId,
            OriginProjectId = project.ProjectId,
            RegistryOfOrigin = registrar.Name,
            CurrentRegistry = registrar.Name,
            ProjectName = latest.Project.Title.Length > 0 ? latest.Project.Title : project.ProjectId,
            ProjectLink = link,
            ProjectDeveloper = latest.Project.Description is { Developer: [_, ..] developer } ? developer : project.Organisation,
            Sector = "Waste handling and disposal",
            ProjectType = "Methane avoidance",
            CoveredByNdc = "Unknown",
            ProjectStatus = "Registered",
            ProjectStatusDate = DayOf(issuances[0].Entry.Act.Time),
            UnitMetric = "tCO2e",
            Methodology = latest.Edition,
            Issuances = { issuances.Select(issuance => Of(issuance, entries, link)) },
        };
    }

    private static CadTrustIssuance Of(Approved issuance, List<LedgerEntry> entries, string link)
    {
        var entry = issuance.Entry;
        var recommendation = issuance.Recommendation;
        var blocks = Serials.Held(entry, entries).Select(block => (Block: block, Status: "Held"))
            .Concat(Serials.Cancelled(entry, entries).Select(block => (Block: block, Status: "Cancelled")));
        return new CadTrustIssuance
        {
            Id = entry.Name,
            StartDate = Write(Interval.DayOf(entry.Period.Start)),
            EndDate = Write(Interval.DayOf(entry.Period.End)),
            VerificationApproach =
                $"Recalculation from monitoring data under {issuance.Assessment.Edition}, with independent review",
            VerificationReportDate = DayOf(recommendation.Time),
            VerificationBody = recommendation.Organisation,
            Units =
            {
                blocks.OrderBy(units => units.Block.First).Select(units => new CadTrustUnit
                {
                    UnitBlockStart = units.Block.First.ToString(CultureInfo.InvariantCulture),
                    UnitBlockEnd = units.Block.Last.ToString(CultureInfo.InvariantCulture),
                    UnitCount = units.Block.Count,
                    VintageYear = units.Block.Vintage,
                    UnitType = "Reduction - technical",
                    UnitStatus = units.Status,
                    UnitOwner = entry.Organisation,
                    UnitRegistryLink = link,
                    CorrespondingAdjustmentDeclaration = "Unknown",
                    CorrespondingAdjustmentStatus = "Not Started",
                }),
            },
        };
    }

    private static string DayOf(Timestamp time) => Write(time.ToDateTime());

    private static string Write(DateTime day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private sealed record Approved(LedgerEntry Entry, Act Recommendation, Assessment Assessment);
}
