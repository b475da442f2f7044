using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class SortedWasteNamesItsType() : Check<FreshWaste>(
    "WASTE_TYPE_NOT_NAMED", Consequence.Refused, Eq(23), "Waste that is weighed by type names its type")
{
    protected override IEnumerable<Remark> Examine(Year y, FreshWaste waste)
    {
        if (y.Readings.QualifiersOf(SortedWaste).Contains(""))
        {
            yield return Refuse("readings", $"Name the type of waste in the header, as in {SortedWaste.Name}:food.");
        }
    }
}

internal sealed class SortedWasteNamesItsTreatment() : Check<FreshWaste>(
    "WASTE_TREATMENT_NOT_NAMED", Consequence.Refused, Eq(23), "If one type of waste names its treatment, all do")
{
    protected override IEnumerable<Remark> Examine(Year y, FreshWaste waste)
    {
        if (waste.IsSorted && waste.Unnamed(SortedWaste).Except(waste.Sorted).ToList() is [var stray, ..])
        {
            yield return Refuse("readings", $"{stray.Channel.Name} must name its treatment, as the other types do.");
        }
    }
}

internal sealed class WasteIsWeighedOneWay() : Check<FreshWaste>(
    "WASTE_WEIGHED_TWICE", Consequence.Refused, Eq(24), "The waste is weighed whole or by type, and not both")
{
    protected override IEnumerable<Remark> Examine(Year y, FreshWaste waste)
    {
        if (waste.IsSorted && y.Readings.Has(waste.Weighed))
        {
            yield return Refuse(
                "readings", $"Both {waste.Weighed.Name} and {waste.Sorted[0].Channel.Name} are given. Keep one of the two.");
        }
    }
}

internal sealed class ShareNamesItsType() : Check<SampledWaste>(
    "WASTE_TYPE_NOT_NAMED", Consequence.Refused, Eq(24), "A share of the waste names its type")
{
    protected override IEnumerable<Remark> Examine(Year y, SampledWaste waste)
    {
        if (y.Readings.QualifiersOf(Share).Contains(""))
        {
            yield return Refuse("readings", $"Name the type of waste in the header, as in {Share.Name}:food.");
        }
    }
}

internal sealed class SharesAddUp() : Check<SampledWaste>(
    "SHARES_DO_NOT_ADD_UP", Consequence.Withheld, Eq(24), "The shares of the waste add up to 100%")
{
    // A smaller difference is settled toward fewer credits.
    private static readonly Limits Whole = NearlyWholeShares.Settleable;

    protected override IEnumerable<Remark> Examine(Year y, SampledWaste waste)
    {
        var types = waste.Shares.ConvertAll(waste.LotsOf);
        for (var i = 0; i < types[0].Count; i++)
        {
            var lot = types[0][i];
            var total = Sum(types, lots => lots[i].Share);
            if (lot.Tonnes.Value != 0 && MissesTheWhole(y, total))
            {
                yield return Say($"In {lot.Time}, the shares of the waste add up to {y.AsRead(total):0.##}%, not 100%.")
                    .About(waste.Treatment.Name)
                    .Remedied($"Give a share for every type of waste, the inert ones too.");
                yield break;
            }
        }
    }

    // A gap, or a share below detection, can be anything within its bounds, and no more than that.
    private static bool MissesTheWhole(Year y, Term total)
    {
        var least = With(y, total, doubt => doubt.Low);
        var most = With(y, total, doubt => doubt.High);
        return (least > Whole.Most && !Whole.Contains(least)) || (most < Whole.Least && !Whole.Contains(most));
    }

    private static double With(Year y, Term total, Func<Doubt, double> end) =>
        y.ValueWith(total, doubt => doubt.Key.Kind is DoubtKind.Gap or DoubtKind.BelowDetection ? end(doubt) : doubt.Likely);
}

internal sealed class WasteIsSampledEachQuarter() : Check<SampledWaste>(
    "WASTE_SAMPLES_TOO_FEW", Consequence.Reservation, Eq(24), "The waste is sampled three times in each quarter")
{
    protected override IEnumerable<Remark> Examine(Year y, SampledWaste waste)
    {
        var share = waste.Shares[0].Channel;
        if (y.IsEstimate || !y.Readings.Each(share).Any())
        {
            yield break;
        }

        var wholeQuarters = y.Time.Split(Interval.Quarter).FindAll(quarter => quarter == Interval.Quarter(quarter.Start));
        if (wholeQuarters.Exists(quarter => HasTooFew(y, waste, quarter)))
        {
            yield return Say($"The waste should be sampled three times in each quarter, and the readings of {y.Time} show fewer.")
                .About(waste.Treatment.Name)
                .Remedied($"Give each sample a row of its own.");
        }
    }

    // An idle month needs no sample.
    private static bool HasTooFew(Year y, SampledWaste waste, Interval quarter)
    {
        var samples = y.Readings.Each(waste.Shares[0].Channel, quarter).Count();
        return samples < SampledWaste.SamplesInQuarter
            && samples < quarter.Split(Interval.Month).Count(month => y.Readings.Total(waste.Weighed, month).Value != 0);
    }
}
