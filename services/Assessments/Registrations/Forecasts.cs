namespace Cdm.Assessments.Registrations;

/// <summary>The estimate that a registration fixes, and what a later version may say of it.</summary>
internal static class Forecasts
{
    public const string Path = "monitoring_plan.registered_estimate";

    // A design document gives whole tonnes.
    private const double Rounding = 1;

    /// <summary>The yearly estimate that a project's facts state, if they state one.</summary>
    public static double? StatedIn(Project facts) => Unit.Of("tCO2e").ValueOf(facts.MonitoringPlan?.RegisteredEstimate);

    /// <summary>An estimate gives its own reductions. A monitored period can only state one.</summary>
    public static void Record(Registration registration, Assessment version)
    {
        if (YearlyOf(version) is { } yearly)
        {
            registration.EstimateTco2E = yearly;
        }

        foreach (var year in version.Project.Basis == Basis.Estimate ? KnownYears(version) : [])
        {
            registration.YearlyEstimatesTco2E[year.Number] = year.ReductionTco2E / year.ShareOfYear;
        }
    }

    /// <summary>A monitored period may leave the estimate out, or state that of a mean year or of one of its own years.</summary>
    public static ChangedFact? DifferenceOf(Registration registration, Assessment version)
    {
        var isEstimate = version.Project.Basis == Basis.Estimate;
        if (YearlyOf(version) is not { } stated || (isEstimate && !registration.HasEstimateTco2E))
        {
            return null;
        }

        var ofOwnYears = version.Years.Where(_ => !isEstimate).Select(year => OfYear(registration, year));
        var isAgreed = registration.HasEstimateTco2E
            && ofOwnYears.Append(registration.EstimateTco2E).Any(registered => Math.Abs(registered - stated) <= Rounding);
        return isAgreed ? null : new ChangedFact
        {
            Path = Path,
            Registered = registration.HasEstimateTco2E ? TextOf(registration.EstimateTco2E) : "",
            Stated = TextOf(stated),
            EffectTco2E = 0,
        };
    }

    /// <summary>What was forecast for a version's days.</summary>
    public static double For(Registration registration, Assessment version) =>
        version.Years.Sum(year => OfYear(registration, year) * year.ShareOfYear);

    private static double OfYear(Registration registration, CreditingYear year) =>
        registration.YearlyEstimatesTco2E.GetValueOrDefault(year.Number, registration.EstimateTco2E);

    private static double? YearlyOf(Assessment version) =>
        version.Project.Basis != Basis.Estimate ? StatedIn(version.Project)
        : KnownYears(version) is [_, ..] years ? years.Sum(year => year.ReductionTco2E) / years.Sum(year => year.ShareOfYear)
        : null;

    private static List<CreditingYear> KnownYears(Assessment version) =>
        [.. version.Years.Where(year => year is { HasReductionTco2E: true, ShareOfYear: > 0 })];

    private static string TextOf(double tonnes) => Fact.Write(new Quantity { Value = Math.Round(tonnes), Unit = "tCO2e" });
}
