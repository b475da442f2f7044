using Cdm.Intake.Headers;

namespace Cdm.Intake.Options;

/// <summary>All that a project and its methodology say about how to read its tables.</summary>
internal sealed class ReadingContext
{
    // No project has readings so long after its start, and a Buddhist year of two digits looks 43 years too late.
    private const int LongestProject = 30;

    public ReadingContext(Project project, Methodology methodology)
    {
        Project = project;
        Methodology = methodology;
        Options = project.ReadingOptions ?? new ReadingOptions();
        Glossary = new Glossary(project, methodology);
        Map = new ColumnMap(Options, Glossary, methodology);
        Columns = new ColumnOptions(Options, HasOneFile);
        if (DayOf(project.Period?.Start) is { } first && DayOf(project.Period?.End) is { } last && first <= last)
        {
            AssessedDays = Interval.Between(first, last);
        }

        var start = DayOf(project.Period?.Start) ?? DayOf(project.CreditingPeriod?.Start);
        LatestYear = Math.Min(RunClock.LatestYear, (start?.Year ?? RunClock.LatestYear) + LongestProject);
    }

    public Project Project { get; }

    public Methodology Methodology { get; }

    public ReadingOptions Options { get; }

    public Glossary Glossary { get; }

    public ColumnMap Map { get; }

    public ColumnOptions Columns { get; }

    public Suggestions Suggestions { get; } = new();

    public bool HasOneFile => Project.Readings.Count == 1;

    /// <summary>Null if the project states no period, so that its readings set it.</summary>
    public Interval? AssessedDays { get; }

    /// <summary>A year of two digits that would come after this one is Buddhist.</summary>
    public int LatestYear { get; }

    /// <summary>Null if the date is absent or impossible. The project's own check reports that.</summary>
    public static DateTime? DayOf(Google.Type.Date? date)
    {
        var isDay = date is { Year: >= RunClock.EarliestYear and <= RunClock.LatestYear, Month: >= 1 and <= 12, Day: >= 1 }
            && date.Day <= DateTime.DaysInMonth(date.Year, date.Month);
        return isDay ? Interval.DayOf(date!) : null;
    }
}
