namespace Cdm.Calculation.Models.Wastewater;

/// <summary>One of the project's systems, between two sampling points.</summary>
internal sealed record Stage(Fact<WastewaterSystem> Facts, string Name, Parameter Inflow, Parameter Outflow)
{
    public bool IsAerobic => Facts.Kind.Value.IsAerobic;
}

/// <summary>One stream of wastewater, with its systems in series. A load is a flow times its concentration: Q * COD.</summary>
internal sealed class Plant(
    Year year, WastewaterSite site, string name, Fact<WastewaterBaseline> baseline, Fact<WastewaterTreatment> project)
    : Equations(year)
{
    private readonly Memo<(Parameter Point, Interval Within, Times? Only), List<Term>> _loads = new();

    /// <summary>The qualifier of its readings.</summary>
    public string Name => name;

    public Fact<WastewaterBaseline> BaselineFacts => baseline;

    public Fact<WastewaterTreatment> ProjectFacts => project;

    public Channel Flow => site.Flow[name];

    /// <summary>Its systems without the project.</summary>
    public BaselineTreatment Baseline => field ??= new BaselineTreatment(y, site, this);

    /// <summary>Its systems with the project.</summary>
    public List<Stage> Stages => field ??= ListStages();

    /// <summary>Some system of its baseline is aerobic.</summary>
    public bool WouldBeAerated => baseline.Systems.Exists(system => system.Kind.Value.IsAerobic);

    /// <summary>The project has the same kinds of system as the baseline, in the same order.</summary>
    public bool KeepsItsSystems =>
        baseline.Systems.Select(system => system.Kind.Value).SequenceEqual(Stages.Select(stage => stage.Facts.Kind.Value));

    /// <summary>The load that enters it.</summary>
    public Term InflowLoad(Interval? within = null) => Sum(Loads(site.Points.In, within ?? y.Time));

    /// <summary>The load that the project discharges.</summary>
    public Term DischargedLoad() => new PlantDischarge(y, site.Points, this).Load;

    /// <summary>
    /// The load that one of the project's systems removes. Where more seems to leave than entered, it removes nothing
    /// for the baseline's purposes, and all that entered for the project's.
    /// </summary>
    public Term RemovedLoad(Stage stage, Side side, Interval? within = null, Times? only = null)
    {
        var time = within ?? y.Time;
        var symbol = side == Side.Baseline ? "L_treated" : "L_removed";
        return Sum(Loads(stage.Inflow, time, only).Zip(Loads(stage.Outflow, time, only), Removed));

        Term Removed(Term entering, Term leaving)
        {
            Term ifImpossible = side == Side.Baseline ? 0 : entering;
            return y.Define(symbol, "Organic load removed", site.Points.Mass, site.Flow.Clause,
                If(leaving.IsAbove(entering), ifImpossible, entering - leaving), stage.Name, entering.Label?.Time);
        }
    }

    /// <summary>The load at a sampling point, for each step of the readings.</summary>
    public List<Term> Loads(Parameter point, Interval within, Times? only = null) => _loads.Of((point, within, only), () =>
    {
        // The load at COD_in is L_in.
        var symbol = $"L{point.Symbol[point.Symbol.IndexOf('_', StringComparison.Ordinal)..]}";
        return y.Readings.Steps(within, Flow with { Only = only }, point).ConvertAll(step =>
            y.Define(symbol, "Organic load", site.Points.Mass, site.Flow.Clause, step.Product, name, step.Time));
    });

    /// <summary>The methane correction factor of one of the project's systems.</summary>
    public Term Mcf(Stage stage) => site.Factors.OfWastewater(y, Side.Project, stage.Facts.Kind, stage.Facts.Depth);

    /// <summary>The methane correction factor of the place to which it discharges, without the project or with it.</summary>
    public Term DischargeMcf(Side side) =>
        site.Factors.OfDischarge(y, side == Side.Baseline ? baseline.Discharge : project.Discharge);

    /// <summary>A sum over the project's systems, which is missing if the project describes none.</summary>
    public Term OverStages(Func<Stage, Term> term, Func<Stage, bool>? only = null)
    {
        if (Stages.Count == 0)
        {
            return MissingSystems();
        }

        return Sum(only is null ? Stages : Stages.Where(only), term);
    }

    public Term MissingSystems() => y.Missing(project.Systems, "The project's treatment systems");

    /// <summary>The qualifier of one system's figures. An only system goes by the plant's name.</summary>
    public string NameOfSystem(int place, int systems)
    {
        if (systems == 1)
        {
            return name;
        }

        return name.Length == 0 ? $"system-{place + 1}" : $"{name}-system-{place + 1}";
    }

    private List<Stage> ListStages()
    {
        var systems = project.Systems;
        var points = site.Points.Around(systems.Count);
        return
        [
            .. systems.Take(SamplingPoints.MostSystems)
                .Select((system, i) => new Stage(system, NameOfSystem(i, systems.Count), points[i], points[i + 1])),
        ];
    }
}
