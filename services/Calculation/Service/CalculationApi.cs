using Cdm.Hosting.Access;
using Grpc.Core;

namespace Cdm.Calculation.Service;

[Allow(Roles.Service | Roles.People)]
internal sealed class CalculationApi : CalculationService.CalculationServiceBase
{
    private static readonly Lazy<List<Methodology>> EveryEdition = new(() => [.. Calculator.EveryEdition]);

    public override Task<CalculationResult> Calculate(CalculateRequest request, ServerCallContext context) =>
        Task.FromResult(Calculator.Calculate(
            request.Dossier?.Project is null
                ? throw new BadInputException("dossier.project", "Expected the project's facts.")
                : request.Dossier,
            request.Options));

    public override Task<Comparison> Compare(CompareRequest request, ServerCallContext context) =>
        Task.FromResult(Calculator.Compare(
            request.Before ?? throw new BadInputException("before", "Expected an assessment."),
            request.After ?? throw new BadInputException("after", "Expected an assessment.")));

    public override Task<ListMethodologiesResponse> ListMethodologies(
        ListMethodologiesRequest request, ServerCallContext context) =>
        Task.FromResult(EditionLookup.Answer(request, EveryEdition.Value));
}
