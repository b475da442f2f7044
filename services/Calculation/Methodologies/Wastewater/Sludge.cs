using System.Collections;

namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>An edition's readings of sludge, and its factor for composting.</summary>
/// <param name="Ratio">Where the text works out the baseline's sludge from the project's.</param>
internal sealed record SludgeParameters(Clause Monitoring, Clause Ratio, Default Composting) : IEnumerable<object>
{
    public Parameter Made { get; } = Parameter.Amount("sludge_dry", "S_PJ", "Dry sludge made", "t", Frequency.Yearly, Monitoring);

    public Parameter Treated { get; } =
        Parameter.Amount("sludge_treated", "S_l", "Dry sludge that one system treats", "t", Frequency.Yearly, Monitoring) with
        {
            QualifiedBy = "sludge system",
        };

    public Parameter Final { get; } =
        Parameter.Amount("sludge_final", "S_final", "Dry sludge left after treatment", "t", Frequency.Yearly, Monitoring);

    public Parameter Slurry { get; } =
        Parameter.Amount("sludge_volume", "V_sludge", "Sludge drawn off as slurry", "m3", Frequency.Yearly, Monitoring);

    public Parameter SlurrySolids { get; } =
        Parameter.Level("sludge_solids", "TS", "Dry matter in a volume of slurry", "kg/m3", Frequency.Yearly, Monitoring) with { Max = 1500 };

    public Parameter Cake { get; } =
        Parameter.Amount("sludge_wet", "M_sludge", "Sludge removed as a solid, as weighed", "t", Frequency.Yearly, Monitoring);

    public Parameter CakeSolids { get; } =
        Parameter.Level("sludge_dry_matter", "DM", "Dry matter in the weighed sludge", "%", Frequency.Yearly, Monitoring);

    public IEnumerator<object> GetEnumerator() =>
        new List<object> { Made, Slurry, SlurrySolids, Cake, CakeSolids, Treated, Final, Composting }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>The sludge of a project's plants, which AMS-III.H and AMS-III.I account for in the same way.</summary>
internal sealed class Sludge(Year y, SludgeParameters read, Works works, List<Plant> plants, Fact<PlantSludge> facts)
{
    private readonly Fact<SludgeHandling> _baseline = facts.At(f => f.Baseline), _project = facts.At(f => f.Project);
    private readonly Fact<SludgeOrigin> _origin = facts.At(f => f.Origin);

    /// <summary>The project's systems.</summary>
    public List<Fact<SludgeSystem>> Systems => field ??= _project.Each(p => p.Treatment);

    private Term Made => field ??= y.Define("S_PJ", "Dry sludge made", Tonnes, read.Monitoring, Measured());

    // The text's S_PJ x SGR_BL / SGR_PJ, where SGR_PJ is S_PJ over the COD removed. S_PJ cancels, and with it the
    // division by zero in a period when no sludge is drawn off.
    private Term BaselineMade => field ??= y.Define("S_BL", "Dry sludge that the baseline would make", Tonnes, read.Ratio,
        facts.Value is { Unchanged: true } ? Made : BaselineRatio() * Removed());

    /// <summary>The emissions of the baseline's systems.</summary>
    public Term BaselineTreatment(Clause decay, Clause composting)
    {
        var systems = _baseline.Each(b => b.Treatment);
        var shares = Shares.Of(y, systems.ConvertAll(system => system.At(s => s.Share)), "share_j", decay);
        return systems.Count == 0 ? y.Missing(_baseline.At(b => b.Treatment), "The systems that would treat the sludge")
            : Sum(systems.Select((system, j) => Treatment(Side.Baseline, system, j, BaselineMade * shares[j], decay, composting)));
    }

    /// <summary>The emissions of those of the project's systems that pass a test.</summary>
    public Term ProjectTreatment(Clause decay, Clause composting, Func<Fact<SludgeSystem>, bool> counts) =>
        Systems.Count == 0 ? y.Missing(_project.At(p => p.Treatment), "The systems that treat the sludge")
        : !Systems.Any(counts) ? Year.None(_project.At(p => p.Treatment), "Every system recovers its biogas.")
        : Sum(Systems.Where(counts), system => Treatment(Side.Project, system, Systems.IndexOf(system), TreatedBy(system), decay, composting));

    /// <summary>The methane that one of the project's systems can make.</summary>
    public Term Potential(Fact<SludgeSystem> system) =>
        works.Factors.Decay(y, Side.Project, TreatedBy(system), works.Factors.Mcf(y, Side.Project, system), _origin);

    /// <summary>The project's final sludge, scaled to the baseline's as the sludge that is made is.</summary>
    public Term BaselineFinal() =>
        works.Factors.FinalDecay(y, Side.Baseline, () => BaselineMade * Lowest(1, ShareOf(Final(), Made)), _baseline, _origin);

    public Term ProjectFinal() => works.Factors.FinalDecay(y, Side.Project, Final, _project, _origin);

    private Term Treatment(Side side, Fact<SludgeSystem> system, int place, Term sludge, Clause decay, Clause composting)
    {
        var (symbol, name) = (side == Side.Baseline ? "BE_s,j" : "PE_s,l", system.Value?.Name is [_, ..] own ? own : $"system-{place + 1}");
        return system.Value?.Kind == SludgeSystemKind.Composting
            ? y.Define(symbol, "Methane of composted sludge", TCo2e, composting, sludge * y[read.Composting] * y.GwpMethane, name)
            : y.Define(symbol, "Methane of one sludge system", TCo2e, decay,
                works.Factors.Decay(y, side, sludge, works.Factors.Mcf(y, side, system), _origin) * y.GwpMethane, name);
    }

    private Term TreatedBy(Fact<SludgeSystem> system) => system.Value?.Name is [_, ..] name ? y.Readings.Total(read.Treated[name]) : Made;

    private Term Final() => Systems.Count > 0 || y.Readings.Has(read.Final) ? y.Readings.Total(read.Final) : Made;

    private Term BaselineRatio() => works.Factors.AsRecorded(y, works.Records, y.Stated(
        facts.At(f => f.BaselineRatio), "SGR_BL", "The baseline's dry sludge for each tonne removed", $"t/{works.Demand.Mass}", read.Ratio));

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
            : throw new BadInputException(read.Made.Name, "The sludge is given both dry and wet, and would count twice. Keep one of the two.");
    }
}
