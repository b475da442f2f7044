using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>
/// Equations 1 to 6 of Lien and Lin (2023), for one plant as if one sample held throughout. They take the plant to be one
/// digester, the same with the project as without it.
/// </summary>
internal sealed class PigStudyEquations(Year y, RecoverySite site, Plant plant, Step sample)
{
    /// <summary>Equation 1: ER = BE - PE.</summary>
    public Term Reduction => Baseline - Project;

    /// <summary>Equation 2: BE = BE_ww,treatment + BE_ww,discharge.</summary>
    private Term Baseline => BaselineTreatment + BaselineDischarge;

    /// <summary>Equation 3: PE = PE_ww,discharge.</summary>
    private Term Project => ProjectDischarge;

    /// <summary>Equation 4: Q * GWP * Bo * COD_inflow * eta * UF_BL * MCF, where COD_inflow * eta is the COD removed.</summary>
    private Term BaselineTreatment =>
        Flow * y.GwpMethane * site.Bo * (CodIn - CodOut) * y[BaselineUncertainty] * plant.Mcf(plant.Stages[0]);

    /// <summary>Equation 5: Q * GWP * Bo * COD_discharge * UF_BL * MCF_discharge.</summary>
    private Term BaselineDischarge =>
        Flow * y.GwpMethane * site.Bo * CodOut * y[BaselineUncertainty] * plant.DischargeMcf(Side.Baseline);

    /// <summary>Equation 6: Q * GWP * Bo * COD_discharge * UF_PJ * MCF_discharge. The study prints UF_BL for UF_PJ.</summary>
    private Term ProjectDischarge =>
        Flow * y.GwpMethane * site.Bo * CodOut * y[ProjectUncertainty] * plant.DischargeMcf(Side.Project);

    private Term Flow => field ??= y.Readings.Total(plant.Flow);

    private Term CodIn => sample[site.Points.In[plant.Name]];

    private Term CodOut => sample[site.Points.Out[plant.Name]];
}
