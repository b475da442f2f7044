using static System.FormattableString;
using static Cdm.V1.ManureSystemKind;

namespace Cdm.Calculation.Models.Manure;

/// <param name="kindsOf">The facts that pick a row of the table, and have no factor of their own beside them.</param>
internal sealed class SystemHasAFactor(Func<Year, IEnumerable<Fact<ManureSystemKind>>> kindsOf) : Precondition(
    "SYSTEM_WITHOUT_FACTOR", ManureSystemTable.Clause, "A system whose methane escapes is one that the IPCC has a factor for")
{
    public override IEnumerable<Remark> Examine(Year y) =>
        from kind in kindsOf(y)
        where kind.Value == AnaerobicDigester
        select Refuse(kind.Path, "The IPCC's table 10.17 has no factor for a digester. Expected another kind of system.");
}

internal sealed class SystemsAreLinked(Clause clause) : Check<Stages>(
    "SYSTEMS_NOT_LINKED", Consequence.Refused, clause, "Each system has a name of its own, and follows only an earlier one")
{
    protected override IEnumerable<Remark> Examine(Year y, Stages stages)
    {
        HashSet<string> earlier = [];
        foreach (var stage in stages.All)
        {
            var after = stage.Facts.After;
            if (after.IsStated && stage.Before is null)
            {
                yield return Refuse(
                    after.Path, $"No earlier system is called '{after.Value}'. {Spelling.Suggest(after.ToString(), earlier)}");
            }

            if (!earlier.Add(stage.Name) && stage.Name.Length > 0)
            {
                yield return Refuse(stage.Facts.Name.Path, $"Two systems are called '{stage.Name}'. Give each a name.");
            }
        }
    }
}

/// <summary>Manure that the baseline leaves out earns nothing. Manure that the project leaves out would emit nothing.</summary>
internal sealed class SystemsShareTheManure(Clause clause) : Check<Stages>(
    "SHARES_NOT_WHOLE", Consequence.Refused, clause,
    "Systems side by side take no more than the whole, and the project's take all the manure")
{
    // What no later system takes is spread on land, so shares of an outflow need not make a whole.
    private static readonly Limits OfAnOutflow = (0, 100);

    protected override IEnumerable<Remark> Examine(Year y, Stages stages)
    {
        foreach (var beside in stages.All.GroupBy(stage => stage.Before))
        {
            var allowed = beside.Key is null ? NearlyWholeShares.Settleable : OfAnOutflow;
            if (Sum(beside, stage => stage.StatedShare).In("%").Value is not { } total || allowed.Contains(total))
            {
                continue;
            }

            var path = beside.Last().Facts.Share.Path;
            if (total > allowed.Most)
            {
                yield return Refuse(path, Invariant($"The shares add up to {total:0.###}%. Expected at most 100%."));
            }
            else if (stages.Side == Side.Project)
            {
                yield return Refuse(
                    path, Invariant($"The shares add up to {total:0.###}%. List the system that takes the rest of the manure."));
            }
        }
    }
}

internal sealed class ProcessFitsTheSystem(Clause clause) : Check<Stages>(
    "PROCESS_NOT_OF_SYSTEM", Consequence.Refused, clause, "A system takes only a row of the table that describes its kind")
{
    protected override IEnumerable<Remark> Examine(Year y, Stages stages) =>
        from stage in stages.All
        let process = stage.Facts.Process
        where process.IsStated && stage.Facts.Kind.IsStated && !Fits(process.Value, stage.Kind)
        select Refuse(process.Path, $"'{process}' does not describe a system of the kind '{stage.Facts.Kind}'.");

    private static bool Fits(ManureProcess process, ManureSystemKind kind) => process switch
    {
        ManureProcess.PullPlugPit or ManureProcess.UnderfloorPit => kind is PitStorageUnderOneMonth or PitStorageOverOneMonth,
        ManureProcess.OpenTank => kind is LiquidSlurryWithCrust or LiquidSlurryWithoutCrust,
        ManureProcess.OpenPond => kind is LiquidSlurryWithCrust or LiquidSlurryWithoutCrust or UncoveredAnaerobicLagoon,
        ManureProcess.HeatedDigester or ManureProcess.CoveredFirstCell => kind is AnaerobicDigester,
        _ => kind is UncoveredAnaerobicLagoon,
    };
}

/// <summary>A project gains by what its systems remove, and the table gives that only for a retention time.</summary>
internal sealed class ProcessHasItsTime(Clause clause) : Check<Stages>(
    "PROCESS_TOO_SHORT", Consequence.Reservation, clause, "A project's system keeps the manure as long as its row of the table")
{
    protected override IEnumerable<Remark> Examine(Year y, Stages stages)
    {
        foreach (var stage in stages.Side == Side.Project ? stages.All : [])
        {
            var process = stage.Facts.Process;
            var time = stage.Facts.ResidenceTime;
            var least = ProcessTable.LeastDaysOf(process.Value);
            if (process.IsStated && !stage.Facts.SolidsRemoved.IsStated && !(Unit.Of("d").ValueOf(time.Value) >= least))
            {
                yield return Say($"{stage.Name} takes the removal of {process.ToString()}, and is not stated to keep manure for its {least:N0} days.")
                    .About(time.Path)
                    .Remedied($"Give its residence_time, or give solids_removed from tests.")
                    .Staking(y[stages.Farm.Text.Processes.SolidsRemoved(Side.Project, process.Value)], 0)
                    .UnlessNothingRestsOnIt();
            }
        }
    }
}

/// <summary>
/// The table lets a pit remove only 30% of the volatile solids while up to 80% of their methane escapes. So systems in series
/// can add up to more than the manure holds. The tolerance is about what the texts' factor of 0.94 takes off.
/// </summary>
internal sealed class BaselineEmitsWithinItsPotential() : BalanceCheck<Stages>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "BASELINE_ABOVE_POTENTIAL", Consequence.Withheld, BalanceRules.Methane,
        "The baseline's systems in series emit no more methane than the manure could give",
        Amount: "Methane of the baseline's systems", Limit: "Methane that the manure could give", TCh4, Tolerance: 0.06);

    protected override IEnumerable<Weighing> Weigh(Year y, Stages stages)
    {
        if (stages.Side == Side.Baseline && stages.All.Exists(stage => stage.Before is not null))
        {
            var potential = stages.Farm.MethanePotential;
            var emitted = stages.Over(stage => stage.Mcf * stage.SolidsIn).In(Fraction);
            yield return new Weighing(potential * emitted, potential)
            {
                StakeOfExcess = (stakes, _) => stakes.IfScaled(stages.All.Select(stage => stage.Mcf), 1 / emitted.Number),
                Remedy = $"Give each earlier system a solids_removed that is at least its MCF.",
            };
        }
    }
}

internal sealed class OpenSystemsAreCounted(Clause clause) : Check<Farm>(
    "OPEN_SYSTEMS_COUNTED", Consequence.Note, clause, "A project's open systems emit as the baseline's do")
{
    protected override IEnumerable<Remark> Examine(Year y, Farm farm) => y.DefinedSources.Any(source => source.Name == "PE_open")
        ? [Say($"The text has no term for the methane of the project's open systems. It is worked out as the baseline's is.")]
        : [];
}
