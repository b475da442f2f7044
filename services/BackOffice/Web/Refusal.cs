using Google.Rpc;

namespace Cdm.BackOffice.Web;

/// <summary>Why something could not be done, as a page shows it.</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Reasons">What stood in the way, each with a stable code.</param>
/// <param name="Problems">What is wrong with the input, and where.</param>
internal sealed record Refusal(int Status, IReadOnlyList<Obstacle> Reasons, IReadOnlyList<InputProblem> Problems)
{
    public static Refusal Of(int status, string code) => new(status, [new Obstacle { Code = code }], []);

    public static Refusal Of(RpcException refused) => refused.StatusCode switch
    {
        StatusCode.InvalidArgument => Of(StatusCodes.Status400BadRequest, refused),
        StatusCode.PermissionDenied or StatusCode.Unauthenticated => Of(StatusCodes.Status403Forbidden, refused),
        StatusCode.FailedPrecondition or StatusCode.Aborted or StatusCode.AlreadyExists =>
            Of(StatusCodes.Status409Conflict, refused),
        StatusCode.NotFound => Of(StatusCodes.Status404NotFound, "NOT_FOUND"),
        StatusCode.ResourceExhausted => refused.GetRpcStatus()?.GetDetail<ErrorInfo>()?.Reason == "RATE_LIMITED"
            ? Of(StatusCodes.Status429TooManyRequests, "RATE_LIMITED")
            : Of(StatusCodes.Status413PayloadTooLarge, Refusals.TooLarge),

        // The client's own account of these names addresses inside the deployment.
        StatusCode.Unavailable or StatusCode.DeadlineExceeded =>
            Of(StatusCodes.Status503ServiceUnavailable, "SERVICE_UNAVAILABLE"),
        _ => Of(StatusCodes.Status500InternalServerError, "INTERNAL"),
    };

    private static Refusal Of(int status, RpcException refused)
    {
        if (Refusals.ProblemsOf(refused) is [_, ..] problems)
        {
            return new(status, [], problems);
        }

        var details = refused.GetRpcStatus();
        List<Obstacle> reasons = details?.GetDetail<PreconditionFailure>() is { } failure
            ? [.. failure.Violations.Select(violation => new Obstacle { Code = violation.Type, Message = violation.Description })]
            : [new Obstacle { Code = details?.GetDetail<ErrorInfo>()?.Reason ?? "", Message = refused.Status.Detail }];
        return new(status, reasons, []);
    }
}
