using Microsoft.Extensions.Logging;

namespace Cdm.Hosting.Bus;

internal static partial class StepLog
{
    [LoggerMessage(LogLevel.Debug, "{Assessment} is past {Step}, so the command was dropped")]
    public static partial void StepWasOver(this ILogger log, string assessment, AssessmentState step);

    [LoggerMessage(LogLevel.Error, "{Assessment} failed while {Step}")]
    public static partial void StepFailed(this ILogger log, Exception fault, string assessment, AssessmentState step);
}
