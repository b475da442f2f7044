namespace Cdm.Calculation.Models.Wastewater;

/// <summary>Balances the sludge or the solids that named systems treat against what was made, over the crediting year.</summary>
/// <param name="column">The reading of what one system treats.</param>
internal sealed class NamedSystems(Year year, Term made, Term treated, Parameter column) : Equations(year)
{
    public Parameter Column => column;

    public Term Made => made;

    public Term Treated =>
        field ??= y.Define("S_named", "Dry matter that the named systems treat", Tonnes, column.Clause, treated);

    /// <summary>The dry matter that none accounts for. They may be in series, so it may have passed through each.</summary>
    public Term Unaccounted => field ??= y.Define("S_rest", "Dry matter that no system accounts for", Tonnes, column.Clause,
        made - y.LowerAnnual(made, Treated));
}
