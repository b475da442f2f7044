using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>AMS-III.D's baseline. Equations 2 to 4, which ACM0010 prints too, are in <see cref="Excretion"/>.</summary>
internal class BaselineEquations(Year year, AmsIiiDEquations equations) : Equations(year)
{
    public Term Total => field ??= y.Define("BE", "Baseline emissions", TCo2e, Ams.At("paragraph 17"), equations.IsWeighed
        ? y.Source(Side.Baseline, "BE_manure", "Manure management", Ams.Equation(5), OfWeighedManure)
        : y.Source(Side.Baseline, "BE_manure", "Manure management", Ams.Equation(1), OfCountedAnimals));

    private Farm Farm => equations.Farm;

    private Stages Systems => field ??= new Stages(y, Farm, Side.Baseline, equations.Facts.Baseline, equations.Facts.Baseline);

    /// <summary>Equation 1: BE = GWP x D x UF_b x sum_j,LT(MCF_j x B0_LT x N_LT x VS_LT x MS_Bl,j).</summary>
    public virtual Term OfCountedAnimals() => y.GwpMethane * y[Farm.Text.Density] * y[ModelUncertainty]
        * Systems.Over(system => system.Mcf * Farm.Potential * system.SolidsIn);

    /// <summary>Equation 5: BE = GWP x D x UF_b x sum_j,LT(MCF_j x B0_LT x Q_j,LT x SVS_j,LT).</summary>
    /// <remarks>It is equation 1 with <see cref="WeighedManure"/>'s Q x SVS for N x VS, and Q_j is Q x MS_Bl,j.</remarks>
    public virtual Term OfWeighedManure() => OfCountedAnimals();
}
