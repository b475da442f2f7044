namespace Cdm.Calculation.Accounts;

/// <summary>One pass over one methodology's equations: what its years share.</summary>
/// <param name="number">0 for the project's own methodology, and then counting those that it is combined with.</param>
internal sealed class Worksheet(Project project, Edition edition, int number, Pass pass)
{
    private readonly List<(Year Year, object Subject)> _subjects = [];
    private readonly Dictionary<Type, object> _subjectsByType = new(capacity: 32);
    private readonly List<Term> _definitions = [];

    public Project Project => project;

    public Edition Edition => edition;

    public int Number => number;

    public Fact<Project> Facts { get; } = Fact.Of(project);

    public Inputs Inputs { get; } = new(project);

    public Memory Memory { get; } = new(pass.Carried, number == 0 ? "" : edition.Id, pass.OpenDoubts);

    public MonitoringData Data => pass.Data;

    public CreditingYears Years => pass.Years;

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
}
