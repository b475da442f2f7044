using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>Table 1: what the project does with its wastewater or sludge.</summary>
internal class Plant(Year year) : Equations(year)
{
    private readonly Memo<Acm0014Treatment, Term> _cod = new();

    public Fact<Acm0014Facts> Facts { get; } = year.Facts.Acm0014;

    public IReadOnlyList<Acm0014Treatment> Treatments => field ??=
        [.. Facts.Treatments.Where(treatment => treatment.IsStated).Select(treatment => treatment.Value).Distinct()];

    /// <summary>Null if the project has no digester.</summary>
    public Digestion? Digestion => Treatments.Contains(Acm0014Treatment.Digester) ? field ??= CreateDigestion() : null;

    /// <summary>A treatment's name in the readings, or empty if it is the only one.</summary>
    public string QualifierOf(Acm0014Treatment treatment) => Treatments.Count == 1 ? "" : treatment.ToString().ToLowerInvariant();

    /// <summary>The COD that a treatment takes in.</summary>
    public Term CodInto(Acm0014Treatment treatment) =>
        _cod.Of(treatment, () => y.Readings.Load(Lagoon.Flow[QualifierOf(treatment)], Lagoon.Cod));

    protected virtual Digestion CreateDigestion() => new(y, Facts);
}
