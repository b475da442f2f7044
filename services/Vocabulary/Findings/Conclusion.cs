namespace Cdm.Vocabulary;

/// <summary>Joins the tonnes and the rules' judgement, in the same way for the command line and for a server.</summary>
public static class Conclusion
{
    /// <summary>Any condition not met rules the project out; otherwise anything missing leaves it undecided.</summary>
    public static Verdict VerdictOf(IEnumerable<Finding> findings)
    {
        var outcomes = findings.Select(finding => finding.Outcome).ToHashSet();
        return outcomes.Contains(Outcome.NotMet) ? Verdict.NotEligible
            : outcomes.Contains(Outcome.EvidenceMissing) ? Verdict.EvidenceMissing
            : Verdict.Eligible;
    }

    /// <summary>The whole period's reduction. Null if it has no years, or one of them lacks an input.</summary>
    public static double? ReductionOf(IReadOnlyCollection<CreditingYear> years) =>
        years.Count > 0 && years.All(year => year.HasReductionTco2E) ? years.Sum(year => year.ReductionTco2E) : null;

    public static Assessment Of(Project project, CalculationResult calculation, Evaluation evaluation)
    {
        var assessment = new Assessment
        {
            State = AssessmentState.Succeeded,
            Verdict = evaluation.Verdict,
            Years = { calculation.Years.Select(year => year.Clone()) },
            Findings = { evaluation.Findings, calculation.Findings },
            Vintages = { calculation.Vintages.Select(vintage => vintage.Clone()) },
            Period = calculation.Period,
            Methodology = calculation.Methodology,
            Edition = calculation.Edition,
            EditionSummary = calculation.EditionSummary,
            EngineVersion = calculation.EngineVersion,
            InputsHash = calculation.InputsHash,
            Project = project,
            Indicators = { calculation.Indicators },
            Balances = { calculation.Balances },
            Parts = { calculation.Parts },
            Claim = calculation.Claim,
            Sensitivities = { calculation.Sensitivities },
            Simulation = calculation.Simulation,
            Carryover = calculation.Carryover,
            Trace = calculation.Trace,
        };

        if (evaluation.Verdict != Verdict.Eligible)
        {
            foreach (var year in assessment.Years)
            {
                year.IssuableTco2E = 0;
            }

            foreach (var vintage in assessment.Vintages)
            {
                vintage.IssuableTco2E = 0;
            }
        }

        assessment.Reservations.Add(Reservations.Among(assessment.Findings, ReductionOf(assessment.Years)));
        assessment.IssuableTco2E = assessment.Years.Sum(year => year.IssuableTco2E);
        return assessment;
    }
}
