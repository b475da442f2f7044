namespace Cdm.Calculation.Accounts;

/// <summary>One pass over a dossier's equations: what its years share, and what they have found.</summary>
internal sealed class Worksheet
{
    private readonly HashSet<(string, string, string)> _noted = [];

    public Worksheet(
        Project project, Edition edition, Logbook logbook, Carryover? carried, IReadOnlyDictionary<DoubtKey, double> settled)
    {
        (Project, Edition) = (project, edition);
        Facts = Fact.Of(project);
        Inputs = new Inputs(project, Note);
        Memory = new Memory(carried);
        Records = new Records(logbook, project, edition.IsSmallScale, new Doubts(settled), Note);
    }

    public Project Project { get; }

    public Edition Edition { get; }

    public Fact<Project> Facts { get; }

    public Inputs Inputs { get; }

    public Memory Memory { get; }

    public Records Records { get; }

    public List<Finding> Findings { get; } = [];

    /// <summary>Adds a finding, unless an earlier year made the same one.</summary>
    public void Note(Finding finding)
    {
        if (_noted.Add((finding.Code, finding.Subject, finding.Message)))
        {
            Findings.Add(finding);
        }
    }
}
