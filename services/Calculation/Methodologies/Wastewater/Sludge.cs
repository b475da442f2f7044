namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>The sludge of a project's plants, which AMS-III.H and AMS-III.I account for in the same way.</summary>
internal sealed class Sludge(Year y, SludgeParameters read, Works works, List<Plant> plants, Fact<PlantSludge> facts)
{
    private readonly Fact<SludgeHandling> _baseline = facts.Baseline, _project = facts.Project;
    private readonly Fact<SludgeOrigin> _origin = facts.Origin;

    /// <summary>The project's systems.</summary>
    public FactList<SludgeSystem> Systems => field ??= _project.Treatment;

    private Term Made => field ??= y.Define("S_PJ", "Dry sludge made", Tonnes, read.Monitoring, Measured());

    // The text's S_PJ x SGR_BL / SGR_PJ, where SGR_PJ is S_PJ over the COD removed. S_PJ cancels, and with it the
    // division by zero in a period when no sludge is drawn off.
    private Term BaselineMade => field ??= y.Define("S_BL", "Dry sludge that the baseline would make", Tonnes, read.Ratio,
        works.IsUntreated ? throw new BadInputException(_baseline.Path, "Wastewater that nobody treats makes no sludge.")
        : facts.Value is { Unchanged: true } ? Unchanged()
        : BaselineRatio() * Removed());

    // A system with no name takes all the sludge, and so leaves none unaccounted for.
    private Term Shortfall => field ??= Systems.Exists(system => system.Value?.Name is not [_, ..]) ? 0
        : NamedSystems.Shortfall(y, Made,
            Sum(Systems.Select(system => system.Value!.Name).Distinct(), name => y.Readings.Total(read.Treated[name])),
            read.Treated);

    /// <summary>The emissions of the baseline's systems.</summary>
    public Term BaselineTreatment(Clause decay, Clause composting)
    {
        var systems = _baseline.Treatment;
        if (systems.Find(system => system.Value?.RecoversBiogas == true) is { } recovering)
        {
            throw new BadInputException(recovering.RecoversBiogas.Path, "A baseline system recovers no biogas.");
        }

        var shares = Shares.Of(y, systems.ConvertAll(system => system.Share), "share_j", decay);
        return systems.Count == 0 ? y.Missing(_baseline.Treatment, "The systems that would treat the sludge")
            : Sum(systems.Select((system, j) =>
                Treatment(Side.Baseline, system, j, BaselineMade * shares[j], decay, composting)));
    }

    /// <summary>The emissions of those of the project's systems that pass a test.</summary>
    public Term ProjectTreatment(Clause decay, Clause composting, Func<Fact<SludgeSystem>, bool> counts) =>
        Systems.Count == 0 ? y.Missing(_project.Treatment, "The systems that treat the sludge")
        : !Systems.Any(counts) ? Year.None(_project.Treatment, "Every system recovers its biogas.")
        : Sum(Systems.Where(counts), system =>
            Treatment(Side.Project, system, system.Index, TreatedBy(system), decay, composting));

    /// <summary>The methane that one of the project's systems can make.</summary>
    public Term Potential(Fact<SludgeSystem> system) =>
        works.Factors.Decay(y, Side.Project, TreatedBy(system), works.Factors.Mcf(y, Side.Project, system), _origin);

    /// <summary>The project's final sludge, scaled to the baseline's as the sludge that is made is.</summary>
    public Term BaselineFinal() =>
        works.Factors.FinalDecay(y, Side.Baseline, () => BaselineMade * Lowest(1, ShareOf(Final(), Made)), _baseline, _origin);

    public Term ProjectFinal() => works.Factors.FinalDecay(y, Side.Project, Final, _project, _origin);

    private Term Treatment(Side side, Fact<SludgeSystem> system, int place, Term sludge, Clause decay, Clause composting)
    {
        var symbol = side == Side.Baseline ? "BE_s,j" : "PE_s,l";
        var name = system.Value?.Name is [_, ..] own ? own : $"system-{place + 1}";
        return system.Value?.Kind == SludgeSystemKind.Composting
            ? y.Define(symbol, "Methane of composted sludge", TCo2e, composting, sludge * y[read.Composting] * y.GwpMethane, name)
            : y.Define(symbol, "Methane of one sludge system", TCo2e, decay,
                works.Factors.Decay(y, side, sludge, works.Factors.Mcf(y, side, system), _origin) * y.GwpMethane, name);
    }

    private Term TreatedBy(Fact<SludgeSystem> system) =>
        system.Value?.Name is [_, ..] name ? y.Readings.Total(read.Treated[name]) + Shortfall : Made;

    private Term Final() => Systems.Count > 0 || y.Readings.Has(read.Final) ? y.Readings.Total(read.Final) : Made;

    // Aerobic treatment makes far more sludge than the lagoon that it replaces.
    private Term Unchanged() => plants.TrueForAll(plant => plant.KeepsItsSystems) ? Made : throw new BadInputException(
        facts.Unchanged.Path, "The project changes the wastewater's treatment. Expected 'baseline_ratio'.");

    private Term BaselineRatio() => works.Factors.AsRecorded(y, works.Records, y.Stated(
        facts.BaselineRatio, "SGR_BL", "The baseline's dry sludge for each tonne removed", $"t/{works.Demand.Mass}",
        read.Ratio));

    private Term Removed() => Sum(plants, plant => plant.OverStages(stage => plant.Removed(stage, Side.Baseline)));

    // A dry mass, or slurry by its volume and cake by its weight, each with its dry matter.
    private Term Measured()
    {
        List<Term> wet =
        [
            .. new[] { (Amount: read.Slurry, Solids: read.SlurrySolids), (Amount: read.Cake, Solids: read.CakeSolids) }
                .Where(form => y.Readings.Has(form.Amount)).Select(form => y.Readings.Load(form.Amount, form.Solids)),
        ];
        return wet.Count == 0 ? y.Readings.Total(read.Made)
            : !y.Readings.Has(read.Made) ? Sum(wet)
            : throw new BadInputException(
                read.Made.Name, "The sludge is given both dry and wet, and would count twice. Keep one of the two.");
    }
}
