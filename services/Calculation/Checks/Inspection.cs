namespace Cdm.Calculation.Checks;

/// <summary>Runs an edition's checks, and turns their remarks into refusals and findings.</summary>
internal static class Inspection
{
    /// <exception cref="BadInputException">A precondition does not hold.</exception>
    public static void BeforeEquations(Edition edition, Year first) => ThrowIfAny(
        edition.AllChecks.OfType<Precondition>().SelectMany(check => check.Examine(first)));

    /// <summary>Notes the findings on the account's worksheet.</summary>
    /// <exception cref="BadInputException">A check refuses the dossier.</exception>
    public static void AfterEquations(Account account)
    {
        var checks = account.Sheet.Edition.AllChecks;
        ThrowIfAny(checks.Where(check => check.Consequence == Consequence.Refused).SelectMany(check => check.Examine(account)));
        foreach (var check in checks.Where(check => check.Consequence != Consequence.Refused))
        {
            foreach (var remark in check.Examine(account))
            {
                account.Sheet.Note(FindingOf(check, remark));
            }
        }
    }

    private static void ThrowIfAny(IEnumerable<Remark> refusals) => BadInputException.ThrowIfAny(
        refusals.Select(remark => new InputProblem { Field = remark.Subject, Message = remark.Message.Say() }).Distinct());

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
