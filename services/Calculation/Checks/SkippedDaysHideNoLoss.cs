namespace Cdm.Calculation.Checks;

/// <summary>
/// A period that starts after the last approved day leaves days out. If they made a loss, it would escape being made good.
/// </summary>
internal sealed class SkippedDaysHideNoLoss() : Check(
    "DAYS_SKIPPED", Consequence.Withheld, new Clause("CDM practice", "negative years"),
    "The days before the period hide no loss that would have to be made good")
{
    public override Topic Topic => Topic.Calculation;

    public override IEnumerable<Remark> Examine(Account account)
    {
        var skipped = account.Skipped;
        if (skipped.IsEmpty || account.Sheet.Data.IsEstimate || !account.IsComplete)
        {
            yield break;
        }

        var amounts = account.Sheet.Data.Logbook.Logs.Where(log => log.IsAmount && log.Has(skipped)).ToList();
        if (amounts.Count > 0 && account.DeficitOf(skipped) is { } deficit)
        {
            yield return Say($"The period leaves out {skipped}, whose readings give a loss of {deficit:N1} t that is not made good.")
                .About("period").Remedied($"Assess the period from {skipped.Start:yyyy-MM-dd}.")
                .Staking(stakes => Math.Min(deficit, stakes.Everything ?? deficit))
                .UnlessNothingRestsOnIt();
            yield break;
        }

        yield return Say($"The period earns on what was read in {skipped}, and leaves out those days' own emissions.")
            .About("period").Remedied($"Give all the readings from {skipped.Start:yyyy-MM-dd}.")
            .Staking(stakes => stakes.IfCorrected([.. amounts.SelectMany(log => Without(skipped, log, stakes))]))
            .UnlessNothingRestsOnIt();
        yield return Say($"Neither the readings nor an approved period show that {skipped} made no loss.")
            .About("period").Remedied($"Have the earlier days approved first, or give their readings too.")
            .Only(Consequence.Reservation);
    }

    // Waste that came in the skipped days still decays in the period.
    private static IEnumerable<Correction> Without(Interval skipped, Log log, Stakes stakes) =>
        from input in stakes.InputsNamed(log.Name)
        where input.Label?.Time is { } time && skipped.Contains(time)
        select new Correction(input, 0);
}
