using Cdm.Rules.Applicability;

namespace Cdm.Rules;

/// <summary>The Rules service's core: facts and indicators to findings. It holds no state, and is safe on any thread.</summary>
public static class RuleBook
{
    private static readonly Lazy<Network> OnCombinations = new(() => new Network([new MethodologiesAreKeptApart()]));

    /// <summary>One finding for each condition, and the verdict, which also heeds what the calculation lacks.</summary>
    /// <exception cref="BadInputException">The calculation is of an edition that has no conditions here.</exception>
    public static Evaluation Evaluate(Project project, CalculationResult calculation)
    {
        var findings = calculation.Parts.Count == 0 ? Judge(project, calculation) : JudgeEachPart(project, calculation);
        return new Evaluation { Verdict = Conclusion.VerdictOf(findings.Concat(calculation.Findings)), Findings = { findings } };
    }

    /// <summary>The conditions and steps of a methodology, such as <c>ams-iii-h</c>, read from the rules themselves.</summary>
    /// <exception cref="BadInputException">There is no such methodology.</exception>
    public static ConditionCatalogue ConditionsOf(string methodologyId) => ConditionsOf(methodologyId, "");

    /// <summary>The conditions and steps of one edition, such as <c>19.0</c>, or of the first if it is empty.</summary>
    /// <exception cref="BadInputException">There is no such methodology or edition.</exception>
    public static ConditionCatalogue ConditionsOf(string methodologyId, string edition)
    {
        var methodology = Enum.GetValues<Project.MethodologyOneofCase>()
            .FirstOrDefault(one => MethodologyId.Of(one) == methodologyId);
        if (methodology == default)
        {
            throw new BadInputException("methodology", $"Expected one of: {string.Join(", ", MethodologyId.All)}.");
        }

        var conditions = MethodologyRules.Of(methodology, edition).Conditions;
        var summaries = conditions.Select(condition => new ConditionSummary
        {
            Code = condition.Code,
            Title = condition.Title,
            Clause = condition.Clause,
            Topic = condition.Topic,
            BuildsOn = { conditions.Where(step => condition.Matches.Contains(step.Concludes)).Select(step => step.Code) },
        });
        return new ConditionCatalogue { Methodology = methodologyId, Conditions = { summaries } };
    }

    /// <summary>Says for each methodology whether a site fits it, why not, or which facts would settle it.</summary>
    /// <exception cref="BadInputException">A quantity or an option is impossible.</exception>
    public static ScreeningResult Screen(SiteDescription site) => Finder.Screening.Of(site);

    /// <summary>
    /// Compiles a methodology's rules ahead of their first use, such as on a second thread while readings load.
    /// </summary>
    public static void Prepare(Project.MethodologyOneofCase methodology)
    {
        var rules = MethodologyRules.Of(methodology);
        rules.Network.Run(rules.FactsOf(new Project(), new CalculationResult()));
    }

    private static List<Finding> Judge(Project project, CalculationResult calculation)
    {
        // A result of release 1.0.0 names no version, and is of the methodology's first edition.
        var rules = MethodologyRules.Of(project.MethodologyCase, calculation.EditionSummary?.Version ?? "");
        return rules.Network.Run(rules.FactsOf(project, calculation)).ConvertAll(ruling => ruling.Finding);
    }

    // Each methodology's conditions see its own indicators, beside the tonnes of the whole. What all find alike is told once.
    private static List<Finding> JudgeEachPart(Project project, CalculationResult whole)
    {
        var findings = OnCombinations.Value.Run([new CombinedProject(Fact.Of(project))]).ConvertAll(ruling => ruling.Finding);
        foreach (var (facts, part) in Combination.PartsOf(project).Zip(whole.Parts))
        {
            findings.AddRange(Judge(facts, new CalculationResult
            {
                Methodology = part.Methodology,
                Edition = part.EditionSummary.Name,
                EditionSummary = part.EditionSummary,
                Indicators = { part.Indicators },
                Period = whole.Period,
                Years = { whole.Years },
                SmallScale = whole.SmallScale,
                Parts = { whole.Parts },
            }));
        }

        return [.. findings.Distinct().OrderBy(finding => finding.Topic)];
    }
}
