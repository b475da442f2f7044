using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.LargeScale;

/// <summary>
/// Holds the energy that is credited to a digester to the methane that it made and did not flare, year by year.
/// </summary>
internal sealed class BiogasBalance
{
    private static readonly Clause Clause = new("Verification practice", "gas balance");

    public static readonly GasStream Burnt = new("biogas_burnt", "BG_burnt", "Biogas burnt for energy", Clause);

    public static readonly Default CalorificValue =
        new("NCV_CH4", "Net calorific value of methane", 50.4, "GJ/tCH4", new Clause("IPCC 2006, volume 2", "table 1.2"));

    private readonly Year _y;
    private readonly Term _covered;

    /// <param name="made">The digester's methane in these days.</param>
    /// <param name="energy">All the energy that is said to come from it.</param>
    public BiogasBalance(Year y, Tool08 gas, Tool06 flare, Term made, Term energy)
    {
        _y = y;
        var collected = ToDate("CH4_collected", "Methane collected", made);
        var flared = gas.Has(Tool06.Flared) || gas.Has(Tool06.Vented)
            ? ToDate("CH4_flared", "Methane sent to the flare", flare.MethaneSent)
            : 0;
        var needed = ToDate("CH4_needed", "Least methane that the energy needs", energy / y[CalorificValue]);
        var used = gas.Has(Burnt)
            ? Highest(needed, ToDate("CH4_burnt", "Methane burnt for energy", gas.Methane(Burnt, Side.Project)))
            : needed;
        if (y.ExceedsAsRead(flared + used, collected))
        {
            y.Note(Findings.Warning(Topic.Data, "MORE_GAS_USED_THAN_MADE", Clause.ToString(),
                $"In {y.Time}, the flare and the energy account for {y.AsRead(flared + used):N1} t of methane, and only {y.AsRead(collected):N1} t was collected. Credit rests on no more than was collected.")
                .Remedied($"Check the gas and energy meters."));
        }

        var left = Highest(collected - flared, 0);
        _covered = y.Define("covered", "Share of the energy that the biogas covers", Fraction, Clause,
            If(used.IsAbove(left), left / used, 1));

        Term ToDate(string symbol, string title, Term methane) => y.ToDate(y.Define(symbol, title, TCh4, Clause, methane));
    }

    /// <summary>The part of some energy that earns credit.</summary>
    /// <param name="share">A further share of the year to date, if only some of the biogas earns any.</param>
    public Term Credited(string symbol, string title, Unit unit, Term energy, Term? share = null)
    {
        var covered = _y.ToDate(_y.Define(symbol, title, unit, Clause, energy, "metered")) * _covered;
        return _y.PartOf(_y.Define(symbol, title, unit, Clause, share is null ? covered : covered * share, "credited"));
    }
}
