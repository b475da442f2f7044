using Cdm.Reporting.Workings;

namespace Cdm.Reporting;

/// <summary>
/// An assessment as every output reads it, in one language. The outputs agree because they all take their figures here.
/// </summary>
internal sealed partial class Report
{
    private readonly Catalogue _catalogue;

    /// <exception cref="BadInputException">The assessment does not hold together.</exception>
    public Report(Assessment assessment, Language language)
    {
        BadInputException.ThrowIfAny(AssessmentCheck.Of(assessment));
        (Assessment, _catalogue) = (assessment, Catalogue.Of(language));
        Project = assessment.Project ?? new Project();
        Graph = new Graph(assessment.Trace);
    }

    public Assessment Assessment { get; }

    public Project Project { get; }

    public Graph Graph { get; }

    /// <summary>Paper has nothing to click, so what a screen folds away is shown.</summary>
    public bool IsPrinted { get; init; }

    public string LanguageTag => _catalogue.Tag;

    public Equations Equations => field ??= new Equations(Graph, Assessment.Years);

    public Inputs Inputs => field ??= new Inputs(Graph);

    public Symbols Symbols => field ??= new Symbols(Graph);

    public bool IsEstimate => Project.Basis == Basis.Estimate;

    public bool IsEligible => Assessment.Verdict == Verdict.Eligible;

    public string Title =>
        Project.Title.Length > 0 ? Project.Title : Project.Id.Length > 0 ? Project.Id : Words("Unnamed project");

    public string Kind => IsEstimate ? Words("Estimate of emission reductions") : Words("Monitoring report");

    public double? Baseline => Total(year => year.HasBaselineTco2E ? year.BaselineTco2E : null);

    public double? ProjectEmissions => Total(year => year.HasProjectTco2E ? year.ProjectTco2E : null);

    public double? Leakage => Total(year => year.HasLeakageTco2E ? year.LeakageTco2E : null);

    public double? Reduction => Total(year => year.HasReductionTco2E ? year.ReductionTco2E : null);

    /// <summary>The trace's own figure holds only if the project is eligible, so no output issues that one.</summary>
    public int Issuable => Assessment.IssuableTco2E;

    /// <summary>The sources of emissions, each with its part in every year that has it.</summary>
    public IEnumerable<Source> Sources =>
        from year in Assessment.Years
        from term in year.Terms
        group term by (term.Side, term.Symbol) into terms
        orderby terms.Key.Side
        select new Source([.. terms]);

    /// <summary>Whether a finding is a condition or a step of the rules, and not a remark on the data or the equations.</summary>
    public static bool IsJudgement(Finding finding) =>
        finding.Topic is Topic.Applicability or Topic.BaselineScenario or Topic.Additionality or Topic.Programme;

    /// <summary>The sum of some figures, unless one is unknown or there are none.</summary>
    public static double? Total(IEnumerable<double?> figures) =>
        figures.ToList() is [_, ..] all && all.TrueForAll(figure => figure is not null) ? all.Sum() : null;

    private double? Total(Func<CreditingYear, double?> figure) => Total(Assessment.Years.Select(figure));
}

/// <summary>One source of emissions over the whole period.</summary>
internal sealed record Source(List<EmissionTerm> Terms)
{
    /// <summary>The year that speaks for it: one with an input missing, if there is one.</summary>
    public EmissionTerm Term => Terms.Find(term => term.Accounting == Accounting.Missing) ?? Terms[0];

    public double? Tonnes => Report.Total(Terms.Select(term => term.HasTco2E ? term.Tco2E : (double?)null));
}
