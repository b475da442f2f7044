namespace Cdm.Calculation.Tools;

/// <summary>Vented gas goes to the air, so a column of it that went unread would earn credits.</summary>
internal sealed class VentedGasIsMeteredLikeTheRest() : Check<Tool06>(
    "VENTED_GAS_UNCOUNTED", Consequence.Refused, Tool06.Step1,
    "Vented gas is given by volume or by mass, as the rest of the biogas is")
{
    protected override IEnumerable<Remark> Examine(Year y, Tool06 flare)
    {
        var gas = flare.Gas;
        var metered = gas.FlowOf(Tool06.Vented).Parameter;
        var other = gas.IsByMass ? Tool06.Vented.Volume : Tool06.Vented.Mass;
        var option = gas.Metering.Option;
        if (option.IsStated && y.Readings.Shows(other[gas.Qualifier]))
        {
            yield return Refuse(
                other.Name,
                $"{option.Path} does not read this column, and its gas would go uncounted. Give it as {metered.Name}.");
        }
    }
}

/// <summary>A plant's flare reads only the vented gas of its own meter, and a plant with no flare reads none.</summary>
internal sealed class VentedGasIsCounted() : Check(
    "VENTED_GAS_UNCOUNTED", Consequence.Withheld, Tool06.Step1, "All the gas that the readings show as vented is counted")
{
    public override IEnumerable<Remark> Examine(Account account) =>
        from log in account.Sheet.Data.Logbook.Logs
        where IsVented(log.Channel.Parameter) && account.Reduction.Value is not null
        where account.Years.SelectMany(year => year.Parts).GroupBy(y => y.Time).Any(days => days.All(y => IsUncounted(y, log)))
        select Say($"{log.Name} shows vented gas, and no source of emissions counts it.")
            .About(log.Name)
            .Remedied($"Give it under the meter of a plant that has a flare, and do not leave PE_flare out.")
            .Only(account.Sheet.Data.IsEstimate ? Consequence.Reservation : Consequence.Withheld);

    private static bool IsVented(Parameter parameter) =>
        Tool06.Vented.Any(vented => vented.Name == parameter.Name);

    private static bool IsUncounted(Year y, Log log)
    {
        var meters = y.Defined(Tool06.Vented.MethaneSymbol).Select(methane => methane.Label?.Qualifier);
        return !meters.Any(meter => meter is "" || meter == log.Channel.Qualifier)
            && log.In(y.Time).Any(reading => reading.Value > 0);
    }
}

internal sealed class FlareLimitsAreInOrder() : Check<FlareLog>(
    "FLARE_LIMITS_REVERSED", Consequence.Refused, Tool06.Step2, "A flare's upper limits are not below its lower limits")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareLog log) =>
        from range in log.Ranges
        where range.Least > range.Most
        select Refuse(range.Upper.Path, $"Expected at least the lower limit, {range.Lower}.");
}

internal sealed class FlareWorksWhileGasFlows() : Check<FlareFeed>(
    "FLARE_NOT_WORKING", Consequence.Adjusted, Tool06.Step2, "The flare is lit and within its limits whenever gas is sent to it")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareFeed feed)
    {
        if (feed.Side == Side.Project && feed.MethaneWhileIdle?.Value is double unburnt && unburnt > 0)
        {
            yield return Say($"In {y.Time}, {unburnt:#,0.###} t of methane counts as unburnt: {Phrases.Words(FlareFeed.Idle)}.")
                .About(feed.Flow.Name);
        }
    }
}
