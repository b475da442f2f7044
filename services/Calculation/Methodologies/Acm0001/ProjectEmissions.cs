using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Defaults;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>What capturing the gas and bringing it to consumers emits.</summary>
internal class ProjectEmissions(Year year, LandfillGas gas) : Equations(year)
{
    /// <summary>Equation 22: PE_y = PE_EC + PE_FC + PE_DT + PE_SP. Equation 4 has taken off what the flare leaves.</summary>
    public virtual Term Emissions => field ??= y.Define("PE", "Project emissions", TCo2e, Eq(22), Sum(
        Tool05.Source(y, Side.Project, gas.Facts.Power),
        Tool03.Source(y, Side.Project, gas.Facts.Fuels),
        gas.Has(LandfillGasUse.Trucks) ? y.Source(Side.Project, "PE_DT", "Distribution by truck", Recalled(23), Trucks) : 0,
        gas.Has(LandfillGasUse.Pipeline) ? y.Source(Side.Project, "PE_SP", "Dedicated pipeline", Recalled(25), Pipeline) : 0));

    /// <summary>Equation 23: PE_DT = PE_TR + PE_leaks.</summary>
    protected virtual Term Trucks() => Transport() + Leaks();

    /// <summary>PE_TR, by TOOL12: the return distance times the freight times its factor.</summary>
    protected virtual Term Transport()
    {
        var trucks = gas.Facts.Trucks;
        var clause = FreightFactor.Heading.Clause;
        return y.Define("PE_TR", "Transport of the gas", TCo2e, clause,
            y.Stated(trucks.ReturnDistance, "D", "Distance of a trip, there and back", "km", clause)
            * y.Readings.Total(Freight) * y.Row(FreightFactor, trucks.Vehicles));
    }

    /// <summary>Equation 24: PE_leaks = GWP x (F_CH4,sent - F_CH4,delivered), and never below 0.</summary>
    protected virtual Term Leaks() => y.Define("PE_leaks", "Methane that leaks from the trucks", TCo2e, Recalled(24),
        y.GwpMethane * Highest(gas.Meters.Methane(ToTrucks, Side.Project) - y.Readings.Total(Delivered), 0));

    /// <summary>Equation 25: PE_SP = NCV_CH4 x DEFT_SP x F_CH4,NG, of the gas that takes the pipeline.</summary>
    protected virtual Term Pipeline() => y[MethaneEnergy] * y[PipelineFactor] * gas.Meters.Methane(ToPipeline, Side.Project);
}
