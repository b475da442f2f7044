namespace Cdm.Calculation.Tools;

internal sealed class FuelHasAName() : Check<FuelProperties>(
    "FUEL_UNNAMED", Consequence.Refused, Tool03.Clause, "Each fuel has a name")
{
    protected override IEnumerable<Remark> Examine(Year y, FuelProperties fuel)
    {
        if (fuel.Name.Length == 0)
        {
            yield return Refuse(fuel.Facts.Name.Path, "Expected the fuel's name, such as diesel or natural_gas.");
        }
    }
}

internal sealed class FuelIsListedOnce() : Check<FuelCombustion>(
    "FUEL_LISTED_TWICE", Consequence.Refused, Tool03.Clause, "Each fuel is listed once")
{
    protected override IEnumerable<Remark> Examine(Year y, FuelCombustion combustion) =>
        from same in combustion.Listed.GroupBy(FuelProperties.NameOf)
        where same.Key.Length > 0 && same.Count() > 1
        select Refuse(same.Last().Path, $"The fuel '{same.Key}' is listed twice.");
}

internal sealed class FuelColumnNamesItsFuel() : Check<FuelCombustion>(
    "FUEL_COLUMN_UNNAMED", Consequence.Refused, Tool03.Clause, "A column of fuel names its fuel, unless only one is listed")
{
    protected override IEnumerable<Remark> Examine(Year y, FuelCombustion combustion) =>
        from column in combustion.Given
        where column.Fuel.Length == 0 && combustion.Listed.Count != 1
        select Refuse("readings", $"Name the fuel in the header, as in {column.Channel.Parameter.Name}:natural_gas.");
}

internal sealed class FuelThatIsReadIsKnown() : Check<FuelCombustion>(
    "FUEL_UNKNOWN", Consequence.Refused, Tool03.Clause, "Each fuel in the readings is listed by the project or by the IPCC")
{
    protected override IEnumerable<Remark> Examine(Year y, FuelCombustion combustion) =>
        from column in combustion.Given
        let name = column.Fuel
        where name.Length > 0 && !combustion.ListedNames.Contains(name) && IpccFuel.Named(name) is null
        select Refuse("readings", $"The readings give a fuel '{name}' that the project does not list. {IpccFuel.Suggest(name)}");
}

internal sealed class FuelOutsideTheIpccStatesItsValues() : Check<FuelProperties>(
    "FUEL_VALUES_UNKNOWN", Consequence.Refused, Tool03.Text.Equation(4), "A fuel that the IPCC does not list states its values")
{
    protected override IEnumerable<Remark> Examine(Year y, FuelProperties fuel)
    {
        if (fuel.Name.Length == 0 || fuel.Ipcc is not null)
        {
            yield break;
        }

        if (IsNeededAndAbsent(y, fuel.Facts.NetCalorificValue) || IsNeededAndAbsent(y, fuel.Facts.EmissionFactor))
        {
            yield return Refuse(
                fuel.Facts.Name.Path,
                $"The IPCC has no fuel '{fuel.Name}', so its values must be stated. {IpccFuel.Suggest(fuel.Name)}");
        }
    }

    private static bool IsNeededAndAbsent(Year y, Fact<Quantity> value) => !value.IsStated && y.InputOf(value) is not null;
}

internal sealed class FuelValuesFitItsKind() : RangeCheck<FuelProperties>(
    Tool03.Text.At("monitored parameters"), "A fuel's stated values fit its kind")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, FuelProperties fuel)
    {
        if (fuel.Ipcc is not { } kind)
        {
            yield break;
        }

        (Fact<Quantity>, Unit, Func<IpccFuel, Ranges?>)[] values =
        [
            (fuel.Facts.CarbonContent, "%", FuelRanges.CarbonContent),
            (fuel.Facts.Density, "kg/m3", FuelRanges.Density),
            (fuel.Facts.NetCalorificValue, "GJ/t", FuelRanges.CalorificValue),
            (fuel.Facts.NetCalorificValueByVolume, "GJ/m3", FuelRanges.CalorificValueByVolume),
            (fuel.Facts.EmissionFactor, "tCO2/GJ", FuelRanges.EmissionFactor),
        ];
        foreach (var (fact, unit, rangesOf) in values)
        {
            if (fact.IsStated && y.InputOf(fact) is not null && rangesOf(kind) is { } ranges)
            {
                yield return (fact, unit, ranges);
            }
        }
    }
}

/// <summary>Only a reservation, since a standby generator may not have run.</summary>
internal sealed class ListedFuelIsBurnt() : Check<FuelCombustion>(
    "STREAM_READS_ZERO", Consequence.Reservation, Tool03.Clause, "The fuels that a project lists do not all read 0 throughout")
{
    // Fuel is often recorded when it is delivered.
    private const int LongestPauseInDays = 180;

    protected override IEnumerable<Remark> Examine(Year y, FuelCombustion combustion)
    {
        // One treatment of a site may rightly burn none of the site's fuels.
        if (combustion is { Process: "", Listed: [var fuel, ..], Given: [var column, ..] }
            && y.Time.Days >= LongestPauseInDays
            && !combustion.Given.Exists(given => y.Readings.Shows(given.Channel)))
        {
            yield return Say($"{column.Channel.Name} is 0 throughout {y.Time}, though {fuel.Name.Path} is {fuel.Name.ToString()}.")
                .About(column.Channel.Name)
                .Remedied($"Give the true readings, or correct the fact.");
        }
    }
}
