namespace Cdm.Calculation.Tools;

internal sealed class ThreeCompostingCyclesAreMeasured() : Check<CompostingCycles>(
    "COMPOSTING_CYCLES_TOO_FEW", Consequence.Withheld, Tool13.Text.At("methane and nitrous oxide"),
    "A measured emission factor rests on at least three composting cycles a year")
{
    private const int FewestCycles = 3;

    protected override IEnumerable<Remark> Examine(Year y, CompostingCycles measured)
    {
        var name = measured.Emission.Name;
        var count = measured.Cycles.Count;

        // With no cycle at all, the readings are reported as missing.
        if (count < FewestCycles && measured.Cycles[0][measured.Emission].Value is not null)
        {
            yield return Say($"A measured factor needs three composting cycles a year, and {name} has {count} in {y.Crediting}.")
                .About(name)
                .Under(measured.Clause)
                .Remedied($"Measure more cycles, or take the default factor.")
                .Only(count >= DueBy(y) ? Consequence.Reservation : Consequence.Withheld);
        }
    }

    // A period that ends early in the year cannot have the whole year's cycles yet.
    private static double DueBy(Year y) =>
        Math.Round(FewestCycles * (y.Crediting with { End = y.Time.End }).Days / y.Crediting.Days);
}
