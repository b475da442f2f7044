namespace Cdm.Calculation.Checks;

/// <summary>How checks compare terms, of which some may rest on a filled gap or a stated error.</summary>
internal static class Comparing
{
    private const double Rounding = 1e-9;

    /// <summary>
    /// Whether one term is known to be above another, as when more COD leaves than came in. A filled gap proves nothing.
    /// </summary>
    public static bool Exceeds(this Term term, Term limit) =>
        !(term.Traits | limit.Traits).HasFlag(Traits.Doubt) && (term - limit).Value > Rounding * Math.Abs(term.Number);

    /// <summary>Whether the meters put one term above another. No gap or stated error hides that, or causes it.</summary>
    public static bool ExceedsAsRead(this Year y, Term term, Term limit) =>
        y.AsRead(term - limit) > Rounding * Math.Abs(term.Number);

    /// <summary>A term's value before anything is moved toward fewer credits, with each gap at its mean.</summary>
    public static double AsRead(this Year y, Term term) => y.ValueWith(term, doubt => doubt.Likely);

    /// <summary>A term's value with each doubt beneath it settled in some way.</summary>
    public static double ValueWith(this Year y, Term term, Func<Doubt, double> settle)
    {
        if (!term.Traits.HasFlag(Traits.Doubt))
        {
            return term.Number;
        }

        return Graph.OfDoubts(term).ValueOf(term, y.Doubts.All.Select(doubt => (doubt.Term, settle(doubt))));
    }
}
