using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The recovered biogas, and what becomes of it. A use counts if the project names it or meters it.</summary>
internal sealed class Biogas
{
    private static readonly Clause Clause = Ams.Equation(16);
    private static readonly GasStream Collected = new("biogas", "BG", "Biogas collected", Clause);
    private static readonly GasStream Burnt = new("biogas_burnt", "BG_burnt", "Biogas burnt for heat or power", Clause);
    private static readonly Default BurntWhole =
        Unconfirmed("FE_gainful", "Efficiency of an engine or a boiler", 1, Fraction, Clause);

    private static readonly Default Leak = new(
        "LR_biogas", "Share of the biogas that leaks", 0.05, Fraction, Ams.At("default leak"))
    {
        Unconfirmed = true,
        InPlaceOfMeasuring = true,
    };

    private readonly Year _y;
    private readonly Fact<AmsIiiHFacts> _facts;
    private readonly Tool08 _gas;
    private readonly Tool06 _flare;
    private bool _isFlareAccounted;

    public Biogas(Year y, Fact<AmsIiiHFacts> facts)
    {
        (_y, _facts) = (y, facts);
        _gas = new Tool08(y, facts.GasMetering);
        _flare = new Tool06(y, facts.Flare, _gas);
        Upgrading = new Upgrading(y, facts, _gas, () => _gas.Methane(Collected, Side.Baseline));
    }

    public Upgrading Upgrading { get; }

    public bool IsUseMetered => _gas.Has(Burnt) || _gas.Has(Tool06.Flared) || Upgrading.IsUsed;

    /// <summary>The volume of biogas times its share of methane, as the readings give them, if they do.</summary>
    public Term? MethaneVolume => _y.Readings.Has(Collected.Volume) && _y.Readings.Has(Tool08.MethaneFraction)
        ? _y.Readings.Load(Collected.Volume, Tool08.MethaneFraction)
        : null;

    public bool IsFlared =>
        IsNamed(BiogasUse.Flared) || _facts.Value?.Flare is not null || _gas.Has(Tool06.Flared) || _gas.Has(Tool06.Vented);

    private Term UsesMissing => _y.Missing(_facts.BiogasUses, "What is done with the biogas");

    /// <summary>The other way to work out what escapes collection. No less gas was made in a year than was used.</summary>
    public Term DefaultLeak()
    {
        GasStream[] streams = [Burnt, Tool06.Flared, Tool06.Vented];
        List<Term> uses =
            [.. Upgrading.Delivered(), .. streams.Where(_gas.Has).Select(stream => _gas.Methane(stream, Side.Project))];
        var made = _y.Define("F_CH4,collected", "Methane collected", TCh4, Clause, _gas.Methane(Collected, Side.Project), "leak");
        var used = _y.Define("F_CH4,used", "Methane sent to all uses", TCh4, Clause, Sum(uses), "leak");
        return (made + used - _y.LowerAnnual(made, used)) * _y[Leak] * _y.GwpMethane;
    }

    public Term Flaring() => _y.Source(Side.Project, "PE_flare", "Methane that the flare leaves unburnt", Tool06.Clause, () =>
    {
        _isFlareAccounted = IsFlared;
        return IsFlared ? _flare.Emissions
            : _facts.Value?.BiogasUses.Count > 0 ? Year.None(_facts.BiogasUses, "No biogas goes to a flare.")
            : UsesMissing;
    });

    /// <summary>The default share of methane is TOOL14's. Equation 16 has none, and lean gas would earn too much.</summary>
    public void RequireMeasuredMethane()
    {
        if (_gas.TakesDefaultFraction)
        {
            throw new BadInputException($"{_facts.GasMetering.Path}.default_methane_fraction",
                "Credit for methane that is destroyed needs its measured share. Expected readings of methane_fraction.");
        }
    }

    /// <summary>Equation 16. A flare earns nothing unless <see cref="Flaring"/> has counted what it leaves unburnt.</summary>
    public Term Destroyed()
    {
        List<(Term Sent, Term Destroyed)> uses = [.. Upgrading.Delivered().Select(methane => (methane, methane))];
        if (IsNamed(BiogasUse.Burnt) || _gas.Has(Burnt))
        {
            var burnt = _gas.Methane(Burnt, Side.Baseline);
            uses.Add((burnt, burnt * _y[BurntWhole]));
        }

        if (_isFlareAccounted)
        {
            uses.Add((_flare.MethaneSent, _flare.MethaneDestroyed));
        }

        var destroyed = uses.Count == 0 && _facts.Value?.BiogasUses.Count is not > 0
            ? UsesMissing
            : Sum(uses, use => use.Destroyed);
        return _y.Define("MD", "Methane destroyed", TCo2e, Clause,
            (_gas.Has(Collected) ? destroyed - Excess(Sum(uses, use => use.Sent)) : destroyed) * _y.GwpMethane);
    }

    private bool IsNamed(BiogasUse use) => _facts.Value?.BiogasUses.Contains(use) == true;

    // Gas is stored from one month to the next, so the balance is struck over the year. Nobody can tell which meter
    // reads high, so the excess is taken off as if all of it had been destroyed.
    private Term Excess(Term sent)
    {
        var used = _y.Define("F_CH4,used", "Methane sent to all uses", TCh4, Clause, sent);
        var collected = _y.Define("F_CH4,collected", "Methane collected", TCh4, Clause, _gas.Methane(Collected, Side.Baseline));
        var excess = _y.Define("F_CH4,excess", "Methane used beyond what was collected", TCh4, Clause,
            used - _y.LowerAnnual(used, collected));
        if (excess.Value > 1e-9 * used.Value)
        {
            _y.Note(Findings.Warning(Topic.Data, "GAS_USED_ABOVE_COLLECTED", Clause.ToString(),
                $"In {_y.Time}, {used.Number:N1} t of methane was used and only {collected.Number:N1} t collected. Credit rests on no more than was collected.")
                .About(Collected.Volume.Name).Remedied($"Check the gas meters."));
        }

        return excess;
    }
}
