namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>Balances the sludge or the solids that named systems treat against what was made, over the crediting year.</summary>
internal static class NamedSystems
{
    /// <summary>
    /// The dry matter that none of them accounts for. Systems may be in series, so it may have passed through each.
    /// </summary>
    public static Term Shortfall(Year y, Term made, Term treated, Parameter column)
    {
        var named = y.Define("S_named", "Dry matter that the named systems treat", Tonnes, column.Clause, treated);
        var shortfall = y.Define("S_rest", "Dry matter that no system accounts for", Tonnes, column.Clause,
            made - y.LowerAnnual(made, named));
        if (shortfall.Value > 1e-9 * made.Value)
        {
            y.Note(Findings.Warning(Topic.Data, "LESS_TREATED_THAN_MADE", column.Clause.ToString(),
                $"In {y.Time}, no named system accounts for {shortfall.Number:N3} t of dry matter. Each is taken to treat it.")
                .About(column.Name));
        }

        return shortfall;
    }
}
