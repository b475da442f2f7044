namespace Cdm.Calculation.Monitoring;

/// <summary>A dossier's readings, checked and sorted into one log for each channel.</summary>
internal sealed class Logbook
{
    private readonly List<Log> _logs = [];
    private readonly Dictionary<string, List<Log>> _byParameter;
    private readonly bool[] _wasRead;

    /// <exception cref="BadInputException">Readings contradict each other.</exception>
    /// <param name="readings">They have passed <see cref="SeriesCheck"/>.</param>
    public Logbook(IEnumerable<Series> readings, IReadOnlyDictionary<string, Parameter> parameters, Carryover? carried)
    {
        List<InputProblem> problems = [];
        var groups = ByChannel(readings);
        _byParameter = new(groups.Count);
        foreach (var group in groups.Values)
        {
            var channel = parameters[group[0].Parameter][group[0].Qualifier];
            var stretches = StretchesOf(group, channel.Parameter);
            if (stretches.Count > 1)
            {
                stretches = new Overlaps(channel, Findings, problems).Settle(stretches);
            }

            if (stretches.Count > 0)
            {
                Add(channel, stretches, carried);
            }

            if (OtherKindOfVolume(group) is { } mixed)
            {
                problems.Add(SeriesCheck.At(mixed, 0, null,
                    $"{channel.Name} is given both in Nm3 and in plain volumes. Use one of the two."));
            }
        }

        Interval? time = null;
        foreach (var log in _logs)
        {
            time = time?.Joined(log.Time) ?? log.Time;
            if (IsAlsoGivenWhole(log))
            {
                problems.Add(
                    log[0].Problem($"{log.Channel.Parameter.Name} is given both whole and by meter. Keep one of the two."));
            }
        }

        BadInputException.ThrowIfAny(problems);
        _wasRead = new bool[_logs.Count];
        Time = time is { } all ? Interval.Between(all.Start.Date, all.LastDay) : null;
    }

    /// <summary>What was settled in sorting the readings.</summary>
    public List<Finding> Findings { get; } = [];

    public IReadOnlyList<Log> Logs => _logs;

    /// <summary>The whole days from the first reading to the last.</summary>
    public Interval? Time { get; }

    public bool WasRead(Log log) => _wasRead[log.Number];

    public bool Has(Channel channel) => Find(channel.Parameter, channel.Qualifier) is not null;

    /// <summary>Whether most of the meters that ever run read 0 all through some days. Standby power may go on.</summary>
    public bool IsIdle(Interval time)
    {
        var meters = _logs.FindAll(log => log.IsAmount && log.Has(time) && log.Highest > 0);
        var still = meters.Count(log => log.Lumps(time).All(lump => lump.Reading.Value == 0));
        return still > 0 && still * 2 >= meters.Count;
    }

    /// <summary>Whether a parameter is given at all, with or without a qualifier.</summary>
    public bool HasAny(Parameter parameter) => _byParameter.ContainsKey(parameter.Name);

    /// <summary>A channel's log. A level that is given once, with no qualifier, holds for every plant or meter.</summary>
    public Log? Read(Channel channel)
    {
        var log = Find(channel.Parameter, channel.Qualifier);
        if (log is null && channel.Qualifier.Length > 0 && channel.Parameter.Aggregation == Aggregation.Level)
        {
            log = Find(channel.Parameter, "");
        }

        if (log is not null)
        {
            _wasRead[log.Number] = true;
        }

        return log;
    }

    /// <summary>The qualifiers that a parameter is given with, in alphabetical order, and "" if it is given with none.</summary>
    public List<string> QualifiersOf(Parameter parameter)
    {
        if (!_byParameter.TryGetValue(parameter.Name, out var logs))
        {
            return [];
        }

        var qualifiers = logs.ConvertAll(log => log.Channel.Qualifier);
        qualifiers.Sort(string.CompareOrdinal);
        return qualifiers;
    }

    // In the order in which the channels first appear.
    private static Dictionary<string, List<Series>> ByChannel(IEnumerable<Series> readings)
    {
        Dictionary<string, List<Series>> groups = new(readings.Count());
        foreach (var series in readings)
        {
            var name = SeriesCheck.NameOf(series.Parameter, series.Qualifier);
            if (groups.TryGetValue(name, out var group))
            {
                group.Add(series);
            }
            else
            {
                groups[name] = [series];
            }
        }

        return groups;
    }

    // The first series that is in Nm3 where the group starts in plain volumes, or the other way round.
    private static Series? OtherKindOfVolume(List<Series> group)
    {
        for (var i = 1; i < group.Count; i++)
        {
            if (UnitNames.IsNormalVolume(group[i].Unit) != UnitNames.IsNormalVolume(group[0].Unit))
            {
                return group[i];
            }
        }

        return null;
    }

    private static List<Stretch> StretchesOf(List<Series> group, Parameter parameter)
    {
        List<Stretch> dated = [], stamped = [];
        foreach (var series in group)
        {
            var scale = ReadingScale.Of(parameter.Unit, parameter.Aggregation, series.Unit) ?? throw Unchecked();
            for (var i = 0; i < series.Runs.Count; i++)
            {
                var run = series.Runs[i];
                if (run.Values.Count > 0)
                {
                    var clock = RunClock.Of(run) ?? throw Unchecked();
                    (clock.IsStamped ? stamped : dated).Add(new Stretch(series, run, clock, scale, 0, run.Values.Count));
                }
            }
        }

        return stamped.Count == 0 ? dated : [.. dated, .. Stamps.Timed([.. stamped.OrderBy(stretch => stretch.Clock.First)])];

        static InvalidOperationException Unchecked() => new("The readings have not been checked.");
    }

    private void Add(Channel channel, List<Stretch> stretches, Carryover? carried)
    {
        var highest = carried?.HighestReadings.GetValueOrDefault(channel.Name, double.MinValue) ?? double.MinValue;
        var log = new Log(_logs.Count, channel, stretches, highest);
        _logs.Add(log);
        if (_byParameter.TryGetValue(channel.Parameter.Name, out var others))
        {
            others.Add(log);
        }
        else
        {
            _byParameter[channel.Parameter.Name] = [log];
        }
    }

    private Log? Find(Parameter parameter, string qualifier)
    {
        if (_byParameter.TryGetValue(parameter.Name, out var logs))
        {
            foreach (var log in logs)
            {
                if (log.Channel.Qualifier == qualifier)
                {
                    return log;
                }
            }
        }

        return null;
    }

    private bool IsAlsoGivenWhole(Log log) =>
        log.IsAmount
        && log.Channel.Qualifier.Length > 0
        && log.Channel.Parameter.QualifiedBy == Parameter.Meter
        && Find(log.Channel.Parameter, "") is not null;
}
