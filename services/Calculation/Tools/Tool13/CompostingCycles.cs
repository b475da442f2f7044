namespace Cdm.Calculation.Tools;

/// <summary>TOOL13: an emission factor that is measured over some of the crediting year's composting cycles.</summary>
/// <param name="emission">The methane or the nitrous oxide of a cycle.</param>
/// <param name="replaced">The default that the factor stands in place of.</param>
internal sealed class CompostingCycles(Year year, Parameter emission, Default replaced, string qualifier) : Equations(year)
{
    public Parameter Emission => emission;

    public Default Replaced => replaced;

    public Clause Clause => replaced.Clause;

    public List<Step> Cycles => field ??= y.On(y.Crediting).Readings.Samples(emission, Tool13Parameters.CycleWaste);

    /// <summary>EF: the mean of ECC / Q_c over the cycles.</summary>
    public Term EmissionFactor => field ??= y.Define(replaced.Symbol, replaced.Title, replaced.Unit, Clause,
        Mean(Cycles.Select(cycle => cycle[emission] / cycle[Tool13Parameters.CycleWaste])), qualifier);
}
