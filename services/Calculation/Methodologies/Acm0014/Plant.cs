namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>Table 1: what the project does with its wastewater or sludge.</summary>
internal class Plant(Year year) : Equations(year)
{
    public Fact<Acm0014Facts> Facts { get; } = year.Facts.Acm0014;

    public IReadOnlyList<Acm0014Treatment> Treatments => field ??=
        [.. Facts.Treatments.Where(treatment => treatment.IsStated).Select(treatment => treatment.Value).Distinct()];

    /// <summary>Null if the project has no digester.</summary>
    public Digestion? Digestion => Treatments.Contains(Acm0014Treatment.Digester) ? field ??= CreateDigestion() : null;

    protected virtual Digestion CreateDigestion() => new(y, Facts);
}
