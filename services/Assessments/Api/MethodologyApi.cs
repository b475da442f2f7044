using Cdm.Assessments.Submissions;
using Grpc.Core;

namespace Cdm.Assessments.Api;

[Allow(Roles.People)]
internal sealed class MethodologyApi(MethodologyCache methodologies, RulesService.RulesServiceClient rules)
    : MethodologyService.MethodologyServiceBase
{
    public override async Task<ListMethodologiesResponse> ListMethodologies(
        ListMethodologiesRequest request, ServerCallContext context) =>
        await methodologies.GetAsync(context.CancellationToken);

    public override async Task<ConditionCatalogue> ListConditions(ListConditionsRequest request, ServerCallContext context) =>
        await rules.ListConditionsAsync(request, context.Onward());

    public override async Task<ScreeningResult> ScreenSite(ScreenSiteRequest request, ServerCallContext context) =>
        await rules.ScreenSiteAsync(request, context.Onward());
}
