using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;

namespace Cdm.Calculation.Methodologies.Acm0010;

internal sealed class BaselineStatesItsProcesses() : Check<Leakage>(
    "PROCESS_NOT_STATED", Consequence.Warning, Acm.At("annex 1"), "Each system says which process of annex 1 it is")
{
    protected override IEnumerable<Remark> Examine(Year y, Leakage leakage) =>
        from system in leakage.Baseline.All.Concat(leakage.Project.Digesters)
        where !system.Facts.Process.IsStated && !system.Facts.SolidsRemoved.IsStated
        select Say($"{system.Name} names no process, so it takes the removal that gives the fewest credits.")
            .About(system.Facts.Process.Path)
            .Remedied($"Give its process, or give solids_removed from tests.")
            .Staking(_ => y.Defined("LE_P,CH4").Any() ? null : 0)
            .UnlessNothingRestsOnIt();
}

/// <summary>Annex 1 takes the least that a process removes, so a true measurement can be well below what it leaves.</summary>
internal sealed class SpreadNitrogenFitsTheHerd() : BalanceCheck<Leakage>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "NITROGEN_NOT_ACCOUNTED_FOR", Consequence.Reservation, BalanceRules.Mass,
        "The nitrogen that is measured is at least half of what the herd's manure should hold",
        Amount: "Half of the nitrogen by the herd", Limit: "Nitrogen that is measured", "kgN", Tolerance: 0);

    public static BalanceRule HalfIsMeasured => Rule;

    protected override IEnumerable<Weighing> Weigh(Year y, Leakage leakage) => leakage.IsNitrogenMeasured
        ? [new Weighing(leakage.NitrogenLeftBy(leakage.Project) * 0.5, leakage.MeasuredNitrogen)]
        : [];
}

internal sealed class LeakageByDefaultsIsShown() : Check<Leakage>(
    "LAND_LEAKAGE", Consequence.Note, Acm.Equation(18), "Volatile solids that the project leaves count as methane on land")
{
    protected override IEnumerable<Remark> Examine(Year y, Leakage leakage)
    {
        if (y.DefinedSources.FirstOrDefault(source => source.Name == "LE_CH4")?.Term.Value is > 0 and var tonnes)
        {
            yield return Say(
                $"In {y.Time}, the project leaves more volatile solids than the baseline would, and the text counts all their methane: {tonnes:N0} t CO2e. Tests of solids_removed may replace annex 1.");
        }
    }
}

internal sealed class CapturedMethaneBoundsTheBaseline() : Check<Acm0010Equations>(
    "BASELINE_ABOVE_CAPTURED", Consequence.Note, Acm.Equation(29), "A digester earns for no more methane than it captured")
{
    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm) =>
        from beyond in y.Defined("M_beyond")
        where beyond.Value > Stakes.Negligible
        select Say(
            $"In {y.Time}, the baseline's methane is {beyond.Number:N0} t CO2e above what was captured. That is taken off.");
}

/// <summary>The methane at the outlet replaces BE_CH4 - PE_AD - PE_PL, so the pipes' leak then costs nothing.</summary>
internal sealed class PipeLeakCostsCredits() : Check<Acm0010Equations>(
    "PIPE_LEAK_NOT_DEDUCTED", Consequence.Reservation, Acm.Equation(29), "Methane that the pipes lose does not earn credits")
{
    // Two honest meters can differ by this much.
    private const double MeterError = 0.03;

    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm)
    {
        if (y.Counted("PE_PL")?.Value is { } leaked && y.Defined("M_captured").FirstOrDefault() is { } captured
            && leaked > captured.Number * MeterError)
        {
            yield return Say($"In {y.Time} the pipes lost {leaked:N0} t CO2e, which counts as captured.")
                .About(Outlet.Volume.Name)
                .Staking(captured, captured.Number - leaked)
                .UnlessNothingRestsOnIt();
        }
    }
}
