namespace Cdm.Calculation.Crediting;

/// <summary>Compares a monitored reduction with the forecast in the design document.</summary>
internal static class RegisteredEstimate
{
    private const string Clause = "CDM-MR-FORM, section E";

    public static Finding? Compare(Account account)
    {
        var project = account.Sheet.Project;
        if (project.Basis != Basis.Monitored || account.Reduction.Value is not { } actual
            || TCo2e.ValueOf(project.MonitoringPlan?.RegisteredEstimate) is not (> 0 and var yearly))
        {
            return null;
        }

        var estimate = yearly * account.Years.Sum(year => year.Time.Days / year.Whole.Days);
        var excess = actual / estimate - 1;
        if (excess <= 0)
        {
            return Findings.Info(Topic.Claim, "WITHIN_ESTIMATE", Clause,
                $"The reduction of {actual:N0} t is within the registered estimate of {estimate:N0} t.");
        }

        if (project.MonitoringPlan?.ExcessExplanation is [_, ..] why)
        {
            return Findings.Info(Topic.Claim, "ABOVE_ESTIMATE_EXPLAINED", Clause,
                $"The reduction of {actual:N0} t is {excess:P1} above the registered estimate of {estimate:N0} t. The project explains: {why}");
        }

        return Findings.Warning(Topic.Claim, "ABOVE_ESTIMATE", Clause,
            $"The reduction of {actual:N0} t is {excess:P1} above the registered estimate of {estimate:N0} t.")
            .Remedied($"Explain the excess, in monitoring_plan.excess_explanation.");
    }
}
