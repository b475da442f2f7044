using Cdm.Hosting.Access;
using Grpc.Core;

namespace Cdm.Rules.Service;

[Allow(Roles.Service | Roles.People)]
internal sealed class RulesApi : RulesService.RulesServiceBase
{
    public override Task<Evaluation> Evaluate(EvaluateRequest request, ServerCallContext context)
    {
        if (request.Project is null || request.Project.MethodologyCase == default)
        {
            throw new BadInputException("project", "Expected a project with the facts of a methodology.");
        }

        // In the workflow Calculation has checked the facts already, but this caller may not have been there.
        BadInputException.ThrowIfAny(ProjectCheck.Of(request.Project));
        return Task.FromResult(RuleBook.Evaluate(
            request.Project,
            request.Calculation ?? throw new BadInputException("calculation", "Expected the project's calculation.")));
    }

    public override Task<ConditionCatalogue> ListConditions(ListConditionsRequest request, ServerCallContext context) =>
        Task.FromResult(RuleBook.ConditionsOf(request.Methodology, request.Edition));

    public override Task<ScreeningResult> ScreenSite(ScreenSiteRequest request, ServerCallContext context) =>
        Task.FromResult(
            RuleBook.Screen(request.Site ?? throw new BadInputException("site", "Expected a description of the site.")));
}
