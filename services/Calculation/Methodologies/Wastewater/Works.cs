namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>What all of a project's plants have in common.</summary>
/// <param name="Removal">Where the text asks for the baseline's removal.</param>
internal sealed record Works(Parameter Flow, Demand Demand, Factors Factors, Fact<BaselineRecords> Records, Clause Removal)
{
    /// <summary>Without the project, the wastewater would be discharged as it is.</summary>
    public bool IsUntreated { get; init; }

    public static Parameter FlowParameter(Clause clause) =>
        Parameter.Amount("flow", "Q", "Wastewater treated", "m3", Frequency.Continuous, clause) with { QualifiedBy = "plant" };

    /// <summary>The plants that the project or its readings name. So one that lacks its flow is not passed over.</summary>
    public List<string> PlantNames(Year y, IEnumerable<string> declared)
    {
        var sampled = Demand.OfType<Parameter>().SelectMany(y.Readings.QualifiersOf).Where(name => name.Length > 0);
        List<string> names = [.. declared.Union(y.Readings.QualifiersOf(Flow)).Union(sampled).DefaultIfEmpty("")];
        return names.Count > 1 && names.Contains("")
            ? throw new BadInputException(Flow.Name,
                $"One plant has no name, and another is '{names.First(name => name.Length > 0)}'. Name each, in its facts and in its headers: flow:NAME.")
            : names;
    }

    /// <summary>The emissions of a load that has been multiplied by its methane correction factor.</summary>
    public Term Emissions(Year y, Side side, Term digested) => Methane(y, side, digested) * y.GwpMethane;

    public Term Methane(Year y, Side side, Term digested) => digested * y[Demand.Capacity] * y[Factors.Uncertainty(side)];

    /// <summary>The methane of what the baseline's systems would leave in the discharge.</summary>
    public Term BaselineDischarge(Year y, List<Plant> plants) => Emissions(y, Side.Baseline,
        Sum(plants, plant => plant.TreatAsBaseline(plant.Inflow()).Left * Factors.Mcf(y, plant.Baseline.Discharge)));

    /// <summary>The methane of what the project's systems leave in the discharge.</summary>
    public Term ProjectDischarge(Year y, List<Plant> plants) => Emissions(y, Side.Project,
        Sum(plants, plant => plant.Discharged() * Factors.Mcf(y, plant.Project.Discharge)));
}
