namespace Cdm.Calculation.Accounts;

/// <summary>One pass over a dossier's equations: what its methodologies share, and what has been found.</summary>
internal sealed class Pass
{
    private readonly HashSet<(string Code, string Subject, string Message)> _noted = [];

    /// <param name="settled">The end at which each doubt is taken. In the first pass, none.</param>
    public Pass(Recalculation recalculation, CreditingYears years, IReadOnlyDictionary<DoubtKey, double> settled)
    {
        Years = years;
        Carried = recalculation.Carried;
        var doubts = new Doubts(settled);
        Data = new MonitoringData(recalculation.Logbook, recalculation.Project, recalculation.IsSmallScale, doubts, Note);
        OpenDoubts = new OpenDoubts(Carried, doubts);
    }

    public CreditingYears Years { get; }

    public Carryover? Carried { get; }

    public MonitoringData Data { get; }

    public OpenDoubts OpenDoubts { get; }

    public List<Finding> Findings { get; } = [];

    public List<Balance> Balances { get; } = [];

    /// <summary>Adds a finding, unless an earlier year or methodology made the same one.</summary>
    public void Note(Finding finding)
    {
        if (_noted.Add((finding.Code, finding.Subject, finding.Message)))
        {
            Findings.Add(finding);
        }
    }
}
