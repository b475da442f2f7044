namespace Cdm.Calculation.Models.Manure;

/// <summary>The systems through which the manure passes, side by side or in series, in the baseline or in the project.</summary>
/// <param name="listed">The list in the project file, which is named if it is empty.</param>
internal sealed class Stages(Year year, Farm farm, Side side, Fact listed, IReadOnlyList<Fact<ManureStage>> facts)
    : Equations(year)
{
    // Three thirds may be written as 33.3% each.
    private static readonly Limits Rounded = (99.9, 100);

    public Farm Farm => farm;

    public Side Side => side;

    public List<Stage> All => field ??= Link();

    public List<Stage> Digesters => field ??= All.FindAll(stage => stage.IsDigester);

    /// <summary>The shares of the systems that take fresh manure, in their order.</summary>
    public List<Term> FreshShares => field ??= NearlyWholeShares.Settled(
        y, listed.Path, y.Time, After(null).ConvertAll(stage => (stage.Name, stage.StatedShare)), Rounded);

    /// <summary>The share of the fresh volatile solids that reaches a digester.</summary>
    public Term DigestedShare => Sum(Digesters.Where(stage => !stage.FollowsADigester), stage => stage.SolidsIn);

    /// <summary>The systems that take a system's outflow, or the fresh manure if that is null.</summary>
    public List<Stage> After(Stage? stage) => All.FindAll(other => other.Before == stage);

    /// <summary>A sum over the systems, which is unknown if the project lists none.</summary>
    public Term Over(Func<Stage, Term> term) => All.Count > 0 ? Sum(All, term) : Unlisted();

    public Term Unlisted() => y.Missing(listed, "The systems that hold or treat the manure");

    /// <summary>
    /// The methane of a project's systems that neither capture it nor work with air, in t CO2e. Neither text has a term for it,
    /// so it is worked out as the baseline's is. None, if there are no such systems.
    /// </summary>
    public List<Term> OpenSources(List<Stage> open) => open.Count == 0 ? [] :
    [
        y.Source(Side.Project, "PE_open", "Methane of the project's open systems", farm.Text.Baseline,
            () => y.GwpMethane * farm.MethanePotential * Sum(open, stage => stage.Mcf * stage.SolidsIn)),
    ];

    private List<Stage> Link()
    {
        List<Stage> stages = [];
        foreach (var system in facts)
        {
            var before = stages.Find(earlier => system.After.IsStated && earlier.Name == system.After.Value);
            stages.Add(new Stage(y, this, system, before));
        }

        return stages;
    }
}
