using static Cdm.Calculation.Tools.Tool14Parameters;

namespace Cdm.Calculation.Tools;

internal sealed class RenewablePowerIsShown() : Check<DigesterOperation>(
    "RENEWABLE_POWER_NOT_SHOWN", Consequence.Withheld, Tool14.Text.Equation(3),
    "A digester that is declared to run on its own renewable power is shown to do so")
{
    protected override IEnumerable<Remark> Examine(Year y, DigesterOperation operation)
    {
        var declared = operation.Facts.Electricity;
        if (declared.Value != DigesterElectricity.Renewable)
        {
            yield break;
        }

        var metered = Tool05.Electricity[operation.Digester.Qualifier];
        var factor = Tool14Defaults.PowerFactor.Value;
        if (operation.Supply.Source.IsStated && y.Readings.Shows(metered))
        {
            yield return Say($"In {y.Time} the digester's power is declared renewable, yet {metered.Name} shows power drawn.")
                .About(declared.Path)
                .Remedied($"Declare the digester's electricity metered, and give only what is not renewable.")
                .Staking(_ => y.Readings.Total(metered).Value * factor)
                .Only(y.IsEstimate ? Consequence.Reservation : Consequence.Withheld);
        }
        else if (!y.IsEstimate && !References.IsGiven(declared.Evidence))
        {
            var usePerTonne = Tool14Defaults.PowerUse.Find(operation.Facts.Type.Value)?.Value;
            yield return Say($"In {y.Time} the digester's power is declared renewable, and no document is named for it.")
                .About(declared.Path)
                .Remedied($"Name the document under evidence.")
                .Staking(_ => operation.Digester.MethaneForEmissions.Value * usePerTonne * factor)
                .UnlessNothingRestsOnIt()
                .Only(Consequence.Reservation);
        }
    }
}

internal sealed class AerobicDigestateIsShown() : Check<DigestateStorage>(
    "AEROBIC_DIGESTATE_NOT_SHOWN", Consequence.Withheld, Tool14.Text.At("equations 6 to 8"),
    "Digestate that is declared never to lie without air has a document, and no lagoon, stockpile or landfill")
{
    protected override IEnumerable<Remark> Examine(Year y, DigestateStorage storage)
    {
        var fate = storage.Facts.Fate;
        if (fate.Value != DigestateFate.Aerobic)
        {
            yield break;
        }

        if (StoreOf(storage.Facts) is { } store)
        {
            yield return Say($"In {y.Time} the digestate is declared aerobic, yet {store.Path} describes a store without air.")
                .About(fate.Path)
                .Remedied($"Give the store as the fate. If it is aerated, leave it out and name the document under evidence.")
                .Staking(_ => IfStored(y, storage))
                .Only(y.IsEstimate ? Consequence.Reservation : Consequence.Withheld);
        }
        else if (!y.IsEstimate && !References.IsGiven(fate.Evidence))
        {
            yield return Say($"In {y.Time} the digestate is declared aerobic, and no document is named for it.")
                .About(fate.Path)
                .Remedied($"Name the document under evidence.")
                .Staking(_ => IfStored(y, storage))
                .UnlessNothingRestsOnIt()
                .Only(Consequence.Reservation);
        }
    }

    private static Fact? StoreOf(Fact<Digestate> digestate)
    {
        var metre = Unit.Of("m");
        if (metre.ValueOf(digestate.LagoonDepth.Value) >= DigestateStorage.AnaerobicLagoonFrom.Number)
        {
            return digestate.LagoonDepth;
        }

        if (metre.ValueOf(digestate.StockpileVolumeToSurface.Value) >= DigestateStorage.AnaerobicStockpileFrom.Number)
        {
            return digestate.StockpileVolumeToSurface;
        }

        return digestate.Landfill.IsStated ? digestate.Landfill : null;
    }

    // By equation 7, with the highest share if the type of digester is not stated.
    private static double? IfStored(Year y, DigestateStorage storage)
    {
        var shares = Tool14Defaults.LeftInLiquid;
        var share = shares.Find(storage.Digester.Facts.Type.Value) ?? shares.Row(DigesterType.Conventional);
        return (share.Value * storage.Digester.MethaneForEmissions * y.GwpMethane).In(TCo2e).Value;
    }
}

/// <summary>Liquid digestate has the lower default, so a solid's share of 0.25 written as "0.25 %" would earn credits.</summary>
internal sealed class HeapedDigestateIsNoLiquid() : RangeCheck<DigestateStorage>(
    Tool14.Text.Equation(8), "Digestate in a stockpile or a disposal site is dry enough to be heaped")
{
    private static readonly Ranges TotalSolids = TypicalRanges.Estimated(possible: (1, 100), usual: (12, 100));

    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, DigestateStorage storage)
    {
        if (storage.Facts.Fate.Value is DigestateFate.DisposalSite or DigestateFate.Stockpile)
        {
            yield return (storage.Facts.TotalSolids, "%", TotalSolids);
        }
    }
}

internal sealed class StoredDigestateIsNotAllZeros() : DescribedStreamIsNotAllZeros<DigestateStorage>(
    Tool14.Text.At("equations 6 to 8"), "Stored digestate that is monitored does not read 0 throughout")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, DigestateStorage storage)
    {
        var fate = storage.Facts.Fate;
        var isMonitored = storage.Facts.Value?.Monitored == true && Tool14.StorageFates.Contains(fate.Value);
        if (isMonitored && storage.Digester.MethaneForEmissions.Value > 0)
        {
            var amount = storage.IsSolid ? SolidsLandfilled : LiquidStored;
            yield return (amount[storage.Digester.Qualifier], fate);
        }
    }
}

internal sealed class CompostedDigestateIsNotAllZeros() : DescribedStreamIsNotAllZeros<Tool14>(
    Tool14.Text.Equation(5), "Digestate that is composted does not read 0 throughout")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, Tool14 digester) =>
        from digestate in digester.Facts.Digestates
        where digestate.Fate.Value == DigestateFate.Composted && digester.MethaneForEmissions.Value > 0
        select (SolidsComposted[digester.Qualifier], (Fact)digestate.Fate);
}
