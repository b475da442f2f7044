namespace Cdm.Calculation.Models.Manure;

internal sealed class EachCountNamesItsAnimal(Clause clause) : Check<Livestock>(
    "ANIMAL_NOT_NAMED", Consequence.Refused, clause, "With several kinds of animal, each head count names its kind")
{
    protected override IEnumerable<Remark> Examine(Year y, Livestock subject)
    {
        var head = subject.Columns.Head;
        if (subject.Herds.Count > 1 && y.Readings.QualifiersOf(head).Contains(""))
        {
            yield return Refuse(
                head.Name, $"With several kinds of animal, each count names its own: head:{subject.Herds[0].Animal}.");
        }
    }
}

internal sealed class EachAnimalHasValues(Clause clause) : Check<Livestock>(
    "ANIMAL_UNKNOWN", Consequence.Refused, clause, "Each kind of animal has values from the IPCC or from the project")
{
    protected override IEnumerable<Remark> Examine(Year y, Livestock subject)
    {
        foreach (var herd in subject.Herds)
        {
            if (subject.Region.IsStated && herd.Row is null && !herd.HasOwnValues)
            {
                yield return Refuse(subject.Animals.Path,
                    $"The IPCC has no values for '{herd.Animal}' in {subject.Region}. "
                    + $"Give it under methane_capacities, with readings of excreted_solids:{herd.Animal}. "
                    + Spelling.Suggest(herd.Animal, LivestockTable.Animals.Where(known => known != herd.Animal)));
            }
        }
    }
}
