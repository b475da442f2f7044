namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>One of the project's systems, between two sampling points.</summary>
internal sealed record Stage(Fact<WastewaterSystem> System, string Name, Parameter Inflow, Parameter Outflow);

/// <summary>What a plant's baseline systems would do to a load.</summary>
/// <param name="Digested">What each system removes, times its methane correction factor.</param>
/// <param name="Left">What leaves the last of them.</param>
internal sealed record BaselineTreatment(Term Digested, Term Left);

/// <summary>One stream of wastewater, with its systems in series without the project and with it.</summary>
internal sealed class Plant
{
    private readonly Year _y;
    private readonly Works _works;
    private readonly Dictionary<(Parameter, Interval, Times?), List<Term>> _loads = [];

    public Plant(Year y, Works works, string name, Fact<WastewaterBaseline> baseline, Fact<WastewaterTreatment> project)
    {
        (_y, _works, Name, Baseline, Project) = (y, works, name, baseline, project);
        var systems = project.Systems;
        if (systems.Count > works.Demand.MostSystems)
        {
            throw new BadInputException(systems[^1].Path, $"Expected at most {works.Demand.MostSystems} systems in series.");
        }

        var points = works.Demand.Points(systems.Count);
        Stages = [.. systems.Select((system, i) => new Stage(system, NameOf(i, systems.Count), points[i], points[i + 1]))];
    }

    /// <summary>The qualifier of its readings.</summary>
    public string Name { get; }

    public Fact<WastewaterBaseline> Baseline { get; }

    public Fact<WastewaterTreatment> Project { get; }

    public List<Stage> Stages { get; }

    public Channel Flow => _works.Flow[Name];

    /// <summary>The project has the same kinds of system as the baseline, in the same order.</summary>
    public bool KeepsItsSystems =>
        Baseline.Systems.Select(system => system.Value?.Kind)
            .SequenceEqual(Stages.Select(stage => stage.System.Value?.Kind));

    private List<(Term Removal, Term Mcf)> BaselineSystems => field ??=
    [
        .. Baseline.Systems.Select((system, i) => (
            BaselineRemoval.Of(_y, system, _works.Removal, NameOf(i, Baseline.Value?.Systems.Count),
                RemovalInReadings(system, i)),
            _works.Factors.Mcf(_y, Side.Baseline, system.Kind, system.Depth))),
    ];

    /// <summary>The load that enters it.</summary>
    public Term Inflow(Interval? within = null) => Sum(Loads(_works.Demand.In, within ?? _y.Time));

    /// <summary>The load that the project discharges. A single system's outflow stands in, unless this is sampled too.</summary>
    public Term Discharged()
    {
        var isSampled = Stages.Count > 1 || _y.Readings.Each(_works.Demand.Discharged[Name], _y.Crediting).Any();
        var discharged = Loads(isSampled ? _works.Demand.Discharged : _works.Demand.Out, _y.Time);
        if (!isSampled || Stages is not [var only] || !_y.Readings.Each(only.Outflow[Name], _y.Crediting).Any())
        {
            return Sum(discharged);
        }

        // What vanishes after the only system went into one that the project does not list, and whose methane is not counted.
        var leaving = Loads(only.Outflow, _y.Time);
        if (Year.Exceeds(Sum(leaving), Sum(discharged)))
        {
            _y.Note(Findings.Warning(Topic.Data, "REMOVAL_WITHOUT_SYSTEM", only.Outflow.Clause.ToString(),
                $"In {_y.Time}, {_works.Demand.Discharged[Name].Name} is below {only.Outflow[Name].Name}, and no system is listed between them. The higher counts as discharged.")
                .About(_works.Demand.Discharged[Name].Name).Remedied($"List every system that the wastewater passes through."));
        }

        return Sum(leaving.Zip(discharged, (outflow, discharge) => Highest(outflow, discharge)));
    }

    /// <summary>Takes a load through the baseline's systems. Each gets only what the one before it leaves.</summary>
    public BaselineTreatment TreatAsBaseline(Term load)
    {
        if (BaselineSystems.Count == 0 && !_works.IsUntreated)
        {
            var missing = load * _y.Missing(Baseline.Systems, "The baseline's treatment systems");
            return new(missing, missing);
        }

        List<Term> digested = [];
        foreach (var (removal, mcf) in BaselineSystems)
        {
            // A campaign's discount lowers what is removed. It does not raise what is left, which would earn credits too.
            digested.Add(_works.Factors.AsRecorded(_y, _works.Records, load * removal) * mcf);
            load *= 1 - removal;
        }

        return new(Sum(digested), load);
    }

    /// <summary>
    /// The load that one of the project's systems removes. Where more seems to leave than entered, it removes nothing
    /// for the baseline's purposes, and all that entered for the project's.
    /// </summary>
    public Term Removed(Stage stage, Side side, Interval? within = null, Times? only = null)
    {
        var time = within ?? _y.Time;
        return Sum(Loads(stage.Inflow, time, only).Zip(Loads(stage.Outflow, time, only), (entering, leaving) => _y.Define(
            side == Side.Baseline ? "L_treated" : "L_removed", "Organic load removed", _works.Demand.Mass, _works.Flow.Clause,
            If(leaving.IsAbove(entering), side == Side.Baseline ? 0 : entering, entering - leaving), stage.Name,
            entering.Label?.Time)));
    }

    public Term Mcf(Stage stage) =>
        _works.Factors.Mcf(_y, Side.Project, stage.System.Kind, stage.System.Depth);

    /// <summary>A sum over the project's systems, which is missing if the project describes none.</summary>
    public Term OverStages(Func<Stage, Term> term, Func<Stage, bool>? only = null) => Stages.Count > 0
        ? Sum(Stages.Where(only ?? (_ => true)), term)
        : _y.Missing(Project.Systems, "The project's treatment systems");

    public void CheckSamples() => Stages.ForEach(stage => Demand.CheckSamples(_y, stage.Inflow[Name], stage.Outflow[Name]));

    // The ratio of the means, over the whole crediting year so that each part of the year has the same removal.
    private Func<Term>? RemovalInReadings(Fact<BaselineSystem> system, int place) =>
        Stages.Count == 0 ? () => OverStages(_ => 0)
        : Stages.ElementAtOrDefault(place) is { } stage && stage.System.Value?.Kind == system.Value?.Kind
            ? () => 1 - _y.Readings.Mean(stage.Outflow[Name], _y.Crediting) / _y.Readings.Mean(stage.Inflow[Name], _y.Crediting)
            : null;

    private List<Term> Loads(Parameter concentration, Interval within, Times? only = null)
    {
        if (!_loads.TryGetValue((concentration, within, only), out var loads))
        {
            var symbol = $"L{concentration.Symbol[concentration.Symbol.IndexOf('_', StringComparison.Ordinal)..]}";
            _loads[(concentration, within, only)] = loads = _y.Readings.Steps(within, Flow with { Only = only }, concentration)
                .ConvertAll(step =>
                    _y.Define(symbol, "Organic load", _works.Demand.Mass, _works.Flow.Clause, step.Product, Name, step.Time));
        }

        return loads;
    }

    private string NameOf(int place, int? systems) =>
        systems == 1 ? Name : $"{Name}{(Name.Length == 0 ? "" : "-")}system-{place + 1}";
}
