namespace Cdm.Calculation.Analysis.Claims;

/// <summary>
/// Compares a project's own figure with ours, and says whether the gap is material and what may have caused it.
/// </summary>
internal static class ClaimReview
{
    private const string Clause = "CDM verification standard, materiality";
    private const int CausesInFinding = 3;

    /// <summary>Both are null if the project claims nothing, or our own figure is unknown.</summary>
    public static (ClaimCheck? Check, Finding? Finding) Of(
        Recalculation recalculation, Calendar calendar, Account account, Graph? traced)
    {
        if (account.Reduction.Value is null || recalculation.Logbook.Read(Edition.ClaimedReduction) is not { } log)
        {
            return default;
        }

        var rows = log.In(account.Period).Where(row => account.Period.Contains(row.Time)).ToList();
        if (rows.Count == 0
            || Claim.Of(rows, account, split => recalculation.Pass(calendar, split)) is not { Total.Ours.Value: { } ours } claim)
        {
            return (null, Findings.Info(Topic.Claim, "FIGURE_NOT_COMPARED", Clause,
                $"The project's own figure is for {log.Time}, and cannot be compared with ours for {account.Period}."));
        }

        var check = new ClaimCheck
        {
            ClaimedTco2E = claim.Total.Tonnes,
            ReductionTco2E = ours,
            GapTco2E = claim.Total.Tonnes - ours,
            RoundingTco2E = claim.Total.Tonnes < ours ? claim.Total.Over : claim.Total.Under,
            Materiality = Materiality(Math.Abs(ours) / YearsOf(claim), account.Sheet),
            Period = new Interval(claim.Times[0].Start, claim.Times[^1].End).ToPeriod(),
        };
        if (Agreement(claim, ours) is { } agreement)
        {
            return (check, agreement);
        }

        check.Material = Math.Abs(check.GapTco2E) > check.Materiality * Math.Abs(ours) + 1e-9;
        check.Causes.Add(Diagnosis.Of(claim, traced));
        return (check, Dispute(check));
    }

    /// <summary>The share of the reduction above which a gap is material.</summary>
    private static double Materiality(double yearly, Worksheet sheet) => yearly switch
    {
        <= 20_000 when sheet.Project.MonitoringPlan?.Microscale == true => 0.1,
        _ when sheet.Edition.IsSmallScale => 0.05,
        >= 500_000 => 0.005,
        > 300_000 => 0.01,
        _ => 0.02,
    };

    private static double YearsOf(Claim claim) =>
        claim.Account.Years.Sum(year => claim.Times.Sum(time => time.Within(year.Whole).Days) / year.Whole.Days);

    // A claim may rightly be the credits, which a size limit or an earlier deficit makes fewer than the reduction.
    private static Finding? Agreement(Claim claim, double ours)
    {
        var issuable = claim.Account.Years.Sum(year => year.Credit.Issuable.Number);
        return claim.Total.Misfit(ours) <= 1 + 1e-9
            ? Findings.Info(Topic.Claim, "FIGURE_AGREES", Clause,
                $"The project's own figure of {claim.Total.Tonnes:#,0.###} t agrees with our {ours:N1} t, within its rounding.")
            : claim.Days == claim.Account.Period.Days && claim.Total.Tonnes == issuable
                ? Findings.Info(Topic.Claim, "FIGURE_AGREES", Clause,
                    $"The project's own figure of {issuable:N0} t is the tonnes that are issuable.")
            : null;
    }

    private static Finding Dispute(ClaimCheck check)
    {
        var claimed = check.ClaimedTco2E;
        var ours = check.ReductionTco2E;
        var gap = Math.Abs(check.GapTco2E);
        var size = ours > 0 ? (FormattableString)$"{gap:N1} t ({gap / ours:P1})" : $"{gap:N1} t";
        var figures = claimed > ours
            ? (FormattableString)$"The project claims {claimed:#,0.###} t, which is {size} more than our {ours:N1} t."
            : $"The project claims {claimed:#,0.###} t, which is {size} less than our {ours:N1} t.";
        var causes = check.Causes.Take(CausesInFinding)
            .Select(cause => Phrases.Of($"{cause.DescriptionPhrase} (giving {cause.ReductionTco2E:N0} t)"));
        var diagnosis = check.Causes.Count == 0
            ? (FormattableString)$"No single slip that we search for reproduces it."
            : $"Possible causes: {Phrases.List(causes, "; ")}.";
        return check.Material
            ? Findings.Warning(Topic.Claim, "CLAIM_GAP_MATERIAL", Clause,
                $"{figures} That is material: the threshold is {check.Materiality:0.#%}. {diagnosis}")
                .Remedied($"Correct the claim, or give the readings behind it. The credits follow our figure.")
            : Findings.Info(Topic.Claim, "CLAIM_GAP_IMMATERIAL", Clause,
                $"{figures} That is not material: the threshold is {check.Materiality:0.#%}. {diagnosis}");
    }
}
