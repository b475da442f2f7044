using Cdm.Assessments.Registrations;

namespace Cdm.Assessments.Reviews;

/// <summary>The reservations that a version's own files cannot show, because they follow from the project's record.</summary>
internal static class RecordReservations
{
    private const string NegativeYears = "CDM practice, negative years";

    public static async Task<IEnumerable<Reservation>> ReadAsync(Session session, Standing standing, Assessment result)
    {
        if (standing.Version.Basis != Basis.Monitored || Conclusion.ReductionOf(result.Years) is not { } reduction)
        {
            return [];
        }

        var everything = Math.Max(reduction, 0);
        Reservation?[] found =
        [
            await SkippedLossAsync(session, standing, result, everything),
            NewlySkipped(standing, everything),
            AboveEstimate(standing, result, reduction),
            RenewalWithoutValidation(standing, everything),
        ];
        return found.OfType<Reservation>();
    }

    // Leaving the days out of a new version, or withdrawing the version that showed the loss, must not make it vanish.
    private static async Task<Reservation?> SkippedLossAsync(
        Session session, Standing standing, Assessment result, double everything)
    {
        if (standing.Skipped is not { } skipped)
        {
            return null;
        }

        var loss = await SkippedLosses.OnRecordAsync(session, standing.Version, result, skipped);
        if (loss < 1)
        {
            return null;
        }

        var days = Interval.Of(skipped);
        var finding = Findings.Warning(
            Topic.Calculation, "SKIPPED_LOSS", NegativeYears,
            $"The period leaves out {days}. Other versions show a loss of {loss:N0} t there, which is not made good.");
        var reservation = Of(
            finding.About("period").Remedied($"Have the earlier days approved first."), Math.Min(loss, everything));
        reservation.Required = true;
        return reservation;
    }

    // The calculation judged the days that were skipped then. A reversal adds others, and so does the end of an earlier period.
    private static Reservation? NewlySkipped(Standing standing, double everything)
    {
        if (standing is not { Skipped: { } skipped, Crediting.Start: { } first })
        {
            return null;
        }

        var start = Interval.DayOf(skipped.Start);
        var wasJudged = start >= Interval.DayOf(first)
            && (standing.Used?.Through is not { } through || start > Interval.DayOf(through));
        return wasJudged ? null : Of(
            Findings.Warning(
                    Topic.Calculation, "DAYS_SKIPPED", NegativeYears,
                    $"Neither the readings nor an approved period show that {Interval.Of(skipped)} made no loss.")
                .About("period").Remedied($"Have the earlier days approved first."),
            everything);
    }

    // Calculation compares a period with the estimate that it states. Leaving the estimate out must not escape that.
    private static Reservation? AboveEstimate(Standing standing, Assessment result, double reduction)
    {
        if (standing.Conformity is not { IsRenewal: false, InForce: { HasEstimateTco2E: true } registration }
            || Forecasts.StatedIn(result.Project) is not null
            || References.IsGiven(result.Project.MonitoringPlan?.ExcessExplanation))
        {
            return null;
        }

        var estimate = Forecasts.For(registration, result);
        var excess = reduction - estimate;
        if (estimate <= 0 || excess < 1)
        {
            return null;
        }

        var finding = Findings.Warning(
            Topic.Claim, "ABOVE_ESTIMATE", "CDM-MR-FORM, section E",
            $"The reduction of {reduction:N0} t is {excess / estimate:P1} above the registered estimate of {estimate:N0} t.");
        return Of(finding.Remedied($"Explain the excess, in monitoring_plan.excess_explanation."), excess);
    }

    private static Reservation? RenewalWithoutValidation(Standing standing, double everything)
    {
        if (standing.Conformity?.Change is not { Renewal: true } renewal)
        {
            return null;
        }

        var finding = Findings.Warning(
            Topic.BaselineScenario, "RENEWAL_NOT_VALIDATED", "CDM modalities and procedures, paragraph 49",
            $"This period renews the crediting period and fixes its baseline, which no validation has reassessed.");
        finding.Facts.Add(renewal.Facts.Select(fact => new CitedFact { Path = fact.Path, Value = fact.Stated }));
        return Of(finding.Remedied($"Have an estimate for the new crediting period registered first."), everything);
    }

    private static Reservation Of(Finding finding, double stake)
    {
        finding.Reservation = true;
        finding.StakeTco2E = stake;
        return new Reservation { Id = ReservationList.IdOf(finding), Finding = finding };
    }
}
