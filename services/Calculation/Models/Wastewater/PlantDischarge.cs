namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The load that leaves one of the project's plants.</summary>
internal sealed class PlantDischarge(Year year, SamplingPoints points, Plant plant) : Equations(year)
{
    public Channel Outflow => points.Out[plant.Name];

    public Channel Discharge => points.Discharged[plant.Name];

    /// <summary>The plant has one system, and both that system's outflow and the discharge are sampled.</summary>
    public bool IsSampledTwice => plant.Stages.Count == 1 && IsSampled(Discharge) && IsSampled(Outflow);

    public List<Term> OutflowLoads => plant.Loads(points.Out, y.Time);

    public List<Term> DischargeLoads => plant.Loads(points.Discharged, y.Time);

    /// <summary>An only system's outflow stands in for a discharge that is not sampled. If both are, the higher counts.</summary>
    public Term Load
    {
        get
        {
            if (IsSampledTwice)
            {
                return Sum(OutflowLoads.Zip(DischargeLoads, (outflow, discharge) => Highest(outflow, discharge)));
            }

            return Sum(plant.Stages.Count > 1 || IsSampled(Discharge) ? DischargeLoads : OutflowLoads);
        }
    }

    private bool IsSampled(Channel point) => y.Readings.Each(point, y.Crediting).Any();
}
