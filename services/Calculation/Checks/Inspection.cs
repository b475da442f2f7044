namespace Cdm.Calculation.Checks;

/// <summary>Runs an edition's checks, and turns their remarks into refusals and findings.</summary>
internal static class Inspection
{
    /// <exception cref="BadInputException">A precondition does not hold.</exception>
    public static void BeforeEquations(Edition edition, Year first)
    {
        List<Remark> refusals = [];
        foreach (var check in edition.AllChecks)
        {
            if (check is Precondition precondition)
            {
                refusals.AddRange(precondition.Examine(first));
            }
        }

        ThrowIfAny(refusals);
    }

    /// <summary>Notes the findings on the account's worksheet.</summary>
    /// <exception cref="BadInputException">A check refuses the dossier.</exception>
    public static void AfterEquations(Account account)
    {
        var checks = account.Sheet.Edition.AllChecks;
        List<Remark> refusals = [];
        foreach (var check in checks)
        {
            if (check.Consequence == Consequence.Refused)
            {
                refusals.AddRange(check.Examine(account));
            }
        }

        ThrowIfAny(refusals);
        foreach (var check in checks)
        {
            if (check.Consequence != Consequence.Refused)
            {
                foreach (var remark in check.Examine(account))
                {
                    account.Sheet.Note(FindingOf(check, remark));
                }
            }
        }
    }

    private static void ThrowIfAny(List<Remark> refusals)
    {
        if (refusals.Count > 0)
        {
            var problems = refusals.Select(remark => new InputProblem { Field = remark.Subject, Message = remark.Message.Say() });
            throw new BadInputException(problems.Distinct());
        }
    }

    private static Finding FindingOf(Check check, Remark remark)
    {
        var consequence = remark.Consequence ?? check.Consequence;
        var clause = (remark.Clause ?? check.Clause).ToString();
        var finding = Findings.Of(SeverityOf(consequence), check.Topic, check.Code, clause, remark.Message);
        finding.Subject = remark.Subject;
        finding.Reservation = consequence == Consequence.Reservation;
        if (consequence == Consequence.Withheld)
        {
            finding.Outcome = Outcome.EvidenceMissing;
        }

        return remark.Remedy is null ? finding : finding.Remedied(remark.Remedy);
    }

    private static Severity SeverityOf(Consequence consequence) => consequence switch
    {
        Consequence.Withheld => Severity.Error,
        Consequence.Note => Severity.Info,
        _ => Severity.Warning,
    };
}
