namespace Cdm.Calculation.Formulas;

/// <summary>The words that equations are written in, beside the four operators.</summary>
internal static class Formula
{
    public static readonly Unit TCo2e = "tCO2e", TCh4 = "tCH4", TCod = "tCOD", Tonnes = "t", Kelvin = "K", Fraction = Unit.One;

    /// <summary>The sum of no terms is 0.</summary>
    public static Term Sum(params IEnumerable<Term> terms) => Many(Operation.Sum, [.. terms]);

    public static Term Sum<T>(IEnumerable<T> items, Func<T, Term> term) => Many(Operation.Sum, [.. items.Select(term)]);

    public static Term Lowest(params IEnumerable<Term> terms) => Many(Operation.Lowest, [.. terms]);

    public static Term Highest(params IEnumerable<Term> terms) => Many(Operation.Highest, [.. terms]);

    public static Term Mean(params IEnumerable<Term> terms) => Many(Operation.Mean, [.. terms]);

    /// <summary>Of a sample, so it needs two terms.</summary>
    public static Term StandardDeviation(IEnumerable<Term> terms) => Term.OfOneKind(Operation.StandardDeviation, [.. terms]);

    public static Term Exp(Term power) => Term.Of(Operation.Exp, Fraction, power.In(Fraction));

    public static Term SquareRoot(Term square) => Term.Of(Operation.SquareRoot, Fraction, square.In(Fraction));

    public static Term RoundDown(Term term) => Term.Of(Operation.RoundDown, term.Unit, term);

    /// <summary>Only the side that is chosen needs a value.</summary>
    public static Term If(Term condition, Term then, Term otherwise)
    {
        Term[] operands = [condition, then, otherwise];
        return Term.Of(Operation.Choice, Term.Align(operands.AsSpan(1)), operands);
    }

    /// <summary>The value of the band that holds the key. Bands rise, and each includes its lower bound.</summary>
    public static Term Lookup(Term key, Term lowest, params (Term From, Term Value)[] bands)
    {
        var bounds = new Term[bands.Length + 1];
        var values = new Term[bands.Length + 1];
        bounds[0] = key;
        values[0] = lowest;
        for (var i = 0; i < bands.Length; i++)
        {
            bounds[i + 1] = bands[i].From;
            values[i + 1] = bands[i].Value;
        }

        Term.Align(bounds);
        var unit = Term.Align(values);
        var operands = new Term[2 * bounds.Length];
        for (var i = 0; i < bounds.Length; i++)
        {
            operands[2 * i] = bounds[i];
            operands[(2 * i) + 1] = values[i];
        }

        return Term.Of(Operation.Lookup, unit, operands);
    }

    /// <summary>
    /// A part's share of a whole that may rightly be nothing, such as the load of a month with no flow.
    /// Any other division by zero is reported as a finding.
    /// </summary>
    public static Term ShareOf(Term part, Term whole) => If(whole.IsAbove(0), part / whole, 0);

    private static Term Many(Operation operation, Term[] terms) => terms switch
    {
        [] when operation == Operation.Sum => 0,
        [var only] => only,
        _ => Term.OfOneKind(operation, terms),
    };
}
