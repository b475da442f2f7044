namespace Cdm.Calculation.Models.Lagoon;

/// <summary>The model is not linear in its months: a year's mean temperature, or an even flow, degrades more COD.</summary>
internal sealed class LagoonIsReadByMonth(Clause clause) : Check<LagoonModel>(
    "LAGOON_NOT_READ_BY_MONTH", Consequence.Withheld, clause, "When monitored, each month has its own flow and temperature")
{
    // A meter that is read some days late still speaks for its month.
    private const int LongestDays = 45;

    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        if (y.IsEstimate)
        {
            yield break;
        }

        foreach (var channel in Channels(y, lagoon))
        {
            if (y.LogOf(channel) is { } log && log.LongReadings.Exists(reading => SpansMonths(y, log, reading)))
            {
                yield return Say(
                    $"In {y.Time}, one value of {log.Name} stands for several months. The lagoon's model needs each month's own.")
                    .About(log.Name)
                    .Remedied($"Give a row for each month. The temperature may come from the region's weather statistics.")
                    .Staking(lagoon.Emissions, 0);
            }
        }
    }

    private static IEnumerable<Channel> Channels(Year y, LagoonModel lagoon)
    {
        yield return lagoon.Text.Temperature;
        foreach (var meter in y.Readings.QualifiersOf(lagoon.Text.Flow))
        {
            if (lagoon.Qualifier.Length == 0 || meter == lagoon.Qualifier)
            {
                yield return lagoon.Text.Flow[meter];
            }
        }
    }

    // A flow of nothing is nothing in each of its months.
    private static bool SpansMonths(Year y, Log log, Reading reading) =>
        reading.Time.Days > LongestDays && reading.Time.Overlaps(y.Time) && !(log.IsAmount && reading.Value == 0);
}

/// <summary>Weather statistics need no deduction. Only the monitoring plan shows that the site has its own thermometer.</summary>
internal sealed class ThermometerHasItsError(Clause clause) : Check<LagoonModel>(
    "THERMOMETER_ERROR_MISSING", Consequence.Withheld, clause, "A thermometer on the site has its stated error taken off")
{
    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        var name = lagoon.Text.Temperature.Name;
        var isOnSite = y.Facts.Value?.MonitoringPlan?.Meters.Any(meter => meter.Parameter == name) == true;
        if (isOnSite && !y.IsEstimate && !lagoon.Facts.ThermometerError.IsStated)
        {
            yield return Say($"The monitoring plan has a thermometer on the site, and the text takes its error off the readings.")
                .About(lagoon.Facts.ThermometerError.Path)
                .Remedied($"State the error that its supplier gives.")
                .Staking(stakes => stakes.IfChanged(name, temperature => temperature.Number - 1));
        }
    }
}
