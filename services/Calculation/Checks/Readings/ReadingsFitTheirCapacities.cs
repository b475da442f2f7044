namespace Cdm.Calculation.Checks;

internal sealed class ReadingsFitTheirCapacities() : BalanceCheck<Year>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "READINGS_ABOVE_CAPACITY", Consequence.Withheld, new Clause("Verification practice", "capacity"),
        "No day's readings are above the capacity that the monitoring plan states",
        Amount: "Highest on record", Limit: "Stated capacity", Fraction, Tolerance: 0.1);

    protected override IEnumerable<Weighing> Weigh(Year y, Year subject)
    {
        var capacities = y.Facts.MonitoringPlan.Capacities;
        foreach (var name in capacities.Keys)
        {
            var parts = name.Split(':', 2);
            var parameter = y.Edition.Parameters[parts[0]];
            var channel = parameter[parts.ElementAtOrDefault(1) ?? ""];
            var unit = parameter.Aggregation == Aggregation.Amount ? Unit.Of($"{parameter.Unit}/d") : parameter.Unit;
            if (y.Readings.Has(channel) && unit.ValueOf(capacities[name].Value) is { } capacity)
            {
                yield return new(y.Readings.Highest(channel), Term.Constant(capacity, unit), name) { Unit = unit };
            }
        }
    }
}
