using Cdm.Assessments.Audit;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Signing;
using Google.Api;
using Grpc.Core;

namespace Cdm.Assessments.Ledger;

[Allow(Roles.People)]
internal sealed class LedgerApi(Database database, Registrar registrar) : LedgerService.LedgerServiceBase
{
    public override Task<ListEntriesResponse> ListEntries(ListEntriesRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => EntryList.PageAsync(session, caller, request));

    public override Task<LedgerEntry> GetEntry(GetEntryRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => Entries.VisibleAsync(session, caller, request.Name));

    [Allow(Roles.Reviewer | Roles.Admin)]
    public override Task<LedgerEntry> CancelUnits(CancelUnitsRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfEntry(request.Name), (file, caller) => Corrections.CancelAsync(file, caller, request));

    [Allow(Roles.Reviewer | Roles.Admin)]
    public override Task<LedgerEntry> ReverseIssuance(ReverseIssuanceRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfEntry(request.Name), (file, caller) => Corrections.ReverseAsync(file, caller, request));

    public override Task<ListEventsResponse> ListEvents(ListEventsRequest request, ServerCallContext context) =>
        Feed.ReadAsync(database, Caller.Of(context), request, context.CancellationToken);

    public override async Task<HttpBody> ExportBundle(ExportBundleRequest request, ServerCallContext context)
    {
        var bundle = await Export.GatherAsync(database, Caller.Of(context), request.Name, context.CancellationToken);
        return context.Download($"{AssessmentRow.IdOf(request.Name)}.zip", "application/zip", bundle.Pack(registrar.Key));
    }

    public override Task<ListCadTrustProjectsResponse> ListCadTrustProjects(
        ListCadTrustProjectsRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => CadTrust.PageAsync(session, caller, request, registrar));

    public override async Task<ListSigningKeysResponse> ListSigningKeys(ListSigningKeysRequest request, ServerCallContext context)
    {
        var used = await database.ReadAsync(
            context, (session, _) => session.QueryAsync<PublicKey>("SELECT x, y FROM signing_keys ORDER BY first_entry DESC"));
        var keys = used.Prepend(registrar.PublicKey).OfType<PublicKey>().Distinct();
        return new ListSigningKeysResponse { Keys = { keys.Select(key => key.ToMessage()) } };
    }
}
