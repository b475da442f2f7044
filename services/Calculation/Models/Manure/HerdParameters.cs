using System.Collections;
using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Manure;

/// <summary>The readings of a farm's animals, under the clause at which a text asks for them.</summary>
internal sealed class HerdParameters(Clause clause) : IEnumerable<Parameter>
{
    /// <summary>What the qualifier of such a column names.</summary>
    public const string Animal = "animal";

    public Parameter Head { get; } = OfAnimal("head", "N_LT", "Animals kept", "head", clause) with
    {
        Ranges = Estimated((0, 1e8), (0, 5e6)),
        Max = 1e8,
    };

    public Parameter Excreted { get; } =
        OfAnimal("excreted_solids", "VS_LT", LivestockTable.ExcretedTitle, "kg/head/d", clause) with
        {
            Ranges = LivestockTable.AnyExcretion,
            Max = 20,
        };

    public IEnumerator<Parameter> GetEnumerator() => new List<Parameter> { Head, Excreted }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Parameter OfAnimal(string name, string symbol, string title, Unit unit, Clause clause) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Yearly, clause) with { QualifiedBy = Animal };
}
