using static Cdm.Calculation.Tools.Tool08Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>The gas of one step of time.</summary>
/// <param name="Volume">On the same basis as the share, wet or dry.</param>
/// <param name="Share">Methane's share of that volume.</param>
/// <param name="CarbonDioxideShare">Null unless it is read, and needed for the gas's molar mass.</param>
internal sealed record GasStep(Interval Time, Term Volume, Term Share, Term? CarbonDioxideShare)
{
    /// <summary>Null unless the gas is metered by mass.</summary>
    public Term? MolarMass { get; init; }
}

/// <summary>TOOL08, options A to F: turns the readings of one flow into volumes, each with its share of methane.</summary>
internal sealed class GasFlow(Year year, Tool08 gas, Channel flow, Side side) : Equations(year)
{
    private readonly bool _isAtMonitoredState = gas.IsAtMonitoredState(flow);
    private readonly bool _readsCarbonDioxide = gas.IsByMass && gas.IsRead(CarbonDioxideFraction);
    private readonly bool _readsMoisture = gas.Option.RemovesWater && gas.IsRead(Moisture);
    private readonly bool _isTakenAsSaturated = gas.Assumption(side) == Side.Baseline;

    public Tool08 Gas => gas;

    public List<GasStep> Steps => field ??= gas.Read(flow, Levels()).ConvertAll(GasOf);

    private Clause Clause => gas.Option.Clause;

    private Channel[] Levels()
    {
        List<Channel> levels = [];
        if (!gas.TakesDefaultFraction)
        {
            levels.Add(MethaneFraction);
        }

        if (_readsCarbonDioxide)
        {
            levels.Add(CarbonDioxideFraction);
        }

        if (_readsMoisture)
        {
            levels.Add(Moisture);
        }

        if (_isTakenAsSaturated || _isAtMonitoredState)
        {
            levels.Add(Pressure);
            levels.Add(Temperature);
        }

        return [.. levels];
    }

    private GasStep GasOf(Step step)
    {
        var methane = ShareOfMethane(step);
        var carbonDioxide = _readsCarbonDioxide ? step[CarbonDioxideFraction] : null;
        var molarMass = gas.IsByMass ? MolarMass(step, methane, carbonDioxide) : null;
        var volume = molarMass is null ? VolumeAsMetered(step) : VolumeFromMass(step, molarMass);
        return new GasStep(step.Time, volume, methane, carbonDioxide) { MolarMass = molarMass };
    }

    /// <summary>Options A to C: V x Tn/T x P/Pn where the state is monitored. Option B divides by 1 + v_H2O.</summary>
    private Term VolumeAsMetered(Step step)
    {
        var volume = _isAtMonitoredState ? step[flow] * IdealGas.ToNormal(step[Pressure], step[Temperature]) : step[flow];
        return Water(step) is { } water ? volume / (1 + water) : volume;
    }

    /// <summary>Options D to F: M / rho at the normal state. Option E first divides the mass by 1 + m_H2O.</summary>
    private Term VolumeFromMass(Step step, Term molarMass)
    {
        var mass = Water(step) is { } water ? step[flow] / (1 + water * IdealGas.Water / molarMass) : step[flow];
        return mass / IdealGas.NormalDensity(molarMass);
    }

    /// <summary>MM: the sum of v x MM over the gases. What is not measured is taken as nitrogen, as the tool allows.</summary>
    private Term MolarMass(Step step, Term methane, Term? carbonDioxide)
    {
        var molarMass = carbonDioxide is null
            ? methane * IdealGas.Methane + (1 - methane) * IdealGas.Nitrogen
            : methane * IdealGas.Methane + carbonDioxide * IdealGas.CarbonDioxide
                + (1 - methane - carbonDioxide) * IdealGas.Nitrogen;
        return y.Define("MM", "Molar mass of the gas", "kg/kmol", Clause, molarMass, gas.Qualifier, step.Time);
    }

    /// <summary>v_H2O: as measured, or that of saturated gas. Null if no water is taken off.</summary>
    private Term? Water(Step step)
    {
        if (_readsMoisture)
        {
            return DefineWater(step, step[Moisture] / IdealGas.NormalDensity(IdealGas.Water));
        }

        if (_isTakenAsSaturated)
        {
            var vapour = IdealGas.SaturationPressure(step[Temperature]);
            return DefineWater(step, vapour / Highest(step[Pressure] - vapour, 0));
        }

        return null;
    }

    private Term DefineWater(Step step, Term formula) => y.Define(
        "v_H2O", "Water for each volume of dry gas", Fraction, Tool08.Text.At("absolute humidity"),
        formula, gas.Qualifier, step.Time);

    /// <summary>v: the default, or the analyser's reading with any stated error taken toward fewer credits.</summary>
    private Term ShareOfMethane(Step step)
    {
        if (gas.TakesDefaultFraction)
        {
            return y[Tool08Defaults.DefaultFraction];
        }

        if (!gas.Metering.AnalyserError.IsStated)
        {
            return step[MethaneFraction];
        }

        var error = y.Stated(gas.Metering.AnalyserError, "error", "Instrument's stated error", "%", Clause);
        return step[MethaneFraction] * (1 + y.Readings.StatedError(MethaneFraction[gas.Qualifier], error, Clause));
    }
}
