using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The sides that the balances of the biogas share.</summary>
internal static class GasSides
{
    /// <summary>All the methane that is metered to a use, a vent or a loss. It is unknown while a use has no meter.</summary>
    public static Term Used(AmsIiiHEquations project)
    {
        if (!project.Biogas.IsEachUseMetered)
        {
            return project.Biogas.MissingUses();
        }

        var used = project.Biogas.MethaneMeteredToUses();
        return project.Upgrading is { } upgrading ? used + upgrading.MethaneLost() : used;
    }

    /// <summary>Where no meter reads the gas as it is collected, that is at least what its uses read.</summary>
    public static Term Collected(AmsIiiHEquations project) =>
        project.Biogas.IsCollectionMetered ? project.Biogas.MethaneCollected(Side.Baseline) : Used(project);

    public static bool IsMetered(Biogas biogas) => biogas.IsCollectionMetered || biogas.IsUseMetered;
}

internal sealed class MethaneComesFromTheFeed() : BalanceCheck<AmsIiiHEquations>(BalanceRules.MethaneWithinFeed)
{
    // Dry sludge that is all organic.
    private static readonly Term MostCodOfSludge = Term.Constant(1.6, "tCOD/t");

    protected override IEnumerable<Weighing> Weigh(Year y, AmsIiiHEquations subject)
    {
        if (!GasSides.IsMetered(subject.Biogas))
        {
            yield break;
        }

        // A meter that reads the impossible is no evidence, even where equation 15 takes its other side.
        var credits = y.Defined("MD").Append(y.Counted("BE_injection")).OfType<Term>();
        yield return new Weighing(GasSides.Collected(subject), DigestedCod(subject.Site) * BalanceRules.MostMethaneOfCod)
        {
            UsualShare = 1,
            StakeOfExcess = (stakes, _) => stakes.IfCorrected([.. credits.Select(credit => new Correction(credit, 0))]),
        };
    }

    private static Term DigestedCod(RecoverySite site)
    {
        var ofWastewater = site.Points.MostCod(site.RemovedLoad(Side.Project, site.Recovers));
        var sludgeSystems = site.Sludge.Systems.FindAll(site.Recovers);
        if (sludgeSystems.Count == 0)
        {
            return ofWastewater;
        }

        // The sludge comes from the wastewater, whose load bounds it even where it is not weighed.
        var entering = site.Points.MostCod(site.InflowLoad());
        var ofSludge = Sum(sludgeSystems, site.Sludge.TreatedBy) * MostCodOfSludge;
        return ofSludge.Value is null ? entering : Lowest(entering, ofWastewater + ofSludge);
    }
}

/// <summary>Equation 16 already stops at what was collected, so only the credit for injection can rest on an excess.</summary>
internal sealed class UsesAreWithinWhatIsCollected() : BalanceCheck<AmsIiiHEquations>(BalanceRules.GasUsedWithinCollected)
{
    protected override IEnumerable<Weighing> Weigh(Year y, AmsIiiHEquations subject)
    {
        if (subject.Biogas.IsCollectionMetered)
        {
            var used = GasSides.Used(subject);
            var collected = subject.Biogas.MethaneCollected(Side.Project);
            yield return new Weighing(used, collected)
            {
                StakeOfExcess = (stakes, excess) => StakeOf(stakes, y, subject, excess),
            };
        }
    }

    private static double? StakeOf(Stakes stakes, Year y, AmsIiiHEquations project, double excess)
    {
        if (!y.Counts("BE_injection"))
        {
            return 0;
        }

        var injected = project.Biogas.Upgraded.MethaneInjected;
        return stakes.IfCorrected(new Correction(injected, Math.Max(injected.Number - excess, 0)));
    }
}

/// <summary>Methane that reaches no use escaped, and no equation counts it.</summary>
internal sealed class CollectedGasReachesAUse() : BalanceCheck<AmsIiiHEquations>(BalanceRules.GasCollectedIsAccountedFor)
{
    protected override IEnumerable<Weighing> Weigh(Year y, AmsIiiHEquations subject)
    {
        if (subject.Biogas.IsCollectionMetered && subject.Upgrading is null)
        {
            var emissions = subject.Project.Total;
            yield return new Weighing(subject.Biogas.MethaneCollected(Side.Project), GasSides.Used(subject))
            {
                UsualShare = 1.05,
                StakeOfExcess = (stakes, excess) =>
                    stakes.IfCorrected(new Correction(emissions, emissions.Number + (excess * y.GwpMethane.Number))),
            };
        }
    }
}

/// <summary>Upgrading loses only a few per cent of the methane, which the usual tolerance would hide whole.</summary>
internal sealed class UpgradedGasIsAccountedFor()
    : BalanceCheck<AmsIiiHEquations>(BalanceRules.GasCollectedIsAccountedFor with { Tolerance = 0.05 })
{
    protected override IEnumerable<Weighing> Weigh(Year y, AmsIiiHEquations subject)
    {
        if (subject.Biogas.IsCollectionMetered && subject.Upgrading is not null)
        {
            yield return new Weighing(subject.Biogas.MethaneCollected(Side.Baseline), GasSides.Used(subject))
            {
                UsualShare = 1.03,
                StakeOfExcess = (_, excess) => (excess * y.GwpMethane).Value,
            };
        }
    }
}

