using Cdm.Assessments.Audit;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Sites;
using Google.Api;
using Grpc.Core;
using Microsoft.AspNetCore.Authorization;

namespace Cdm.Assessments.Ledger;

[Allow(Roles.People)]
internal sealed class LedgerApi(Database database, Registrar registrar, Groundwork groundwork, VerificationReports reports)
    : LedgerService.LedgerServiceBase
{
    public override Task<ListEntriesResponse> ListEntries(ListEntriesRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => EntryList.PageAsync(session, caller, request));

    public override async Task<LedgerEntry> GetEntry(GetEntryRequest request, ServerCallContext context)
    {
        var entry = await database.ReadAsync(context, (session, caller) => Entries.VisibleAsync(session, caller, request.Name));
        return await CorrectionStatements.WithStatementAsync(database, entry, registrar, context.CancellationToken);
    }

    public override Task<IssuedUnit> GetUnit(GetUnitRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => IssuedUnits.VisibleAsync(session, caller, request.Name));

    // A submitter could otherwise try coordinates and readings, to learn what others have been credited for.
    [Allow(Roles.Verifier | Roles.Reviewer | Roles.Admin)]
    public override async Task<ListSimilarSitesResponse> ListSimilarSites(
        ListSimilarSitesRequest request, ServerCallContext context)
    {
        var caller = Caller.Of(context);
        var row = await database.ReadAsync(
            context, (session, _) => StoredAssessments.VisibleAsync(session, caller, request.Name));
        if (!caller.Is(Roles.Admin))
        {
            caller.MustVerify(new RegisteredProject { Organisation = row.Organisation, VerifyingOrganisation = row.Verifier });
        }

        await groundwork.LayAsync(caller, request.Name, context.CancellationToken);
        return await database.ReadAsync(context, (session, _) => SameSite.ShowAsync(session, caller, request.Name));
    }

    public override Task<HttpBody> GetVerificationReport(GetVerificationReportRequest request, ServerCallContext context) =>
        reports.WriteAsync(request, context);

    [Allow(Roles.Reviewer | Roles.Admin)]
    public override Task<LedgerEntry> CancelUnits(CancelUnitsRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context,
            ProjectKey.OfEntry(request.Name),
            (file, caller) => Corrections.CancelAsync(file, caller, request, registrar));

    [Allow(Roles.Reviewer | Roles.Admin)]
    public override Task<LedgerEntry> ReverseIssuance(ReverseIssuanceRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context,
            ProjectKey.OfEntry(request.Name),
            (file, caller) => Corrections.ReverseAsync(file, caller, request, registrar));

    public override Task<ListEventsResponse> ListEvents(ListEventsRequest request, ServerCallContext context) =>
        Feed.ReadAsync(database, Caller.Of(context), request, context.CancellationToken);

    public override async Task<HttpBody> ExportBundle(ExportBundleRequest request, ServerCallContext context)
    {
        var bundle = await Export.GatherAsync(database, Caller.Of(context), request.Name, registrar, context.CancellationToken);
        return context.Download($"{AssessmentRow.IdOf(request.Name)}.zip", "application/zip", bundle.Pack(registrar.Key));
    }

    public override Task<ListCadTrustProjectsResponse> ListCadTrustProjects(
        ListCadTrustProjectsRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => CadTrust.PageAsync(session, caller, request, registrar));

    [AllowAnonymous]
    public override async Task<ListSigningKeysResponse> ListSigningKeys(ListSigningKeysRequest request, ServerCallContext context)
    {
        var keys = await database.ReadAsync(registrar.PublicKeysAsync, context.CancellationToken);
        return new ListSigningKeysResponse { Keys = { keys.Select(key => key.ToMessage()) } };
    }
}
