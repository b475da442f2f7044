namespace Cdm.Calculation.Editions;

/// <summary>A year's four totals, in t CO2e.</summary>
internal sealed record Emissions(Term Baseline, Term Project, Term Leakage, Term Reduction)
{
    /// <param name="labelOf">Names each sum after its first term.</param>
    public static Emissions AddUp(List<Emissions> parts, Func<Term, Label> labelOf)
    {
        return new(
            Total(part => part.Baseline),
            Total(part => part.Project),
            Total(part => part.Leakage),
            Total(part => part.Reduction));

        Term Total(Func<Emissions, Term> term) => Sum(parts, term).Defined(labelOf(term(parts[0])), TCo2e);
    }

    public Emissions Select(Func<Term, Term> change) =>
        new(change(Baseline), change(Project), change(Leakage), change(Reduction));
}

/// <summary>
/// Some of a text's equations, for one year and one thing: a plant, a flare, a disposal site. They only calculate. Once the
/// year is worked, each <see cref="Check{T}"/> of the edition looks at every such object of its type.
/// </summary>
internal abstract class Equations
{
    /// <summary>The year, under the name that the texts give it.</summary>
    protected readonly Year y;

    protected Equations(Year year)
    {
        y = year;
        year.Enrol(this);
    }
}
