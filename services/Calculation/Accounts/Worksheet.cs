namespace Cdm.Calculation.Accounts;

/// <summary>One pass over a dossier's equations: what its years share, and what has been found in them.</summary>
internal sealed class Worksheet
{
    private readonly HashSet<(string Code, string Subject, string Message)> _noted = [];
    private readonly List<(Year Year, object Subject)> _subjects = [];
    private readonly Dictionary<Type, object> _subjectsByType = new(capacity: 32);
    private readonly List<Term> _definitions = [];

    public Worksheet(
        Project project, Edition edition, Logbook logbook, Carryover? carried, IReadOnlyDictionary<DoubtKey, double> settled)
    {
        Project = project;
        Edition = edition;
        Facts = Fact.Of(project);
        Inputs = new Inputs(project);
        Memory = new Memory(carried);
        Data = new MonitoringData(logbook, project, edition.IsSmallScale, new Doubts(settled), Note);
    }

    public Project Project { get; }

    public Edition Edition { get; }

    public Fact<Project> Facts { get; }

    public Inputs Inputs { get; }

    public Memory Memory { get; }

    public MonitoringData Data { get; }

    public List<Finding> Findings { get; } = [];

    public List<Balance> Balances { get; } = [];

    /// <summary>What the equations defined.</summary>
    public IReadOnlyList<Term> Definitions => _definitions;

    /// <summary>The equations are done. What a check works out after that adds no source, indicator or subject.</summary>
    public bool IsWorked { get; private set; }

    public void Close()
    {
        IsWorked = true;
        Inputs.Close();
    }

    public void Enrol(Year year, object subject)
    {
        if (!IsWorked)
        {
            _subjects.Add((year, subject));
        }
    }

    public void Record(Term definition)
    {
        if (!IsWorked)
        {
            _definitions.Add(definition);
        }
    }

    /// <summary>The years, or the equations, of one type, each with its year.</summary>
    public List<(Year Year, T Subject)> SubjectsOf<T>()
    {
        if (_subjectsByType.TryGetValue(typeof(T), out var kept))
        {
            return (List<(Year, T)>)kept;
        }

        // Most types are sealed, and comparing types is far quicker than casting.
        var onlyType = typeof(T).IsSealed ? typeof(T) : null;
        List<(Year, T)> found = [];
        foreach (var (year, subject) in _subjects)
        {
            if ((onlyType is null || ReferenceEquals(subject.GetType(), onlyType)) && subject is T wanted)
            {
                found.Add((year, wanted));
            }
        }

        // Many checks ask for the same type, and no subject is added once the equations are done.
        if (IsWorked)
        {
            _subjectsByType[typeof(T)] = found;
        }

        return found;
    }

    /// <summary>Adds a finding, unless an earlier year made the same one.</summary>
    public void Note(Finding finding)
    {
        if (_noted.Add((finding.Code, finding.Subject, finding.Message)))
        {
            Findings.Add(finding);
        }
    }
}
