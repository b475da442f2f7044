namespace Cdm.Calculation.Crediting;

/// <summary>A checked dossier, ready to be worked through its edition's equations.</summary>
internal sealed class Recalculation
{
    private readonly Project _project;
    private Dictionary<DoubtKey, double> _settled = [];

    /// <exception cref="BadInputException">The dossier cannot be used.</exception>
    public Recalculation(Dossier dossier, Edition edition)
    {
        _project = dossier.Project;
        Edition = edition;
        BadInputException.ThrowIfAny(ProjectCheck.Of(_project)
            .Concat(dossier.Carryover is null ? [] : ProjectCheck.Of(dossier.Carryover))
            .Concat(SeriesCheck.Of(dossier.Readings, Edition.Outline))
            .Concat(PlanCheck.Problems(_project.MonitoringPlan, Edition.Parameters, dossier.Readings)));

        Logbook = new Logbook(dossier.Readings, Edition.Parameters, dossier.Carryover);
        Findings = [.. dossier.ReadingNotes, .. Logbook.Findings, .. PlanCheck.Omissions(_project.MonitoringPlan)];
        Calendar = Calendar.Of(_project, Logbook.Time, Findings);
        Carried = dossier.Carryover;
        if (Carried?.Through is { } through && Interval.DayOf(through) >= Calendar?.Period.Start)
        {
            Carried = null;
            Findings.Add(Vocabulary.Findings.Warning(
                Topic.Calculation, "PERIOD_ALREADY_CREDITED", "CDM practice, monitoring periods",
                $"The project is credited through {Interval.DayOf(through):yyyy-MM-dd}, so this period cannot be approved. It is calculated as if it were the first."));
        }
    }

    public Edition Edition { get; }

    public Logbook Logbook { get; }

    /// <summary>What the approved periods leave to this one.</summary>
    public Carryover? Carried { get; }

    /// <summary>Null if nothing says which days to assess.</summary>
    public Calendar? Calendar { get; }

    /// <summary>What was found before any equation ran.</summary>
    public List<Finding> Findings { get; }

    /// <summary>Works the equations, and works them again if any doubt has to be settled toward fewer credits.</summary>
    public Account Work(Calendar calendar)
    {
        var account = Pass(calendar);
        if (account.Sheet.Data.Doubts.All.Count == 0 || account.Reduction.Value is null)
        {
            return account;
        }

        _settled = Conservativeness.Settle(account.Sheet.Data.Doubts, account.Reduction);
        return Pass(calendar);
    }

    /// <summary>One pass over the equations, with the doubts as they have been settled.</summary>
    public Account Pass(Calendar calendar, Func<DateTime, Interval>? split = null) =>
        new(this, new Worksheet(_project, Edition, Logbook, Carried, _settled), calendar, split);
}
