namespace Cdm.Calculation.Crediting;

/// <summary>
/// How the plant ran, for the rules to compare with the project's analyses and its programme. No tonne is worked out from
/// these figures, so they come from the bare readings, with no gap filled, and stay out of the trace.
/// </summary>
internal static class OperatingFigures
{
    // Every methodology has the same names for these columns. Where a figure has several, the first that is given counts.
    private static readonly Definition[] Definitions =
    [
        new(OperationIndicator.Wastewater, "Wastewater treated, in the busiest month", DailyInBusiestMonth, "flow", "flow_in"),
        new(OperationIndicator.Waste, "Waste treated, in the busiest month", DailyInBusiestMonth, "waste", "sorted_waste"),
        new(OperationIndicator.Biogas, "Biogas made, in the busiest month", DailyInBusiestMonth, "biogas"),
        new(OperationIndicator.Electricity, "Electricity made, in the busiest month", DailyInBusiestMonth,
            "electricity_generated"),
        new(OperationIndicator.Heat, "Heat made, in the busiest month", DailyInBusiestMonth, "heat_generated"),
        new(OperationIndicator.Cod, "Mean COD of the wastewater", MeanOf, "cod_in"),
        new(OperationIndicator.Temperature, "Mean of the temperature readings", MeanOf, "temperature"),
        new(OperationIndicator.TotalElectricity, "Electricity made", TotalOf, "electricity_generated"),
        new(OperationIndicator.TotalHeat, "Heat made", TotalOf, "heat_generated"),
    ];

    /// <summary>None, unless the project gives something to compare them with.</summary>
    public static IEnumerable<Indicator> Of(Account account)
    {
        if (!HasAnalysisOrProgramme(account.Sheet.Project))
        {
            yield break;
        }

        foreach (var year in account.Years)
        {
            foreach (var definition in Definitions)
            {
                var logs = LogsOf(definition, account.Sheet.Data.Logbook, year.Time);
                if (logs.Count > 0)
                {
                    yield return new Indicator
                    {
                        Symbol = IndicatorSymbols.Of(definition.Name),
                        Title = definition.Title,
                        Year = year.Number,
                        Value = definition.Figure(logs, year.Time),
                    };
                }
            }
        }
    }

    private static bool HasAnalysisOrProgramme(Project project) =>
        project.Programme is not null
        || project.BaselineScenario?.Alternatives.Count > 0
        || project.Additionality?.Alternatives.Count > 0
        || project.Additionality?.CommonPractice is not null
        || project.Additionality?.PositiveList is not null;

    private static List<Log> LogsOf(Definition definition, Logbook logbook, Interval time) => definition.Columns
        .Select(column => logbook.Logs.Where(log => log.Channel.Parameter.Name == column && log.In(time).Count > 0).ToList())
        .FirstOrDefault(logs => logs.Count > 0, []);

    // A seasonal plant's yearly mean would say little about its size.
    private static Quantity DailyInBusiestMonth(List<Log> logs, Interval time) => new()
    {
        Value = time.Split(Interval.Month).Max(month => logs.Sum(log => TotalIn(month, log)) / month.Days),
        Unit = $"{logs[0].Channel.Parameter.Unit}/d",
    };

    private static Quantity TotalOf(List<Log> logs, Interval time) => new()
    {
        Value = logs.Sum(log => TotalIn(time, log)),
        Unit = logs[0].Channel.Parameter.Unit.ToString(),
    };

    private static double TotalIn(Interval time, Log log) => log.In(time).Sum(reading => reading.Value * reading.ShareIn(time));

    // An idle plant logs a COD of 0, which is no sample.
    private static Quantity MeanOf(List<Log> logs, Interval time) => new()
    {
        Value = logs.SelectMany(log => log.In(time))
            .Select(reading => reading.Value)
            .Where(value => value != 0)
            .DefaultIfEmpty()
            .Average(),
        Unit = logs[0].Channel.Parameter.Unit.ToString(),
    };

    private sealed record Definition(
        OperationIndicator Name, string Title, Func<List<Log>, Interval, Quantity> Figure, params string[] Columns);
}
