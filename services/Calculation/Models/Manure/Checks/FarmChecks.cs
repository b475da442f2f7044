namespace Cdm.Calculation.Models.Manure;

internal sealed class EachColumnNamesItsAnimals(Clause clause) : Check<Farm>(
    "ANIMAL_NOT_NAMED", Consequence.Refused, clause, "With several kinds of animal, each head count names its kind")
{
    protected override IEnumerable<Remark> Examine(Year y, Farm farm)
    {
        var example = farm.Groups.FirstOrDefault()?.Name ?? "market_swine";
        Parameter[] columns = [.. farm.NamingColumns, farm.Text.Weight, farm.Text.GrossEnergy];
        return from column in columns
               where farm.Groups.Count != 1 && y.Readings.Has(column)
               select Refuse(column.Name, $"Expected the column to name its animals, as in {column.Name}:{example}.");
    }
}

internal sealed class EachGroupHasValues(Clause clause) : Check<Excretion>(
    "ANIMAL_UNKNOWN", Consequence.Refused, clause, "Each kind of animal has values from the IPCC or from the project")
{
    protected override IEnumerable<Remark> Examine(Year y, Excretion group)
    {
        var region = group.Farm.RegionOfValues;
        if (region.IsStated && group.Row is null && !group.HasOwnValues)
        {
            yield return Refuse(group.Facts.Path,
                $"The IPCC has no values for '{group.Kind}' in {region}. "
                + "Give the IPCC's name for these animals under kind, or give their own values. "
                + Spelling.Suggest(
                    group.Kind, LivestockTable.Animals.Where(known => LivestockTable.Find(known, region) is not null)));
        }
    }
}

internal sealed class AnimalsWeighWhatTheyCan(Clause clause) : Check<Excretion>(
    RangeRemarks.Code, Consequence.Withheld, clause, "Each kind of animal weighs what such an animal can")
{
    protected override IEnumerable<Remark> Examine(Year y, Excretion group)
    {
        if (LiveWeightTable.RangesOf(group.Kind) is { } ranges
            && y.LogOf(group.Farm.Text.Weight[group.Name]) is { } log
            && ReadingsAreInRange.On(log, y.Time, ranges) is { } remark)
        {
            yield return remark.Staking(stakes => StakeOf(stakes, log, ranges.Usual));
        }
    }

    // The metered gas can hide what the nearest usual weight would cost, and the true one may be any that is usual.
    private static double? StakeOf(Stakes stakes, Log log, Limits usual)
    {
        var ofNearest = stakes.IfReadingsChanged(log, usual.Nearest);
        return ofNearest is not < Stakes.Negligible ? ofNearest : new[] { usual.Least, usual.Most }.Max(end =>
            stakes.IfReadingsChanged(log, weight => usual.Contains(weight) ? weight : end));
    }
}

/// <summary>A value that is scaled by weight is left to the check on weights, since the texts allow any that follows.</summary>
internal sealed class SolidsFitTheAnimal(Clause clause) : Check<Excretion>(
    RangeRemarks.Code, Consequence.Withheld, clause, "Each kind of animal excretes what such an animal can")
{
    protected override IEnumerable<Remark> Examine(Year y, Excretion group)
    {
        Fact own = group.Facts.Feed.IsStated ? group.Facts.Feed : group.Facts.ExcretedSolids;
        if (!own.IsStated || !group.IsCounted || LivestockTable.ExcretionOf(group.Kind) is not { } ranges)
        {
            yield break;
        }

        // A sow eats twice what the IPCC's table implies, and a piglet far less. So only a great excess is impossible.
        var wider = ranges with { Possible = (0, ranges.Possible.Most * 1.5), Usual = (0, ranges.Usual.Most * 1.2) };
        var solids = group.Steps.ConvertAll(group.DailySolids).FindAll(daily => daily.Value > wider.Usual.Most);
        if (solids.Count > 0)
        {
            var name = Phrases.Literal($"VS_LT:{group.Name}");
            var highest = Math.Round(solids.Max(daily => daily.Number), 3);
            if (RangeRemarks.On(own.Path, name, highest, "kg/head/d", wider) is { } remark)
            {
                yield return remark.Staking(stakes =>
                    stakes.IfCorrected([.. solids.Select(daily => new Correction(daily, wider.Usual.Most))]));
            }
        }
    }
}

