using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Defaults;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>
/// The baseline emissions. Equations 3 and 4 are in <see cref="Excretion"/>, and 5 to 7 in <see cref="NitrousOxide"/>.
/// </summary>
internal class BaselineEmissions(Year year, Acm0010Equations equations) : Equations(year)
{
    private static readonly Term SmallScaleUse = Term.Constant(15, "GWh");

    /// <summary>Equation 1: BE = BE_CH4 + BE_N2O + BE_elec/heat.</summary>
    public virtual Term Total => field ??= y.Define("BE", "Baseline emissions", TCo2e, Acm.Equation(1),
        Sum([Methane, equations.CreateNitrousOxide(equations.BaselineSystems).Source(), .. Energy()]));

    /// <summary>Equation 2: BE_CH4 = GWP x D x sum_j,LT(MCF_j x B0_LT x N_LT x VS_LT x MS_Bl,j), with 0.94 on each MCF.</summary>
    public virtual Term Methane => field ??= y.Source(Side.Baseline, "BE_CH4", "Methane of the manure", Acm.Equation(2), () =>
        y.GwpMethane * y[Animals.Density] * equations.Farm.Potential
        * equations.BaselineSystems.Over(system => y[ModelUncertainty] * system.Mcf * system.SolidsIn));

    private Fact<BaselineEnergyUse> Used => equations.Facts.BaselineEnergy;

    /// <summary>Equation 8: BE_elec/heat = EG_Bl x CEF_Bl,elec + EG_d x CEF_grid + HG_Bl x CEF_Bl,therm.</summary>
    protected virtual List<Term> Energy()
    {
        var clause = Acm.Equation(8);
        List<Term> sources = [];
        if (Used.Electricity.IsStated)
        {
            sources.Add(
                y.Source(Side.Baseline, "BE_EC", "Electricity that the baseline's systems used", clause, OfElectricityUsed));
        }

        if (Exported() is { } exported)
        {
            sources.Add(y.Source(Side.Baseline, "BE_EG", "Electricity that the biogas displaces", clause,
                () => y.Readings.Total(exported) * Tool07.CombinedMargin(y, equations.Facts.Power.Grid)));
        }

        if (Used.Heat.IsStated)
        {
            sources.Add(y.Source(Side.Baseline, "BE_heat", "Heat that the baseline's systems used", clause, OfHeatUsed));
        }

        return sources;
    }

    /// <summary>EG_Bl x CEF_Bl,elec. Only 15 GWh a year or more from the grid takes the grid's factor.</summary>
    private Term OfElectricityUsed()
    {
        var used = y.Stated(Used.Electricity, "EG_Bl", "Electricity that the baseline's systems used", "MWh", Acm.Equation(8));
        var factor = Used.MadeOnSite.Value == true
            ? y[DieselFactor]
            : If(used.IsBelow(SmallScaleUse), y[DieselFactor], Tool07.CombinedMargin(y, equations.Facts.Power.Grid));
        return used * y.Share * factor;
    }

    private Term OfHeatUsed() =>
        y.Stated(Used.Heat, "HG_Bl", "Heat that the baseline's systems used", "GJ", Acm.Equation(8)) * y.Share
        * y.Stated(Used.HeatFactor, "CEF_Bl,therm", "CO2 of the heat", "tCO2/GJ", Acm.Equation(8));

    // Power that the farm uses itself earns nothing.
    private Parameter? Exported()
    {
        if (y.Readings.Has(ElectricityExported))
        {
            return ElectricityExported;
        }

        return equations.Facts.AllPowerExported.Value == true ? RecoveredGas.ElectricityGenerated : null;
    }
}
