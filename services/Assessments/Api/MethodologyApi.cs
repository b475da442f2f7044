using Cdm.Assessments.Submissions;
using Grpc.Core;

namespace Cdm.Assessments.Api;

[Allow(Roles.People)]
internal sealed class MethodologyApi(MethodologyCache methodologies, RulesService.RulesServiceClient rules)
    : MethodologyService.MethodologyServiceBase
{
    public override async Task<ListMethodologiesResponse> ListMethodologies(
        ListMethodologiesRequest request, ServerCallContext context) =>
        EditionLookup.Answer(request, (await methodologies.GetAsync(context.CancellationToken)).Methodologies);

    public override async Task<ConditionCatalogue> ListConditions(ListConditionsRequest request, ServerCallContext context)
    {
        // Only Calculation knows which edition applies to a project that names none.
        var known = await methodologies.GetAsync(context.CancellationToken);
        if (EditionLookup.Find(known.Methodologies, request.Methodology, request.Edition) is { } methodology)
        {
            request.Edition = EditionLookup.SummaryOf(methodology)?.Version ?? "";
        }

        return await rules.ListConditionsAsync(request, context.Onward());
    }

    public override async Task<ScreeningResult> ScreenSite(ScreenSiteRequest request, ServerCallContext context) =>
        await rules.ScreenSiteAsync(request, context.Onward());
}
