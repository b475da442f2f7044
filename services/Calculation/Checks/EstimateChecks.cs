namespace Cdm.Calculation.Checks;

/// <summary>Compares a monitored reduction with the forecast in the design document.</summary>
internal abstract class EstimateCheck(string code, Consequence consequence, string title)
    : Check(code, consequence, new Clause("CDM-MR-FORM", "section E"), title)
{
    public override Topic Topic => Topic.Claim;

    public sealed override IEnumerable<Remark> Examine(Account account)
    {
        var project = account.Sheet.Project;
        if (project is not { Basis: Basis.Monitored, MonitoringPlan: { } plan }
            || account.Reduction.Value is not { } actual
            || TCo2e.ValueOf(plan.RegisteredEstimate) is not (> 0 and var yearly))
        {
            return [];
        }

        var estimate = yearly * account.Years.Sum(year => year.Time.Days / year.Whole.Days);
        var explanation = References.IsGiven(plan.ExcessExplanation) ? plan.ExcessExplanation : null;
        return Compare(actual, estimate, explanation) is { } remark ? [remark] : [];
    }

    protected abstract Remark? Compare(double actual, double estimate, string? explanation);
}

internal sealed class ReductionIsWithinEstimate() : EstimateCheck(
    "WITHIN_ESTIMATE", Consequence.Note, "A monitored reduction is compared with the registered estimate")
{
    protected override Remark? Compare(double actual, double estimate, string? explanation) => actual <= estimate
        ? Say($"The reduction of {actual:N0} t is within the registered estimate of {estimate:N0} t.")
        : null;
}

internal sealed class ExcessIsOnRecord() : EstimateCheck(
    "ABOVE_ESTIMATE_EXPLAINED", Consequence.Note, "The project's reason for a reduction above its estimate is shown")
{
    protected override Remark? Compare(double actual, double estimate, string? explanation) =>
        actual > estimate && explanation is not null
            ? Say($"The reduction of {actual:N0} t is {actual / estimate - 1:P1} above the registered estimate of {estimate:N0} t. The project explains: {explanation}")
            : null;
}

internal sealed class ExcessIsExplained() : EstimateCheck(
    "ABOVE_ESTIMATE", Consequence.Reservation, "A reduction above the registered estimate is explained")
{
    protected override Remark? Compare(double actual, double estimate, string? explanation) =>
        actual > estimate && explanation is null
            ? Say($"The reduction of {actual:N0} t is {actual / estimate - 1:P1} above the registered estimate of {estimate:N0} t.")
                .Remedied($"Explain the excess, in monitoring_plan.excess_explanation.")
                .Staking(_ => actual - estimate)
            : null;
}
