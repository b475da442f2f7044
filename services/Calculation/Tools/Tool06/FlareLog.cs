using static Cdm.Calculation.Tools.Tool06Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>The range of temperature or flow that a flare's maker allows.</summary>
internal sealed record FlareRange(Fact<Quantity> Lower, Fact<Quantity> Upper, Unit Unit)
{
    public double? Least { get; } = Unit.ValueOf(Lower.Value);

    public double? Most { get; } = Unit.ValueOf(Upper.Value);
}

/// <summary>TOOL06, step 2: when one flare worked, by its log. A minute that any of its records misses does not count.</summary>
internal sealed class FlareLog : Equations
{
    public const string Works = "the flare worked";

    // Rates pass through binary fractions of a day, and a flow that is exactly at a limit is inside it.
    private const double Tolerance = 1e-9;

    /// <param name="limits">Null for an open flare, which needs only a flame.</param>
    /// <param name="isAlwaysLit">The project says so, and has no log of the flame.</param>
    public FlareLog(Year year, Channel flow, Fact<FlareLimits>? limits, bool isByMass, bool isAlwaysLit)
        : base(year)
    {
        var flame = Flame[flow.Qualifier];
        IsAlwaysLit = isAlwaysLit;
        Working = isAlwaysLit ? new Times(Works, [y.Time]) : y.Readings.When(flame, value => value >= 1, Works);
        Channels = isAlwaysLit ? [] : [flame];
        Missing = isAlwaysLit ? [] : Unlogged(flame);
        if (limits is null)
        {
            return;
        }

        var temperature = FlareTemperature[flow.Qualifier];
        var temperatures = new FlareRange(limits.MinTemperature, limits.MaxTemperature, "degC");
        var flows = isByMass
            ? new FlareRange(limits.MinMassFlow, limits.MaxMassFlow, "kg/d")
            : new FlareRange(limits.MinFlow, limits.MaxFlow, "m3/d");
        Working = Working.And(Within(temperature, temperatures, 0), Works).And(Within(flow, flows, Tolerance), Works);
        Ranges = [temperatures, flows];
        Channels = [.. Channels, temperature, flow];
        Missing = [.. Missing, .. Unstated(temperatures), .. Unstated(flows), .. Unlogged(temperature)];
    }

    public bool IsAlwaysLit { get; }

    /// <summary>When there was a flame, and an enclosed flare was within its limits.</summary>
    public Times Working { get; }

    /// <summary>The readings that tell when it worked.</summary>
    public IReadOnlyList<Channel> Channels { get; }

    /// <summary>The limits that it is held to.</summary>
    public IReadOnlyList<FlareRange> Ranges { get; } = [];

    /// <summary>The records and limits that are needed, and not given at all.</summary>
    public IReadOnlyList<Term> Missing { get; }

    private Times Within(Channel channel, FlareRange range, double tolerance)
    {
        var least = range.Least * (1 - tolerance);
        var most = range.Most * (1 + tolerance);
        return y.Readings.When(channel, value => value >= least && value <= most, Works);
    }

    private Term[] Unlogged(Channel level) =>
        y.Readings.Has(level) || y.Readings.Each(level).Any() ? [] : [y.Readings.Missing(level)];

    private IEnumerable<Term> Unstated(FlareRange range) =>
        from bound in new[] { range.Lower, range.Upper }
        where !bound.IsStated
        select y.Missing(bound, "A limit of the flare");
}
