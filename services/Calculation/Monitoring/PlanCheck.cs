namespace Cdm.Calculation.Monitoring;

/// <summary>A monitoring plan that names the wrong parameter would silently check nothing, so it is refused.</summary>
internal static class PlanCheck
{
    private const int LongestCalibration = 240;

    public static IEnumerable<InputProblem> Problems(
        MonitoringPlan? plan, IReadOnlyDictionary<string, Parameter> parameters, IEnumerable<Series> readings)
    {
        if (plan is null)
        {
            return [];
        }

        var given = readings.Select(series => SeriesCheck.NameOf(series.Parameter, series.Qualifier));
        var known = parameters.Keys.Concat(given).ToHashSet();
        (string Field, string? Fault)[] checks =
        [
            .. plan.Meters.Select((meter, i) => ($"meters[{i}].parameter", Unknown(meter.Parameter))),
            .. plan.Meters.Select((meter, i) => ($"meters[{i}].calibration_months", WrongInterval(meter))),
            .. plan.Sampled.Select((name, i) => ($"sampled[{i}]", Unknown(name) ?? NotSampled(name))),
            .. plan.Capacities.Select(capacity =>
                ($"capacities.{capacity.Key}", Unknown(capacity.Key) ?? WrongUnit(capacity.Key, capacity.Value))),
        ];
        return checks.Where(check => check.Fault is not null)
            .Select(check => new InputProblem { Field = $"monitoring_plan.{check.Field}", Message = check.Fault });

        string? Unknown(string name) => known.Contains(name) && Find(name) is not null
            ? null
            : $"'{name}' is not a parameter. {Spelling.Suggest(name, known)}";

        Parameter? Find(string name) => parameters.GetValueOrDefault(name.Split(':')[0]);

        static string? WrongInterval(Meter meter) =>
            meter is { HasCalibrationMonths: true, CalibrationMonths: < 1 or > LongestCalibration }
                ? $"Expected 1 to {LongestCalibration} months."
                : null;

        string? NotSampled(string name) => Find(name) is { Aggregation: Aggregation.Level, Unit.Offset: 0 }
            ? null
            : "Only a concentration or a share is sampled.";

        string? WrongUnit(string name, Quantity capacity)
        {
            if (Find(name) is not { } parameter)
            {
                return null;
            }

            var unit = Unit.Of(parameter.Aggregation == Aggregation.Amount ? $"{parameter.Unit}/h" : parameter.Unit.ToString());
            return unit.ValueOf(capacity) is null ? $"Expected a number with a unit such as {unit}." : null;
        }
    }

    /// <summary>A meter that the plan lists cannot be checked without its error and its interval.</summary>
    public static IEnumerable<Finding> Omissions(MonitoringPlan? plan) =>
        from meter in plan?.Meters.AsEnumerable() ?? []
        where !meter.HasCalibrationMonths || meter.PermissibleError is not { HasValue: true }
        select Findings.Missing(Topic.Data, "CALIBRATION_UNKNOWN", "Verification practice, late calibration",
            $"The meter for {meter.Parameter} needs its permissible_error and its calibration_months.").About(meter.Parameter);
}
