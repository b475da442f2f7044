namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>The share of its inflow's organic matter that a baseline system removes.</summary>
internal static class BaselineRemoval
{
    /// <param name="fromReadings">The removal that the project's own readings show for this system, if they can show one.</param>
    public static Term Of(
        Year y, Fact<BaselineSystem> system, Clause clause, string qualifier = "", Func<Term>? fromReadings = null)
    {
        var historic = system.Historic;
        var formula = system.Value switch
        {
            { Historic: not null } => 1
                - Concentration(historic.Outflow, "COD_out,BL", "Historic concentration of the outflow")
                / Concentration(historic.Inflow, "COD_in,BL", "Historic concentration of the inflow"),
            { RemovalFromReadings: true } => fromReadings?.Invoke() ?? throw new BadInputException(
                system.RemovalFromReadings.Path,
                "The readings show only a system that the project keeps as it is. Expected 'removal' or 'historic'."),
            _ => y.Stated(system.Removal, "eta_stated", "Removal in the records", "%", clause, qualifier),
        };

        // Without this check, a baseline that removes nothing would earn more, by its discharge.
        if (formula.Value <= 0)
        {
            y.Note(Findings.Missing(Topic.Calculation, "NO_BASELINE_REMOVAL", clause.ToString(),
                $"By its records, as much COD leaves the baseline system {system.Path} as enters it, or more. No baseline can rest on them.")
                .About(system.Path).Remedied($"Check the records of its inflow and its outflow."));
        }

        return y.Define("eta_BL", "Removal by the baseline system", Fraction, clause,
            formula.Value < 0 ? Highest(0, formula) : formula, qualifier);

        Term Concentration(Fact<Quantity> fact, string symbol, string title) =>
            y.Stated(fact, symbol, title, "mg/L", clause, qualifier);
    }
}
