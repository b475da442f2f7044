namespace Cdm.Calculation.Crediting;

/// <summary>The days to assess, and the crediting years that they fall in.</summary>
internal sealed record Calendar(CreditingYears Years, Interval Period)
{
    private const string Clause = "CDM project standard, crediting period";
    private const int LongestCrediting = 100;

    /// <summary>Null if nothing says which days to assess.</summary>
    public static Calendar? Of(Project project, Interval? readings, List<Finding> findings)
    {
        var crediting = project.CreditingPeriod;
        if (crediting is { HasYears: true, Years: < 1 or > LongestCrediting })
        {
            throw new BadInputException("crediting_period.years", $"Expected 1 to {LongestCrediting} years.");
        }

        if (project.Basis == Basis.Unspecified)
        {
            findings.Add(Absent("basis", $"Whether the readings are an estimate or monitored"));
        }

        if (crediting?.Start is null)
        {
            findings.Add(Absent("crediting_period.start", $"The first day of the crediting period"));
        }

        if ((project.Period is null ? readings : Interval.Of(project.Period)) is not { } asked)
        {
            findings.Add(Absent("period", $"The days to assess"));
            return null;
        }

        var start = crediting?.Start is null ? asked.Start : Interval.DayOf(crediting.Start);
        var credited = new Interval(start, crediting is { HasYears: true } ? start.AddYears(crediting.Years) : DateTime.MaxValue);
        var period = asked.Within(credited);
        if (period.IsEmpty)
        {
            var field = project.Period is null ? "crediting_period" : "period";
            throw new BadInputException(field, $"The days to assess, {asked}, lie outside the crediting period.");
        }

        if (period != asked)
        {
            findings.Add(Findings.Warning(Topic.Calculation, "PERIOD_OUTSIDE_CREDITING", Clause,
                $"Of {asked}, only {period} is in the crediting period, and only that is assessed."));
        }

        return new Calendar(new CreditingYears(credited, crediting?.CalendarYears == true), period);
    }

    private static Finding Absent(string path, FormattableString title) =>
        Findings.Missing(Topic.Data, "FACT_MISSING", Clause, $"The project does not state {path}: {title}.").About(path);
}
