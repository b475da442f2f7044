namespace Cdm.Calculation.Checks;

/// <summary>Runs an edition's checks, weighs their remarks, and turns them into refusals and findings.</summary>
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

        BadInputException.ThrowIfAny(ProblemsOf(refusals));
    }

    /// <summary>Notes the findings of each methodology's checks, and of those that every methodology has.</summary>
    /// <exception cref="BadInputException">A check refuses the dossier.</exception>
    public static void AfterEquations(Account account)
    {
        var views = account.Sheets.Select(account.SeenBy).ToList();
        foreach (var view in views)
        {
            BadInputException.ThrowIfAny(RefusalsOf(view).Select(problem => Combination.Placed(problem, view.Sheet.Number)));
        }

        if (account.IsComplete)
        {
            account.Pass.Data.Logbook.Read(Edition.ClaimedReduction);
        }

        // The general checks come last, since they ask which columns any equation or check has read.
        views.ForEach(view => Run(view.Sheet.Edition.OwnChecks, view));
        views.ForEach(view => Run(GeneralChecks.All, view));
    }

    private static IEnumerable<InputProblem> RefusalsOf(Account account)
    {
        List<Remark> refusals = [];
        foreach (var check in account.Sheet.Edition.AllChecks)
        {
            if (check.Consequence == Consequence.Refused)
            {
                refusals.AddRange(check.Examine(account));
            }
        }

        return refusals.Count == 0 && account.IsComplete ? account.Sheet.Inputs.Unheeded() : ProblemsOf(refusals);
    }

    private static void Run(IReadOnlyList<Check> checks, Account account)
    {
        foreach (var check in checks.Where(check => check.Consequence != Consequence.Refused))
        {
            foreach (var remark in check.Examine(account))
            {
                if (Weigh(check, remark, account.Stakes) is { } finding)
                {
                    account.Pass.Note(finding);
                }
            }
        }
    }

    private static IEnumerable<InputProblem> ProblemsOf(List<Remark> refusals) =>
        refusals.Select(remark => new InputProblem { Field = remark.Subject, Message = remark.Message.Say() }).Distinct();

    private static Finding? Weigh(Check check, Remark remark, Stakes stakes)
    {
        var consequence = remark.Consequence ?? check.Consequence;
        var stake = remark.Stake?.Invoke(stakes);
        if (stake < Stakes.Negligible)
        {
            // What only costs the project credits is no reason to hold any back.
            var isWeighty = consequence is Consequence.Withheld or Consequence.Reservation;
            return remark.NeedsStake ? null : FindingOf(check, remark, isWeighty ? Consequence.Warning : consequence);
        }

        var finding = FindingOf(check, remark, consequence);
        if (stake is { } tonnes)
        {
            finding.StakeTco2E = tonnes;
        }

        return finding;
    }

    private static Finding FindingOf(Check check, Remark remark, Consequence consequence)
    {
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
