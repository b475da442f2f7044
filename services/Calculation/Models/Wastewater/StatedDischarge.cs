namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The load that a plant's baseline would discharge, where its records give the COD of that discharge.</summary>
/// <param name="byRemoval">What the baseline's systems would leave of the inflow.</param>
internal sealed class StatedDischarge(Year year, WastewaterSite site, Plant plant, Term byRemoval) : Equations(year)
{
    public Plant Plant => plant;

    public Fact<Quantity> Cod => plant.BaselineFacts.DischargeCod;

    public bool IsSampledAsCod => site.Points.IsCod;

    public Term ByRemoval => byRemoval;

    /// <summary>Q_ww x COD_ww,discharge,BL.</summary>
    public Term Load => field ??= IsSampledAsCod
        ? y.Define("L_discharge,BL", "Organic load", TCod, site.RemovalClause, y.Readings.Total(plant.Flow) * Stated, plant.Name)
        : byRemoval;

    private Term Stated =>
        y.Stated(Cod, "COD_discharge,BL", "COD of the baseline's discharge", "mgCOD/L", site.RemovalClause, plant.Name);
}
