using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Defaults;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>One boiler, air heater or glass furnace that burns landfill gas: the "j" of the equations.</summary>
internal class Heater(Year year, LandfillGas gas, Fact<LandfillGasHeater> heater) : Equations(year)
{
    /// <summary>Its qualifier in the readings. An only heater takes all the gas that is burnt for heat.</summary>
    private string Name => gas.Facts.Heaters.Count > 1 ? heater.Value?.Name ?? "" : "";

    /// <summary>F_CH4,HG,j, in t CH4.</summary>
    public Term Methane => field ??= y.Define("F_CH4,HG", "Methane burnt for heat", TCh4, Eq(3),
        Sum(gas.Burners(gas.Meters.FlowOf(ToHeat).Parameter[Name], heater.Name.IsStated ? $"{heater.Name}" : "heat"),
            burner => burner.Methane),
        Name);

    /// <summary>Equation 17: its part of BE_HG, NCV_CH4 x R_efficiency x F_CH4,HG,dest x EF_CO2,BL.</summary>
    public virtual Term DisplacedEmissions =>
        y[MethaneEnergy] * EfficiencyRatio() * MethaneDestroyed() * Tool03.EmissionFactor(y, Side.Baseline, heater.BaselineFuel);

    /// <summary>Equation 18: R_efficiency = min(1, eta_HG,PJ / eta_HG,BL).</summary>
    protected virtual Term EfficiencyRatio() => y.Define(
        "R_efficiency", "The heater's efficiency over the baseline's", Fraction, Recalled(18),
        Lowest(1, y.StatedOr(heater.Efficiency, HeaterEfficiency) / Tool09.Efficiency(y, heater.BaselineEfficiency, Name)), Name);

    /// <summary>Equation 19: F_CH4,HG,dest = fd_CH4 x F_CH4,HG. A kiln, which takes equation 20, is refused.</summary>
    protected virtual Term MethaneDestroyed() => y.Define("F_CH4,HG,dest", "Methane that the heater destroys", TCh4, Recalled(19),
        (heater.Kind.IsStated ? y[DestroyedInHeater] : y.Missing(heater.Kind, "The kind of heater")) * Methane, Name);
}
