using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y's baseline for manure: equations 1 and 2.</summary>
internal class ManureEquations(Year year, Fact<AmsIiiYFacts> project, SeparatedSolids solids) : Equations(year)
{
    private Fact<SeparatedManure> Farm => field ??= project.Manure;

    /// <summary>The year's mean air temperature, which picks the column of the IPCC's table 10.17.</summary>
    public Term Temperature =>
        y.Stated(Farm.MeanTemperature, "T_mean", "Mean air temperature over a year", "degC", ManureSystemTable.Clause);

    /// <summary>The volatile solids that are separated, however wet they were.</summary>
    public Term VolatileSolidsSeparated => field ??= solids.VolatileMass(y.Time);

    /// <summary>Equation 1: BE = B0_w * M_ss * VS_ss * UF_b * GWP * D_CH4 * sum_i(MS_Bl,i * MCF_b,i).</summary>
    public virtual Term Baseline()
    {
        var volatileSolids = CountedVolatileSolids();
        var systems = new BaselineManureSystems(y, Farm.Baseline, this).Systems;
        var mcf = y.Define("MCF_b", "Methane conversion factor of the baseline's systems", Fraction, Ams.Equation(1),
            systems.Count > 0
                ? Sum(systems, system => system.Share * system.Mcf)
                : y.Missing(Farm.Baseline, "The systems that would hold the manure"));
        IndicateLiquid(mcf);
        return MethaneCapacity * volatileSolids * y[ManureUncertainty] * y.GwpMethane * y[MethaneDensity] * mcf;
    }

    /// <summary>Equation 2: B0_w = sum_LT(B0_LT * N_LT * VS_LT) / sum_LT(N_LT * VS_LT).</summary>
    public virtual Term MethaneCapacity => field ??= y.Define(
        "B0_w", "Methane that the herd's volatile solids can give", "m3/kg", Ams.Equation(2),
        Herds.Count > 0
            ? Sum(Herds, herd => herd.MethaneCapacity * herd.Head * herd.ExcretedSolids)
                / Sum(Herds, herd => herd.Head * herd.ExcretedSolids)
            : y.Missing(Farm.Animals, "The kinds of animal"));

    public List<Herd> Herds => field ??= new Livestock(y, HerdColumns, Farm.Animals, Farm.Region, Farm.MethaneCapacities).Herds;

    /// <summary>M_ss * VS_ss in equation 1, without the solids that were too wet to count.</summary>
    private Term CountedVolatileSolids()
    {
        var rule = new DryMatterRule(y, solids);
        return Sum(y.Months, month => y.Define("VS_counted", "Volatile solids that were dry enough", Tonnes, Ams.Equation(1),
            rule.CountedSolids(month, solids.VolatileMass), time: month));
    }

    private void IndicateLiquid(Term baselineMcf)
    {
        var system = Farm.LiquidSystem;
        if (system.IsStated)
        {
            var mcf = ManureSystemTable.Mcf(y, Side.Baseline, system, Temperature);
            new SeparatedLiquid(y, system).Indicate(mcf, baselineMcf);
        }
    }
}
