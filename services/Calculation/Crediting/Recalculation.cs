namespace Cdm.Calculation.Crediting;

/// <summary>A checked dossier, ready to be worked through its editions' equations.</summary>
internal sealed class Recalculation
{
    private readonly IReadOnlyList<Project> _parts;
    private Dictionary<DoubtKey, double> _settled = [];

    /// <param name="editions">The project's own, and then those that it is combined with.</param>
    /// <exception cref="BadInputException">The dossier cannot be used.</exception>
    public Recalculation(Dossier dossier, params IReadOnlyList<Edition> editions)
    {
        Project = dossier.Project;
        Editions = editions;
        _parts = Combination.PartsOf(Project);
        var parameters = SharedMeters.ParametersOf(editions, dossier.Readings);
        BadInputException.ThrowIfAny(ProjectCheck.Of(Project)
            .Concat(dossier.Carryover is null ? [] : ProjectCheck.Of(dossier.Carryover))
            .Concat(SeriesCheck.Of(dossier.Readings, Combination.Joined([.. editions.Select(edition => edition.Outline)])))
            .Concat(PlanCheck.Problems(Project.MonitoringPlan, parameters, dossier.Readings)));

        Logbook = new Logbook(dossier.Readings, parameters, dossier.Carryover);
        Findings = [.. dossier.ReadingNotes, .. Logbook.Findings, .. PlanCheck.Omissions(Project.MonitoringPlan)];
        Calendar = Calendar.Of(Project, Logbook.Time, Findings);
        Carried = dossier.Carryover;
        if (Carried?.Through is { } through && Interval.DayOf(through) >= Calendar?.Period.Start)
        {
            Carried = null;
            Findings.Add(Vocabulary.Findings.Warning(
                Topic.Calculation, "PERIOD_ALREADY_CREDITED", "CDM practice, monitoring periods",
                $"The project is credited through {Interval.DayOf(through):yyyy-MM-dd}, so this period cannot be approved. It is calculated as if it were the first."));
        }
    }

    public Project Project { get; }

    public IReadOnlyList<Edition> Editions { get; }

    /// <summary>One small-scale methodology holds the whole project to the size limit.</summary>
    public bool IsSmallScale => Editions.Any(edition => edition.IsSmallScale);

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
        if (account.Pass.Data.Doubts.All.Count == 0 || account.Reduction.Value is null)
        {
            return account;
        }

        _settled = Conservativeness.Settle(account.Pass.Data.Doubts, account.Reduction);
        return Pass(calendar);
    }

    /// <summary>One pass over the equations, with the doubts as they have been settled.</summary>
    public Account Pass(Calendar calendar, Func<DateTime, Interval>? split = null)
    {
        var pass = new Pass(this, calendar.Years, _settled);
        var sheets = Editions.Select((edition, number) => new Worksheet(_parts[number], edition, number, pass));
        return new Account(this, pass, [.. sheets], calendar, split);
    }

    /// <summary>
    /// The days from a day on that can be calculated at once. They keep their warming potentials and their published yearly
    /// figures, and count against one size limit.
    /// </summary>
    public Interval Unchanged(DateTime day, CreditingYears years)
    {
        var days = Gwp.Unchanged(day, Project);
        if (Logbook.Logs.Any(log => log.Channel.Parameter.IsPublishedYearly))
        {
            days = days.Within(Interval.Year(day));
        }

        return IsSmallScale ? days.Within(years.TwelveMonthsOf(day)) : days;
    }
}
