namespace Cdm.Calculation.Models.Wastewater;

/// <summary>One of the baseline's systems: the share of its inflow that it removes, and its methane correction factor.</summary>
internal sealed record BaselineStage(Term Removal, Term Mcf, bool IsAerobic);

/// <summary>A plant's systems without the project. They are in series, so each gets only what the one before it leaves.</summary>
internal sealed class BaselineTreatment(Year y, WastewaterSite site, Plant plant)
{
    private FactList<BaselineSystem> Systems => plant.BaselineFacts.Systems;

    private List<BaselineStage> Stages => field ??= Systems.ConvertAll(StageOf);

    private bool IsUnknown => Stages.Count == 0 && !site.IsUntreated;

    /// <summary>A sum over the systems, which is missing if the project describes none.</summary>
    /// <param name="load">What enters the first system.</param>
    /// <param name="term">A system's term, from the load that reaches it.</param>
    public Term OverSystems(Term load, Func<Term, BaselineStage, Term> term)
    {
        if (IsUnknown)
        {
            return Unknown(load);
        }

        List<Term> terms = [];
        foreach (var stage in Stages)
        {
            terms.Add(term(load, stage));
            load *= 1 - stage.Removal;
        }

        return Sum(terms);
    }

    /// <summary>The load that leaves the last system. A campaign's discount must not raise it, and so is not taken.</summary>
    public Term DischargedLoad()
    {
        var load = plant.InflowLoad();
        var byRemoval = IsUnknown ? Unknown(load) : Stages.Aggregate(load, (left, stage) => left * (1 - stage.Removal));
        return plant.BaselineFacts.DischargeCod.IsStated ? new StatedDischarge(y, site, plant, byRemoval).Load : byRemoval;
    }

    private Term Unknown(Term load) => load * y.Missing(Systems, "The baseline's treatment systems");

    private BaselineStage StageOf(Fact<BaselineSystem> system)
    {
        var name = plant.NameOfSystem(system.Index, Systems.Count);
        var removal = new BaselineRemoval(y, system, site.RemovalClause, name, RemovalInReadings(system));
        var mcf = site.Factors.OfWastewater(y, Side.Baseline, system.Kind, system.Depth);
        return new BaselineStage(removal.Efficiency, mcf, system.Kind.Value.IsAerobic);
    }

    // The readings show only a system that the project keeps in its place.
    private Func<Term>? RemovalInReadings(Fact<BaselineSystem> system)
    {
        if (plant.Stages.Count == 0)
        {
            return plant.MissingSystems;
        }

        var kept = plant.Stages.ElementAtOrDefault(system.Index);
        if (kept is null || kept.Facts.Kind.Value != system.Kind.Value)
        {
            return null;
        }

        // The means are the whole crediting year's, because the equation has one efficiency for the year.
        return () => 1 - (Mean(kept.Outflow) / Mean(kept.Inflow));
    }

    private Term Mean(Parameter point) => y.Readings.Mean(point[plant.Name], y.Crediting);
}
