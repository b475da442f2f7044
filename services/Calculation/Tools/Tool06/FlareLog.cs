namespace Cdm.Calculation.Tools;

/// <summary>When one flare worked, by its log. A minute that any of its records misses does not count.</summary>
internal sealed class FlareLog
{
    private static readonly Clause Clause = Tool06.Text.At("step 2");

    public static readonly Parameter Flame = Logged("flame", "Flame", "Flame detected (1) or not (0)", Fraction);
    public static readonly Parameter Temperature =
        Logged("flare_temperature", "T_EG", "Temperature in the flare", "degC") with { Min = -60, Max = 2500 };

    // Rates pass through binary fractions of a day, and a flow that is exactly at a limit is inside it.
    private const double Tolerance = 1e-9;

    private readonly Year _y;
    private readonly List<Term> _missing = [];

    /// <param name="limits">Null for an open flare, which needs only a flame.</param>
    /// <param name="isAlwaysLit">The project has shown that, and has no log of the flame.</param>
    public FlareLog(Year y, Channel flow, Fact<FlareLimits>? limits, bool isByMass, bool isAlwaysLit)
    {
        _y = y;
        Working = isAlwaysLit ? new Times(Works, [y.Time]) : When(Flame[flow.Qualifier], value => value >= 1);
        if (limits is not null)
        {
            var (coolest, hottest) = Range(limits.MinTemperature, limits.MaxTemperature, "degC");
            var (least, most) = isByMass
                ? Range(limits.MinMassFlow, limits.MaxMassFlow, "kg/d")
                : Range(limits.MinFlow, limits.MaxFlow, "m3/d");
            var steady = y.Readings.When(flow, rate => rate >= least * (1 - Tolerance) && rate <= most * (1 + Tolerance), Works);
            Working = Working.And(When(Temperature[flow.Qualifier], value => value >= coolest && value <= hottest), Works)
                .And(steady, Works);
            WarnIfCoarse(flow);
        }
    }

    public Times Working { get; }

    /// <summary>The records and limits that are needed, and not given at all.</summary>
    public IReadOnlyList<Term> Missing => _missing;

    private static string Works => "the flare worked";

    public static Parameter Logged(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Clause) with { QualifiedBy = Parameter.Meter };

    private Times When(Channel level, Func<double, bool> holds)
    {
        if (!_y.Readings.Has(level) && !_y.Readings.Each(level).Any())
        {
            _missing.Add(_y.Readings.Missing(level));
        }

        WarnIfCoarse(level);
        return _y.Readings.When(level, holds, Works);
    }

    private (double? Least, double? Most) Range(Fact<Quantity> lower, Fact<Quantity> upper, Unit unit)
    {
        _missing.AddRange(new[] { lower, upper }.Where(bound => !bound.IsStated)
            .Select(bound => _y.Missing(bound, "A limit of the flare")));
        var (least, most) = (unit.ValueOf(lower.Value), unit.ValueOf(upper.Value));
        return least > most ? throw new BadInputException(upper.Path, $"Expected at least the lower limit, {lower}.")
            : (least, most);
    }

    private void WarnIfCoarse(Channel channel)
    {
        if (!_y.IsEstimate && _y.Readings.Each(channel).Take(1).Any(reading => reading.Time.Length.TotalMinutes > 1.5))
        {
            _y.Note(Findings.Warning(Topic.Data, "FLARE_LOG_COARSE", Clause.ToString(),
                $"{channel.Name} is not logged each minute, as it should be. Each reading stands for all its minutes.")
                .About(channel.Name));
        }
    }
}
