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

internal sealed class FlareLimitsAreInOrder() : Check<FlareLog>(
    "FLARE_LIMITS_REVERSED", Consequence.Refused, Tool06.Step2, "A flare's upper limits are not below its lower limits")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareLog log) =>
        from range in log.Ranges
        where range.Least > range.Most
        select Refuse(range.Upper.Path, $"Expected at least the lower limit, {range.Lower}.");
}

internal sealed class FlareIsLoggedEachMinute() : Check<FlareLog>(
    "FLARE_LOG_COARSE", Consequence.Warning, Tool06.Step2, "A monitored flare is logged each minute")
{
    // A logger's clock may drift a little.
    private static readonly TimeSpan LongestMinute = TimeSpan.FromSeconds(90);

    protected override IEnumerable<Remark> Examine(Year y, FlareLog log) =>
        from channel in log.Channels
        where !y.IsEstimate && y.Readings.Each(channel).Take(1).Any(reading => reading.Time.Length > LongestMinute)
        select Say($"{channel.Name} is not logged each minute, as it should be. Each reading stands for all its minutes.")
            .About(channel.Name);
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
