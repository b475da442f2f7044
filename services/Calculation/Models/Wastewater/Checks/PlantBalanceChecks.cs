using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Models.Wastewater.WastewaterBalances;

namespace Cdm.Calculation.Models.Wastewater;

/// <summary>COD that vanishes without air did so anaerobically, or was never there.</summary>
/// <param name="concerns">The sites that are held to this consequence.</param>
internal sealed class AerationIsPowered(Consequence consequence, Predicate<WastewaterSite> concerns)
    : BalanceCheck<WastewaterSite>(AerationHasItsPower with { Consequence = consequence })
{
    // Real plants take 0.4 to 1.5. This is the least oxygen that the COD needs, from the best aerators.
    private static readonly Term LeastPower = Term.Constant(0.15, "MWh/tCOD");

    // Few plants take less than 0.32 MWh for a tonne of COD, or 0.6 for a tonne of BOD.
    private const double UsualShareOfCod = 0.47;
    private const double UsualShareOfBod = 0.25;

    // A diesel engine of 42% efficiency.
    private static readonly Term MostWorkOfFuel = Term.Constant(1.6, "MWh/tCO2e");

    public static bool IsSaidToNeedNoPower(WastewaterSite site) =>
        site.Has(stage => stage.IsAerobic && stage.Facts.NeedsNoPower.Value == true);

    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterSite subject)
    {
        if (!subject.Has(stage => stage.IsAerobic) || !concerns(subject))
        {
            yield break;
        }

        var energy = y.IsAbsent("PE_EC") ? Term.Constant(0, "MWh") : y.Readings.Total(Tool05.Electricity);
        if (y.Counted("PE_FC") is { } fuel)
        {
            energy += fuel * MostWorkOfFuel;
        }

        var usual = subject.Points.IsCod ? UsualShareOfCod : UsualShareOfBod;
        yield return new Weighing(subject.CodRemovedByAir * LeastPower, energy)
        {
            // Where the bar is only a reservation, the aerators may have power that no column reads.
            UsualShare = Consequence == Consequence.Withheld ? usual : null,
            Remedy = $"Check the electricity, the flow and the samples. For a pond, a wetland or the site's own renewable power, state needs_no_power.",
        };
    }
}

/// <summary>Only a reservation, since a pond or a tank may hold its sludge for years.</summary>
internal sealed class AerationLeavesSludge() : BalanceCheck<WastewaterSite>(AerationMakesSludge)
{
    // Real plants make 0.1 to 0.5.
    private static readonly Term LeastYield = Term.Constant(0.05, "t/tCOD");

    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterSite subject)
    {
        if (subject.Has(stage => stage.IsAerobic))
        {
            var made = subject.Sludge.Made;
            yield return new Weighing(subject.CodRemovedByAir * LeastYield, made)
            {
                StakeOfExcess = (stakes, excess) => stakes.IfCorrected(new Correction(made, made.Number + excess)),
            };
        }
    }
}

/// <summary>Where the treatment is unchanged, the project's sludge is the baseline's too, and earns credits.</summary>
internal sealed class SludgeComesFromTheWastewater() : BalanceCheck<WastewaterSite>(SludgeWithinLoad)
{
    // It allows for grit and chemicals beside the organic matter.
    private static readonly Term MostYield = Term.Constant(1, "t/tCOD");

    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterSite subject) => subject.Sludge.IsMeasured
        ? [new Weighing(subject.Sludge.Made, subject.Points.MostCod(subject.InflowLoad()) * MostYield)]
        : [];
}

internal sealed class SludgeReachesTheLandfill() : BalanceCheck<WastewaterSite>(SolidsReachTheLandfill)
{
    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterSite subject)
    {
        var sludge = subject.Sludge;
        if (y.Readings.Has(sludge.Columns.Final) && y.Counted("PE_final_sludge") is { } emissions)
        {
            yield return AtLandfill(sludge.Made, sludge.Final, sludge.Systems.Count > 0, emissions);
        }
    }
}

internal sealed class InflowIsLikeTheRecords() : BalanceCheck<WastewaterSite>(LoadWithinRecords)
{
    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterSite subject) =>
        from plant in subject.Plants
        where plant.BaselineFacts.Systems.Count > 0
        from weighing in AgainstRecords(y, plant.BaselineFacts.Systems[0], subject.Points, plant.Flow, plant.Name)
        select weighing;
}

internal sealed class AnaerobicBaselineMakesLittleSludge(Clause clause) : RangeCheck<WastewaterSite>(
    clause, "An anaerobic baseline makes no more sludge than such treatment does")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, WastewaterSite subject)
    {
        var ratio = subject.Sludge.Facts.BaselineRatio;
        if (ratio.IsStated && !subject.Plants.Exists(plant => plant.WouldBeAerated))
        {
            var ranges = subject.Points.IsCod ? WastewaterRanges.AnaerobicSludgeOfCod : WastewaterRanges.AnaerobicSludgeOfBod;
            yield return (ratio, $"t/{subject.Points.Mass}", ranges);
        }
    }
}
