namespace Cdm.Calculation.Models.Wastewater;

/// <summary>A project's plants and their sludge. Each methodology says where their facts, readings and factors are.</summary>
internal abstract class WastewaterSite(Year year) : Equations(year)
{
    public abstract Parameter Flow { get; }

    /// <summary>Those of COD or of BOD, as the project measures its organic matter.</summary>
    public abstract SamplingPoints Points { get; }

    public abstract CorrectionFactorTable Factors { get; }

    /// <summary>Where the text asks for the baseline's removal.</summary>
    public abstract Clause RemovalClause { get; }

    public abstract SludgeAmounts Sludge { get; }

    /// <summary>Without the project, the wastewater would be discharged as it is.</summary>
    public virtual bool IsUntreated => false;

    /// <summary>The plants that the project or any of its readings name. So one that lacks its flow is not passed over.</summary>
    public List<Plant> Plants => field ??= [.. PlantNames().Select(NewPlant)];

    /// <summary>The COD that the project's aerobic systems remove, at the least.</summary>
    public Term CodRemovedByAir => field ??= Points.LeastCod(RemovedLoad(Side.Baseline, stage => stage.IsAerobic));

    /// <summary>Some wastewater flowed in these days.</summary>
    public bool IsRunning => Plants.Exists(plant => y.Readings.Shows(plant.Flow));

    /// <summary>The plants that the project's facts name.</summary>
    protected virtual IEnumerable<string> DeclaredNames => [];

    /// <summary>The load that all the project's systems remove, for the baseline's purposes.</summary>
    public Term RemovedLoad() => Sum(Plants, plant => plant.OverStages(stage => plant.RemovedLoad(stage, Side.Baseline)));

    /// <summary>The load that enters all the plants.</summary>
    public Term InflowLoad() => Sum(Plants, plant => plant.InflowLoad());

    /// <summary>The load that some of the project's systems remove.</summary>
    public Term RemovedLoad(Side side, Func<Stage, bool> only) =>
        Sum(Plants, plant => plant.OverStages(stage => plant.RemovedLoad(stage, side), only));

    public bool Has(Predicate<Stage> kind) => Plants.Exists(plant => plant.Stages.Exists(kind));

    protected abstract Plant NewPlant(string name);

    private IEnumerable<string> PlantNames()
    {
        var sampled = Points.SelectMany(y.Readings.QualifiersOf).Where(name => name.Length > 0);
        return DeclaredNames.Union(y.Readings.QualifiersOf(Flow)).Union(sampled).DefaultIfEmpty("");
    }
}
