namespace Cdm.Calculation.Tools;

internal sealed class ApplicationAIsAnEstimate() : Check<EarlierWasteDecay>(
    "APPLICATION_A_MONITORED", Consequence.Refused, Tool04Defaults.Text.At("application A"),
    "Application A is used only in an estimate")
{
    protected override IEnumerable<Remark> Examine(Year y, EarlierWasteDecay earlier)
    {
        if (earlier.Site.IsApplicationA && !y.IsEstimate)
        {
            yield return Refuse(earlier.Site.Facts.Application.Path, "Application A is for an estimate only.");
        }
    }
}

internal sealed class EarlierWasteCounts() : Check<EarlierWasteDecay>(
    "EARLIER_WASTE_INVALID", Consequence.Refused, Tool04Defaults.Text.At("applications A and B"),
    "Earlier waste has a type and an earlier date, and belongs to an existing site or a renewed project")
{
    protected override IEnumerable<Remark> Examine(Year y, EarlierWasteDecay earlier)
    {
        var isRenewed = y.Facts.Value?.CreditingPeriod?.Renewals > 0;
        foreach (var lot in earlier.Site.Facts.EarlierWaste)
        {
            var isEarlier = lot.Date.Value is { } date && Interval.DayOf(date) < y.CreditingStart;
            if (!earlier.Site.IsApplicationA && !isRenewed)
            {
                yield return Refuse(lot.Path, "Under application B, no waste from before the first crediting period counts.");
            }
            else if (!lot.Type.IsStated || !isEarlier)
            {
                yield return Refuse(lot.Path, "Expected a type of waste, and a date before the crediting period.");
            }
        }
    }
}

internal sealed class WasteHistoryIsOnRecord() : Check<FirstOrderDecay>(
    "WASTE_HISTORY_MISSING", Consequence.Adjusted, Tool04.Clause,
    "A baseline's waste is on record from the start of the crediting period")
{
    protected override IEnumerable<Remark> Examine(Year y, FirstOrderDecay decay) =>
        from days in decay.Carbon.Unrecorded
        select Say($"The waste of {days} is not on record, so its decay earns nothing in this period.")
            .Remedied($"Give the readings from the start of the crediting period.");
}

/// <summary>The yearly model lets waste decay sooner, so a project could pick the model that suits each period.</summary>
internal sealed class DecayModelIsKept() : Check<FirstOrderDecay>(
    "DECAY_MODEL_CHANGED", Consequence.Withheld, Tool04.Clause, "A disposal site keeps the decay model of its approved periods")
{
    protected override IEnumerable<Remark> Examine(Year y, FirstOrderDecay decay)
    {
        var path = decay.Site.Facts.Model.Path;
        var carried = decay.Carbon.Carried;
        if (carried.HasChangedStep)
        {
            var approved = decay.Site.IsMonthly ? "yearly" : "monthly";
            yield return Say($"In the approved periods {path} was {approved}. Their undecayed carbon is carried in once.")
                .About(path)
                .Remedied($"Set {path} to {approved}.");
        }
        else if (carried.MayBeCountedAgain.Count > 0)
        {
            yield return Say($"The carbon carried in looks like the monthly model's. If so, it is counted more than once.")
                .About(path)
                .Staking(stakes => stakes.IfCorrected([.. carried.MayBeCountedAgain.Select(term => new Correction(term, 0))]))
                .UnlessNothingRestsOnIt()
                .Only(Consequence.Reservation);
        }
    }
}

/// <summary>No reading stands behind a list of earlier waste, and a renewed baseline is mostly its decay.</summary>
internal sealed class EarlierWasteIsShown() : Check<EarlierWasteDecay>(
    "EARLIER_WASTE_NOT_SHOWN", Consequence.Withheld, Tool04Defaults.Text.At("applications A and B"),
    "The waste of an earlier crediting period falls in that period, and has its document")
{
    // A crediting period that is renewed lasts at most this long.
    private const int RenewableYears = 7;

    protected override IEnumerable<Remark> Examine(Year y, EarlierWasteDecay earlier)
    {
        var lots = earlier.Site.Facts.EarlierWaste;
        if (earlier.Site.Side != Side.Baseline || earlier.Site.IsApplicationA || lots.Count == 0)
        {
            yield break;
        }

        var firstYear = y.CreditingStart.Year - RenewableYears * y.Facts.CreditingPeriod.Renewals.Value;
        var tooEarly = lots.FindAll(lot => lot.Date.Value?.Year < firstYear);
        if (tooEarly.Count > 0)
        {
            yield return Say($"{tooEarly[0].Path} is from before the first crediting period, and so earns nothing.")
                .About(tooEarly[0].Path)
                .Staking(stakes => IfLeftOut(stakes, y, tooEarly));
        }

        var isShown = y.IsEstimate || lots.All(lot => References.IsGiven(lot.Mass.Evidence));
        yield return Say($"The baseline counts the decay of {lots.Path}, which no reading or approved period shows.")
            .About(lots.Path)
            .Remedied($"Name the document under evidence.")
            .Staking(stakes => IfLeftOut(stakes, y, lots))
            .Only(isShown ? Consequence.Reservation : Consequence.Withheld);
    }

    private static double? IfLeftOut(Stakes stakes, Year y, IEnumerable<Fact<EarlierWaste>> lots) => stakes.IfCorrected(
        [.. lots.Select(lot => y.InputOf(lot.Mass)).OfType<Term>().Select(mass => new Correction(mass, 0))]);
}
