namespace Cdm.Calculation.Monitoring;

/// <summary>A dossier's readings, checked and sorted into one log for each channel.</summary>
internal sealed class Logbook
{
    private readonly Dictionary<(string Parameter, string Qualifier), Log> _logs = [];
    private readonly HashSet<Log> _read = [];

    /// <exception cref="BadInputException">Readings contradict each other.</exception>
    /// <param name="readings">They have passed <see cref="SeriesCheck"/>.</param>
    public Logbook(IEnumerable<Series> readings, IReadOnlyDictionary<string, Parameter> parameters, Carryover? carried)
    {
        List<InputProblem> problems = [];
        foreach (var group in readings.GroupBy(series => (series.Parameter, series.Qualifier)))
        {
            var channel = parameters[group.Key.Parameter][group.Key.Qualifier];
            var stretches = new Overlaps(channel, Findings, problems).Settle(StretchesOf(group, channel.Parameter));
            if (stretches.Count > 0)
            {
                var highest = carried?.HighestReadings.TryGetValue(channel.Name, out var earlier) == true
                    ? earlier
                    : double.MinValue;
                _logs[group.Key] = new Log(channel, stretches, highest);
            }

            if (group.DistinctBy(series => UnitNames.IsNormalVolume(series.Unit)).Skip(1).FirstOrDefault() is { } mixed)
            {
                problems.Add(SeriesCheck.At(mixed, 0, null,
                    $"{channel.Name} is given both in Nm3 and in plain volumes. Use one of the two."));
            }
        }

        problems.AddRange(
            from log in Logs
            where log is { IsAmount: true, Channel.Qualifier.Length: > 0 } && _logs.ContainsKey((log.Channel.Parameter.Name, ""))
            where log.Channel.Parameter.QualifiedBy == Parameter.Meter
            select log[0].Problem($"{log.Channel.Parameter.Name} is given both whole and by meter. Keep one of the two."));
        BadInputException.ThrowIfAny(problems);
        Time = _logs.Count == 0
            ? null
            : Interval.Between(Logs.Min(log => log.Time.Start).Date, Logs.Max(log => log.Time.LastDay));
    }

    /// <summary>What was settled in sorting the readings.</summary>
    public List<Finding> Findings { get; } = [];

    public IEnumerable<Log> Logs => _logs.Values;

    /// <summary>The whole days from the first reading to the last.</summary>
    public Interval? Time { get; }

    public bool WasRead(Log log) => _read.Contains(log);

    public bool Has(Channel channel) => _logs.ContainsKey((channel.Parameter.Name, channel.Qualifier));

    /// <summary>A channel's log. A level that is given once, with no qualifier, holds for every plant or meter.</summary>
    public Log? Read(Channel channel)
    {
        var (name, isLevel) = (channel.Parameter.Name, channel.Parameter.Aggregation == Aggregation.Level);
        var log = _logs.GetValueOrDefault((name, channel.Qualifier)) ?? (isLevel ? _logs.GetValueOrDefault((name, "")) : null);
        if (log is not null)
        {
            _read.Add(log);
        }

        return log;
    }

    /// <summary>The qualifiers that a parameter is given with, in alphabetical order, and "" if it is given with none.</summary>
    public List<string> QualifiersOf(Parameter parameter) =>
        [.. _logs.Keys.Where(key => key.Parameter == parameter.Name).Select(key => key.Qualifier).Order(StringComparer.Ordinal)];

    private static List<Stretch> StretchesOf(IEnumerable<Series> group, Parameter parameter)
    {
        List<Stretch> dated = [], stamped = [];
        foreach (var series in group)
        {
            var scale = ReadingScale.Of(parameter.Unit, parameter.Aggregation, series.Unit) ?? throw Unchecked();
            foreach (var run in series.Runs.Where(run => run.Values.Count > 0))
            {
                var clock = RunClock.Of(run) ?? throw Unchecked();
                (clock.IsStamped ? stamped : dated).Add(new Stretch(series, run, clock, scale, 0, run.Values.Count));
            }
        }

        return stamped.Count == 0 ? dated : [.. dated, .. Stamps.Timed([.. stamped.OrderBy(stretch => stretch.Clock.First)])];

        static InvalidOperationException Unchecked() => new("The readings have not been checked.");
    }
}
