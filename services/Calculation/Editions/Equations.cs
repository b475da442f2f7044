namespace Cdm.Calculation.Editions;

/// <summary>A year's four totals, in t CO2e.</summary>
internal sealed record Emissions(Term Baseline, Term Project, Term Leakage, Term Reduction);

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
