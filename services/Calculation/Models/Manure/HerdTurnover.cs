using System.Collections;
using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Manure;

/// <summary>The readings from which a text works out a head count, where animals pass through the farm in batches.</summary>
internal sealed class HerdTurnover(Clause clause, Frequency counted) : IEnumerable<Parameter>
{
    public Clause Clause => clause;

    public Parameter Produced { get; } =
        Parameter.Amount("head_produced", "N_p", "Animals produced", "head", counted, clause) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = Estimated((0, 5e6), (0, 200_000)),
        };

    public Parameter DaysOnFarm { get; } =
        Parameter.Level("days_on_farm", "N_da", "Days of the year that an animal lives on the farm", "d", counted, clause) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = Estimated((0, 366), (14, 366)),
        };

    public IEnumerator<Parameter> GetEnumerator() => new List<Parameter> { Produced, DaysOnFarm }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
