namespace Cdm.Assessments.Reviews;

/// <summary>How much a deployment's operator asks of a review.</summary>
internal sealed class ReviewPolicy(Settings settings)
{
    private const string Setting = "CDM_REVIEW";

    /// <summary>Every reservation must be accepted, whether or not the caller asks for that.</summary>
    public bool IsStrict { get; } = settings.Text(Setting)?.Trim().ToLowerInvariant() switch
    {
        null or "standard" => false,
        "strict" => true,
        _ => throw Settings.Bad(Setting, "Expected strict or standard."),
    };
}