/// <summary>A digester that yields too little gas for its load either loses some, or never had that load.</summary>
internal abstract class DigesterYieldsItsGas(Consequence consequence)
    : BalanceCheck<AmsIiiHEquations>(Rule with { Consequence = consequence })
{
    // A quarter of what COD can give. The rest may settle, feed the bacteria or leave dissolved.
    private const double LeastShare = 0.25;

    private static readonly BalanceRule Rule = new(
        "METHANE_BELOW_REMOVAL", Consequence.Withheld, BalanceRules.MethaneWithinFeed.Clause,
        "The methane that a digester must have made is collected",
        Amount: "Least methane that the removed organic matter gives", Limit: "Methane collected", TCh4, Tolerance: 0.1);

    protected sealed override IEnumerable<Weighing> Weigh(Year y, AmsIiiHEquations subject)
    {
        var site = subject.Site;
        if (!y.IsEstimate && Concerns(subject.Reduction) && site.Has(site.Recovers))
        {
            var most = site.Points.LeastCod(site.RemovedLoad(Side.Baseline, site.Recovers)) * BalanceRules.MostMethaneOfCod;
            yield return Staked(y, new Weighing(most * LeastShare, GasSides.Collected(subject)), most);
        }
    }

    protected abstract bool Concerns(ReductionEquations reduction);

    /// <param name="most">All the methane that the removed COD can give.</param>
    protected abstract Weighing Staked(Year y, Weighing weighing, Term most);
}

/// <summary>Equation 17 reads no gas, so nothing else shows that the methane of the new digester was recovered.</summary>
internal sealed class GasThatNoEquationReadsIsCollected() : DigesterYieldsItsGas(Consequence.Withheld)
{
    // Few digesters yield under 0.11 t of methane for each tonne of COD that they remove.
    private const double UsualShare = 0.55;

    protected override bool Concerns(ReductionEquations reduction) => !reduction.RestsOnMethaneDestroyed;

    protected override Weighing Staked(Year y, Weighing weighing, Term most) =>
        weighing with { EmissionsOfExcess = y.GwpMethane, UsualShare = UsualShare };
}

/// <summary>Equation 15 credits no more than is burnt. But too high a load lifts its other limit away.</summary>
internal sealed class GasBearsOutTheLoad() : DigesterYieldsItsGas(Consequence.Reservation)
{
    protected override bool Concerns(ReductionEquations reduction) => reduction.RestsOnMethaneDestroyed;

    protected override Weighing Staked(Year y, Weighing weighing, Term most) => weighing with
    {
        // That is 0.09 t of methane for each tonne of COD. Gas that escapes earns nothing here, so less is asked.
        UsualShare = 0.7,
        StakeOfExcess = (stakes, _) => stakes.IfCorrected(
        [
            .. from difference in y.Defined("ER_difference")
               select new Correction(difference, (difference * weighing.Limit / most).In(TCo2e).Number),
        ]),
    };
}

/// <summary>Only a reservation, since our sources do not say what the text monitors under equation 17.</summary>
internal sealed class EachUseHasAMeter() : Check<AmsIiiHEquations>(
    "GAS_USE_NOT_METERED", Consequence.Reservation, Ams.Equation(17), "A meter shows that the biogas is burnt or used")
{
    protected override IEnumerable<Remark> Examine(Year y, AmsIiiHEquations subject)
    {
        if (!y.IsEstimate && !subject.Reduction.RestsOnMethaneDestroyed && GasSides.Used(subject).Value is null)
        {
            yield return Say($"The readings do not show how much methane reached each use, so nothing shows that it was destroyed.")
                .About(subject.Facts.BiogasUses.Path)
                .Remedied($"Give gas_metering, the share of methane, and the readings of each use, such as {BiogasBurnt.Volume.Name}.");
        }
    }
}

/// <summary>Under equation 17, gas that is left out of the flare's or the vent's readings only lowers the emissions.</summary>
internal sealed class CollectedGasHasAMeter() : Check<AmsIiiHEquations>(
    "GAS_COLLECTED_NOT_METERED", Consequence.Reservation, Ams.Equation(17),
    "Where no credit rests on the gas, a meter shows how much was collected")
{
    protected override IEnumerable<Remark> Examine(Year y, AmsIiiHEquations subject)
    {
        // Where a use has no meter either, that has a finding of its own.
        if (!y.IsEstimate && !subject.Reduction.RestsOnMethaneDestroyed
            && subject.Biogas is { IsCollectionMetered: false, IsEachUseMetered: true })
        {
            yield return Say($"No meter reads the biogas as it is collected, so nothing shows that all of it reached a use.")
                .About(BiogasCollected.Volume.Name)
                .Remedied($"Add readings of {BiogasCollected.Volume.Name}.");
        }
    }
}
