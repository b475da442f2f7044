using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDParameters;
using static Cdm.V1.ManureSystemKind;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

internal sealed class StorageIsOnRecord() : Check<StorageEquations>(
    "STORAGE_NOT_MONITORED", Consequence.Withheld, Ams.At("parameter tables 16 and 18"),
    "When monitored, a store's interval and share come from monthly records")
{
    protected override IEnumerable<Remark> Examine(Year y, StorageEquations storage)
    {
        foreach (var store in y.IsEstimate ? [] : storage.Facts.Storage.AsEnumerable())
        {
            // Neither can be worse than all the manure for the longest time.
            if (Unrecorded(y, store.Interval, StorageInterval, worst: storage.LongestDays) is { } time)
            {
                yield return time;
            }

            if (Unrecorded(y, store.Share, StoredShare, worst: 100) is { } share)
            {
                yield return share;
            }
        }
    }

    private static Remark? Unrecorded(Year y, Fact<Quantity> fact, Parameter column, double? worst)
    {
        if (y.InputOf(fact) is not { Value: { } stated } input || References.IsGiven(fact.Evidence))
        {
            return null;
        }

        return Say($"{fact.Path} is stated, and the text has it monitored.")
            .About(fact.Path)
            .Remedied($"Give readings of {column.Name}, or name the records under evidence.")
            .Staking(input, Math.Max(stated, worst ?? stated))
            .UnlessNothingRestsOnIt();
    }
}

internal sealed class StoresFitTheTimeToTheDigester() : Check<StorageEquations>(
    "STORAGE_SHORT_FOR_TIME", Consequence.Reservation, Ams.At("paragraph 24"),
    "The stores account for a fair part of the time from the barn to the digester")
{
    // A store that is emptied at intervals keeps its manure for half of the longest time on average.
    private const double LeastShare = 0.2;

    protected override IEnumerable<Remark> Examine(Year y, StorageEquations storage)
    {
        var intervals = y.Defined(IndicatorSymbols.Of(ManureIndicator.StorageInterval)).ToList();
        if (storage.IsPrompt || intervals.Count == 0 || storage.LongestDays is not { } longest)
        {
            yield break;
        }

        var stored = intervals.Sum(interval => interval.Number);
        if (stored < longest * LeastShare)
        {
            yield return Say(
                $"The manure takes up to {longest:0.#} days to reach the digester, and its stores keep it for only {stored:0.#}.")
                .About(storage.Facts.Storage.Path)
                .Staking(stakes => stakes.IfCorrected([.. intervals.Select(interval => new Correction(interval, longest))]))
                .UnlessNothingRestsOnIt();
        }
    }
}

internal sealed class DryManureIsShown() : Check<StorageEquations>(
    "DRY_MANURE_NOT_SHOWN", Consequence.Withheld, Ams.At("paragraph 24"),
    "Manure that is stated to be too dry to emit in storage is shown to be so")
{
    protected override IEnumerable<Remark> Examine(Year y, StorageEquations storage)
    {
        var dryMatter = storage.Facts.DryMatter;
        if (!storage.IsDry || storage.IsPrompt)
        {
            yield break;
        }

        if (storage.Facts.Storage.Find(store => IsLiquid(store.Kind.Value)) is { } liquid)
        {
            yield return Say(
                $"The manure is stated to have {dryMatter.ToString()} of dry matter, yet {liquid.Path} holds it as a liquid.")
                .About(dryMatter.Path)
                .Remedied($"Check its decimal point and its unit.");
        }
        else if (!References.IsGiven(dryMatter.Evidence))
        {
            yield return Say($"The manure's dry matter frees it from the rules on storage, and no document is named for it.")
                .About(dryMatter.Path)
                .Remedied($"Name the document under evidence.")
                .Only(y.IsEstimate ? Consequence.Reservation : Consequence.Withheld);
        }
    }

    private static bool IsLiquid(ManureSystemKind kind) =>
        kind is LiquidSlurryWithCrust or LiquidSlurryWithoutCrust or UncoveredAnaerobicLagoon;
}
