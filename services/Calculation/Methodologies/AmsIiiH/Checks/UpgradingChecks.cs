using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

internal sealed class UpgradingLosesSomeMethane() : SourceReadsAboveZero<UpgradingEquations>(Appendix)
{
    protected override IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, UpgradingEquations upgrading)
    {
        if (Sum(upgrading.Gas.Deliveries).Value is not > 0)
        {
            yield break;
        }

        yield return (VentMethane, false);
        yield return (CompressorTime, false);
        if (upgrading.WashesWithWater)
        {
            yield return (WashWater, false);
        }
    }
}

/// <summary>The appendix takes the vent gas's destruction hour by hour, so one stated share needs a record behind it.</summary>
internal sealed class VentBurnerIsOnRecord() : Check<UpgradingEquations>(
    "VENT_BURNING_NOT_LOGGED", Consequence.Withheld, Appendix, "No more vent gas counts as burnt than its burner's log shows")
{
    private const double Rounding = 1e-6;

    protected override IEnumerable<Remark> Examine(Year y, UpgradingEquations subject)
    {
        var fact = subject.Facts.VentDestruction;
        if (y.IsEstimate || y.InputOf(fact) is not { Value: > 0 } stated)
        {
            yield break;
        }

        var logged = LoggedPercent(y);
        if (stated.Number > logged + Rounding)
        {
            yield return Say($"{stated.Number:0.#}% of the vent gas counts as burnt, and the log of its burner shows {logged:0.#}%.")
                .About(fact.Path)
                .Remedied($"Give vent_burner_lit as a log or for each month, and state no higher share than it shows.")
                .Staking(stated, logged);
        }
    }

    // Time with no reading counts as unlit. One value for several months is no log.
    private static double LoggedPercent(Year y)
    {
        if (y.LogOf(VentBurnerLit) is not { } log || y.HasLongReading(VentBurnerLit))
        {
            return 0;
        }

        var daysLit = log.In(y.Time).Sum(reading => reading.Value * reading.Time.Within(y.Time).Days);
        return 100 * daysLit / y.Time.Days;
    }
}
