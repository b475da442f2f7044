using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>What the checks on a herd share.</summary>
internal static class HerdSides
{
    /// <summary>The herd's volatile solids. A reading counts only as far as it is possible for its animal.</summary>
    public static Term Excreted(Year y, ManureEquations farm) => y.Days * Sum(farm.Herds, herd =>
        LivestockTable.ExcretionOf(herd.Animal) is { } ranges && herd.ExcretedSolids.Value > ranges.Possible.Most
            ? herd.Head * Term.Constant(ranges.Possible.Most, "kg/head/d")
            : herd.Head * herd.ExcretedSolids);

    /// <summary>Head counts only weigh the kinds of animal, so at worst all the solids are the poorest kind's.</summary>
    public static double? StakeOfTheMix(Stakes stakes, ManureEquations farm) =>
        stakes.IfCorrected(new Correction(farm.MethaneCapacity, farm.Herds.Min(herd => herd.MethaneCapacity.Number)));
}

internal sealed class SolidsComeFromTheHerd() : BalanceCheck<ManureEquations>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "SOLIDS_ABOVE_HERD", Consequence.Withheld, WastewaterBalances.Mass,
        "No more volatile solids are separated than the herd excretes",
        Amount: "Volatile solids that are separated", Limit: "Volatile solids that the herd excretes", Tonnes, Tolerance: 0.1);

    // A press catches a fifth to a half of the volatile solids, and a centrifuge with flocculant seldom more than this.
    private const double MostCaught = 0.75;

    protected override IEnumerable<Weighing> Weigh(Year y, ManureEquations subject)
    {
        if (subject.Herds.Count > 0)
        {
            yield return new Weighing(subject.VolatileSolidsSeparated, HerdSides.Excreted(y, subject))
            {
                UsualShare = y.Facts.AmsIiiY.Separation.Techniques.Contains(SeparationTechnique.Thermal) ? null : MostCaught,
                Remedy = $"Check the solids and the head counts. If the animals excrete more than the IPCC's default, give excreted_solids.",
            };
        }
    }
}

/// <summary>Equation 2 takes the solids to come from each kind in proportion, which a small share of them need not.</summary>
internal sealed class SolidsSpeakForAMixedHerd() : BalanceCheck<ManureEquations>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "SOLIDS_FEW_FOR_HERD", Consequence.Reservation, WastewaterBalances.Mass,
        "Where kinds of animal are mixed, the separated solids are a fair part of all that they excrete",
        Amount: "A fifth of the herd's volatile solids", Limit: "Volatile solids that are separated", Tonnes, Tolerance: 0);

    protected override IEnumerable<Weighing> Weigh(Year y, ManureEquations subject)
    {
        if (subject.Herds.Count > 1)
        {
            yield return new Weighing(HerdSides.Excreted(y, subject) * 0.2, subject.VolatileSolidsSeparated)
            {
                StakeOfExcess = (stakes, _) => HerdSides.StakeOfTheMix(stakes, subject),
                Remedy = $"Count only the animals whose manure reaches the separator.",
            };
        }
    }
}

/// <summary>Too little manure would hide what is beyond the capacity of the baseline's systems.</summary>
internal sealed class SolidsComeFromTheManure() : BalanceCheck<BaselineManureSystems>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "SOLIDS_ABOVE_MANURE", Consequence.Withheld, WastewaterBalances.Mass,
        "The separated solids weigh no more than the manure",
        Amount: "Separated solids, as weighed", Limit: "Manure that the farm handles", Tonnes, Tolerance: 0.05);

    protected override IEnumerable<Weighing> Weigh(Year y, BaselineManureSystems subject) =>
        subject.GoByCapacity ? [new Weighing(y.Readings.Total(SolidsWet), subject.Handled)] : [];
}

internal sealed class ExcretionFitsTheAnimal() : Check<ManureEquations>(
    RangeRemarks.Code, Consequence.Withheld, Ams.Equation(2), "Each kind of animal excretes what such an animal can")
{
    protected override IEnumerable<Remark> Examine(Year y, ManureEquations subject)
    {
        foreach (var herd in subject.Herds)
        {
            if (y.LogOf(HerdColumns.Excreted[herd.Animal]) is { } log
                && LivestockTable.ExcretionOf(herd.Animal) is { } ranges
                && ReadingsAreInRange.On(log, y.Time, ranges) is { } remark)
            {
                yield return remark;
            }
        }
    }
}

/// <summary>Only a reservation, since the text leaves the frequency to the design document.</summary>
internal sealed class MixedHerdIsCountedEachQuarter() : Check<ManureEquations>(
    "HEAD_COUNTS_TOO_FEW", Consequence.Reservation, MonitoringSection, "The head counts speak for the whole period")
{
    protected override IEnumerable<Remark> Examine(Year y, ManureEquations subject)
    {
        if (y.IsEstimate || subject.Herds.Count < 2)
        {
            yield break;
        }

        foreach (var herd in subject.Herds)
        {
            var count = HerdColumns.Head[herd.Animal];
            if (y.QuarterWithoutReading(count) is { } days)
            {
                yield return ReadingPatterns.OnQuarterWithoutReading(count, days)
                    .Staking(stakes => HerdSides.StakeOfTheMix(stakes, subject));
            }
        }
    }
}
