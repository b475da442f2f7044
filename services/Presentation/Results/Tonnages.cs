namespace Cdm.Presentation.Results;

/// <summary>The tonnes of a year or of a whole assessment. An unknown figure is null, where protobuf would give 0.</summary>
public sealed record Tonnages(double? Baseline, double? Project, double? Leakage, double? Reduction, double? Issuable)
{
    public static Tonnages Of(CreditingYear year) => new(
        year.HasBaselineTco2E ? year.BaselineTco2E : null,
        year.HasProjectTco2E ? year.ProjectTco2E : null,
        year.HasLeakageTco2E ? year.LeakageTco2E : null,
        year.HasReductionTco2E ? year.ReductionTco2E : null,
        year.HasIssuableTco2E ? year.IssuableTco2E : null);

    /// <summary>The totals of all the years.</summary>
    public static Tonnages Of(Assessment assessment) =>
        Of(assessment.Years) with { Issuable = assessment.HasIssuableTco2E ? assessment.IssuableTco2E : null };

    /// <summary>The emissions of some years, added up.</summary>
    public static Tonnages Of(IEnumerable<CreditingYear> years)
    {
        var each = years.Select(Of).ToList();
        return new(
            Sum(each.Select(year => year.Baseline)),
            Sum(each.Select(year => year.Project)),
            Sum(each.Select(year => year.Leakage)),
            Sum(each.Select(year => year.Reduction)),
            Issuable: null);
    }

    /// <summary>The sum of some figures, or null if one is unknown or there are none.</summary>
    public static double? Sum(IEnumerable<double?> figures)
    {
        var all = figures.ToList();
        return all.Count == 0 || all.Contains(null) ? null : all.Sum();
    }

    /// <summary>The yearly average. Its issuable tonnes are rounded down.</summary>
    public Tonnages AveragedOver(double years) => new(
        Baseline / years,
        Project / years,
        Leakage / years,
        Reduction / years,
        Issuable is { } issuable ? Math.Floor(issuable / years) : null);
}
