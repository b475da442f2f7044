using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Defaults;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>The methane that would have escaped, and the energy that the gas displaces.</summary>
internal class BaselineEmissions(Year year, LandfillGas gas) : Equations(year)
{
    private readonly Fact<Acm0001Baseline> _baseline = gas.Facts.Baseline;

    /// <summary>Equation 1: BE_y = BE_CH4 + BE_EC + BE_HG + BE_NG.</summary>
    public virtual Term Emissions => field ??= y.Define("BE", "Baseline emissions", TCo2e, Eq(1), Sum(
        Source("BE_CH4", "Methane of the disposal site", Eq(2), Methane),
        gas.Has(LandfillGasUse.Electricity) ? Source("BE_EC", "Electricity displaced", Tool05.Clause, Electricity) : 0,
        gas.Has(LandfillGasUse.Heat) ? Source("BE_HG", "Heat displaced", Recalled(17), Heat) : 0,
        gas.SuppliesConsumers ? Source("BE_NG", "Natural gas displaced", Recalled(21), NaturalGas) : 0));

    /// <summary>Equation 2: BE_CH4 = ((1 - OX) x F_CH4,PJ - F_CH4,BL) x GWP.</summary>
    protected virtual Term Methane() =>
        ((1 - y[Oxidation]) * gas.MethaneFlaredOrUsed - new BaselineDestruction(y, gas).Methane) * y.GwpMethane;

    /// <summary>BE_EC, by TOOL05, on the net electricity.</summary>
    protected virtual Term Electricity() =>
        Tool05.Emissions(y, Side.Baseline, _baseline.PowerSupply, y.Readings.Total(ElectricityGenerated));

    /// <summary>BE_HG: the sum of equation 17.</summary>
    protected virtual Term Heat() => gas.OverHeaters(heater => heater.DisplacedEmissions);

    /// <summary>Equation 21: BE_NG = NCV_CH4 x F_CH4,NG x EF_CO2,NG.</summary>
    protected virtual Term NaturalGas() =>
        y[MethaneEnergy] * gas.MethaneToConsumers * y.StatedOr(_baseline.NaturalGasFactor, NaturalGasFactor);

    private Term Source(string symbol, string title, Clause clause, Func<Term> formula) =>
        y.Source(Side.Baseline, symbol, title, clause, formula);
}
