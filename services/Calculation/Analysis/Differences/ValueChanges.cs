namespace Cdm.Calculation.Analysis.Differences;

/// <summary>Sets the values of two traces' inputs side by side.</summary>
internal static class ValueChanges
{
    // A year of daily readings fits. Minute data would not, and nobody would read it.
    private const int MostListed = 400;

    /// <summary>The inputs that differ, in the order of their days.</summary>
    public static IEnumerable<ValueChange> Between(IEnumerable<TraceNode> before, IEnumerable<TraceNode> after)
    {
        var was = before.DistinctBy(KeyOf).ToDictionary(KeyOf);
        var now = after.DistinctBy(KeyOf).ToDictionary(KeyOf);
        var changes = was.Keys.Union(now.Keys).Select(key => new ValueChange
        {
            Name = key.Name,
            Period = key.Period,
            Before = QuantityOf(was.GetValueOrDefault(key)),
            After = QuantityOf(now.GetValueOrDefault(key)),
        });
        return changes.Where(change => !Equals(change.Before, change.After))
            .OrderByDescending(change => Math.Abs((change.After?.Value ?? 0) - (change.Before?.Value ?? 0)))
            .Take(MostListed)
            .OrderBy(change => change.Period is null ? default : Interval.DayOf(change.Period.Start))
            .ThenBy(change => change.Name, StringComparer.Ordinal);
    }

    private static (string Name, string Title, Period? Period) KeyOf(TraceNode input) =>
        (input.Origin.Name, input.Title, input.Period);

    private static Quantity? QuantityOf(TraceNode? input) =>
        input is { HasValue: true } ? new Quantity { Value = input.Value, Unit = input.Unit } : null;
}