/// <summary>
/// A yearly figure rests on monthly records. A row for the whole year is taken as their mean, but a count on one day is not.
/// Where a text asks for each month's row, the general check on frequencies sees to it.
/// </summary>
internal sealed class HerdIsCountedEachMonth(Clause clause) : Check<Excretion>(
    "HEAD_COUNTS_TOO_FEW", Consequence.Withheld, clause, "The head counts speak for the whole period")
{
    protected override IEnumerable<Remark> Examine(Year y, Excretion group)
    {
        var column = group.Turnover?.DaysOnFarm ?? group.Farm.Text.Head;
        if (y.IsEstimate || column.Frequency != Frequency.Yearly || !group.IsCounted
            || y.LogOf(column[group.Name]) is not { } log)
        {
            yield break;
        }

        var counted = y.Months.Count(month => log.Has(Interval.Month(month.Start)));
        if (counted < y.Months.Count)
        {
            // A count in each quarter still shows how the herd moves.
            var isEachQuarter = counted * 3 >= y.Months.Count;
            yield return Say($"In {y.Time}, {log.Name} has a reading for {counted} of {y.Months.Count} months.")
                .About(log.Name)
                .Remedied($"Give a reading for each month, or the year's mean from the farm's records.")
                .Only(isEachQuarter ? Consequence.Reservation : Consequence.Withheld);
        }
    }
}

internal sealed class DevelopedValuesFitTheWeights(Clause clause) : Check<Excretion>(
    "WEIGHT_NEARER_OWN_REGION", Consequence.Reservation, clause,
    "Animals that take a developed region's values are nearer to its weights")
{
    protected override IEnumerable<Remark> Examine(Year y, Excretion group)
    {
        var farm = group.Farm;
        var weight = farm.Text.Weight;
        if (!farm.Facts.DevelopedValues.IsStated || !farm.Facts.Region.IsStated || !group.IsRead(weight))
        {
            yield break;
        }

        var read = y.AsRead(y.Readings.Mean(weight[group.Name]));
        var developed = LiveWeightTable.Of(group.Row)?.Value;
        var own = LiveWeightTable.Of(LivestockTable.Find(group.Kind, farm.Facts.Region))?.Value;
        if (developed is { } taken && own is { } home && Math.Abs(read - home) < Math.Abs(read - taken))
        {
            yield return Say(
                $"{group.Name} weigh {read:#,0.#} kg, which is nearer to their own region's {home:#,0.#} kg than to the developed region's {taken:#,0.#} kg.")
                .About(farm.Facts.DevelopedValues.Path);
        }
    }
}

internal sealed class TemperaturesFitTheClimate() : Check<Farm>(
    "TEMPERATURE_ABOVE_CLIMATE", Consequence.Reservation, ManureSystemTable.Clause,
    "A year's temperatures are near the mean that the project states")
{
    // Our own estimate of how far one year strays from the climate.
    private const double DriftInDegrees = 3;

    protected override IEnumerable<Remark> Examine(Year y, Farm farm)
    {
        var read = y.AsRead(farm.Temperature);
        if (Unit.Of("degC").ValueOf(farm.Facts.MeanTemperature.Value) is { } stated && read > stated + DriftInDegrees)
        {
            yield return Say($"The readings give a mean of {read:0.#} °C for {y.Crediting}, and the project states {stated:0.#} °C.")
                .About(farm.Text.Temperature.Name)
                .Staking(farm.Temperature, stated);
        }
    }
}
