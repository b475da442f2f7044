using Cdm.Reporting.Workings;

namespace Cdm.Reporting;

/// <summary>
/// An assessment as every output reads it, in one language. The outputs agree because they all take their figures here.
/// </summary>
internal sealed partial class Report
{
    /// <exception cref="BadInputException">The assessment does not hold together.</exception>
    public Report(Assessment assessment, Language language)
    {
        BadInputException.ThrowIfAny(AssessmentCheck.Of(assessment));
        Assessment = assessment;
        Catalogue = Catalogue.Of(language);
        Totals = Tonnages.Of(assessment);
        Project = assessment.Project ?? new Project();
        Graph = new Graph(assessment.Trace);
    }

    public Assessment Assessment { get; }

    public Catalogue Catalogue { get; }

    public Tonnages Totals { get; }

    public Project Project { get; }

    public Graph Graph { get; }

    /// <summary>Paper has nothing to click, so what a screen folds away is shown.</summary>
    public bool IsPrinted { get; init; }

    /// <summary>What review has made of the assessment, if a server has said.</summary>
    public VerificationRecord? Verification { get; init; }

    public ReviewState ReviewState => Verification?.Review.State ?? ReviewState.Unspecified;

    public string LanguageTag => Catalogue.Tag;

    public Equations Equations => field ??= new Equations(Graph, Assessment.Years);

    public Inputs Inputs => field ??= new Inputs(Graph);

    public FormulaWriter Writer => field ??= new FormulaWriter(Graph);

    public bool IsEstimate => Project.Basis == Basis.Estimate;

    public bool IsEligible => Assessment.Verdict == Verdict.Eligible;

    /// <summary>More bars the credits than the summary lists.</summary>
    public bool HasManyObstacles => Assessment.Obstacles().Count > FindingLists.ShownFirst;

    public string Title =>
        Project.Title.Length > 0 ? Project.Title : Project.Id.Length > 0 ? Project.Id : Words("Unnamed project");

    public string Kind => IsEstimate ? Words("Estimate of emission reductions") : Words("Monitoring report");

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

    /// <summary>The link to a node's equation or to its entry among the inputs, if the page has one.</summary>
    public Link? LinkTo(int node) =>
        (Equations.Of(node)?.Anchor ?? Inputs.AnchorOf(node)) is { } anchor ? new Link($"#{anchor}", TitleOf(node)) : null;
}

/// <summary>One source of emissions over the whole period.</summary>
internal sealed record Source(List<EmissionTerm> Terms)
{
    /// <summary>The year that speaks for it: one with an input missing, if there is one.</summary>
    public EmissionTerm Term => Terms.Find(term => term.Accounting == Accounting.Missing) ?? Terms[0];

    public double? Tonnes => Tonnages.Sum(Terms.Select(term => term.HasTco2E ? term.Tco2E : (double?)null));
}
