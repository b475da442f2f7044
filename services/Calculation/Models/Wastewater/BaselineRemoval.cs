namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The share of its inflow's organic matter that a baseline system removes.</summary>
/// <param name="fromReadings">The removal that the project's own readings show for this system, if they can show one.</param>
internal sealed class BaselineRemoval(
    Year year, Fact<BaselineSystem> system, Clause clause, string qualifier = "", Func<Term>? fromReadings = null)
    : Equations(year)
{
    public Fact<BaselineSystem> Facts => system;

    public bool ReadingsCanShowIt => fromReadings is not null;

    /// <summary>The removal as the project gives it, which may be negative.</summary>
    public Term Recorded => field ??= system.Value switch
    {
        { Historic: not null } => 1 - (HistoricOutflow / HistoricInflow),
        { RemovalFromReadings: true } => fromReadings?.Invoke() ?? y.Missing(system.Removal, "Removal in the records"),
        _ => y.Stated(system.Removal, "eta_stated", "Removal in the records", "%", clause, qualifier),
    };

    public Term Efficiency => field ??= y.Define("eta_BL", "Removal by the baseline system", Fraction, clause,
        Recorded.Value < 0 ? Highest(0, Recorded) : Recorded, qualifier);

    private Term HistoricInflow =>
        y.Stated(system.Historic.Inflow, "COD_in,BL", "Historic concentration of the inflow", "mg/L", clause, qualifier);

    private Term HistoricOutflow =>
        y.Stated(system.Historic.Outflow, "COD_out,BL", "Historic concentration of the outflow", "mg/L", clause, qualifier);
}
