using Cdm.Calculation.Tools;
using static Cdm.Calculation.Models.Biogas.BiogasDefinitions;

namespace Cdm.Calculation.Models.Biogas;

/// <summary>
/// A digester earns credit for no more energy than its unflared methane could give.
/// Each amount is the crediting year's, in t CH4.
/// </summary>
internal sealed class BiogasBalance : Equations
{
    /// <param name="methaneMade">The digester's methane.</param>
    /// <param name="energy">All the energy that is said to come from it.</param>
    public BiogasBalance(Year year, Tool08 gas, Tool06 flare, Term methaneMade, Term energy)
        : base(year)
    {
        IsGasUnread = y.IsEstimate && !gas.Has(Tool14.Biogas) && methaneMade.Value is null;
        MethaneCollected = Annual("CH4_collected", "Methane collected", methaneMade);
        MethaneFlared = gas.Has(Tool06.Flared) || gas.Has(Tool06.Vented)
            ? Annual("CH4_flared", "Methane sent to the flare", flare.MethaneSent)
            : 0;
        var needed = Annual("CH4_needed", "Least methane that the energy needs", energy / y[MethaneCalorificValue]);
        MethaneBurnt = gas.Has(BiogasBurnt)
            ? Highest(needed, Annual("CH4_burnt", "Methane burnt for energy", gas.Methane(BiogasBurnt, Side.Project)))
            : needed;
    }

    /// <summary>An estimate may forecast its energy and no gas, which leaves nothing to hold the energy to.</summary>
    public bool IsGasUnread { get; }

    public Term MethaneCollected { get; }

    public Term MethaneFlared { get; }

    /// <summary>What was burnt for energy: the least that the energy needs, or what its meter reads if that is more.</summary>
    public Term MethaneBurnt { get; }

    private Term MethaneLeft => field ??= Highest(MethaneCollected - MethaneFlared, 0);

    private Term CoveredShare => field ??= y.Define("covered", "Share of the energy that the biogas covers", Fraction, GasBalance,
        IsGasUnread ? 1 : If(MethaneBurnt.IsAbove(MethaneLeft), MethaneLeft / MethaneBurnt, 1));

    /// <summary>The part of some energy that earns credit.</summary>
    /// <param name="share">The share of the year's biogas that may earn credit, or null if all of it may.</param>
    public Term Credited(string symbol, string title, Unit unit, Term energy, Term? share = null)
    {
        var covered = y.DefineAnnual(symbol, title, unit, GasBalance, energy, "metered") * CoveredShare;
        return y.DefineFromAnnual(symbol, title, unit, GasBalance, share is null ? covered : covered * share, "credited");
    }

    private Term Annual(string symbol, string title, Term methane) => y.DefineAnnual(symbol, title, TCh4, GasBalance, methane);
}
