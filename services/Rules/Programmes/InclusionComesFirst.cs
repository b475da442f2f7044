namespace Cdm.Rules.Programmes;

/// <summary>The clause is recalled and unconfirmed, so days before the inclusion are a reservation and are not barred.</summary>
internal sealed class InclusionComesFirst : Condition<Fact<Project>, Indicators>
{
    public override string Code => "PROGRAMME_INCLUSION";
    public override string Title => "The date of inclusion, against the days that are credited";
    public override string Clause => "CDM rules for programmes of activities (unconfirmed)";
    public override Topic Topic => Topic.Programme;

    protected override Judgement Judge(Fact<Project> project, Indicators indicators)
    {
        if (!project.Programme.IsStated)
        {
            return DoesNotApply($"The project is not part of a programme.");
        }

        var included = project.Programme.Included;
        if (included.Value is null)
        {
            return Reservation($"The project does not say when it was included in its programme.")
                .ChangedBy($"Give {included.Path}.");
        }

        var inclusion = Interval.DayOf(included.Value);
        var early = indicators.Calculation.Years.Where(year => DaysBefore(inclusion, year) > 0).ToList();
        if (early.Count == 0)
        {
            return Met($"No day before the project's inclusion on {included} is credited.").Citing(included);
        }

        var days = early.Sum(year => DaysBefore(inclusion, year));
        var doubt = Reservation(
                $"{days:N0} of the assessed days come before the project's inclusion on {included}, and should earn nothing.")
            .ChangedBy($"Start the period on the day of inclusion or later.")
            .Citing(included);
        return early.TrueForAll(year => year.HasReductionTco2E)
            ? doubt with { StakeTco2E = early.Sum(year => ReductionBefore(inclusion, year)) }
            : doubt;
    }

    private static double DaysBefore(DateTime day, CreditingYear year)
    {
        if (year.Period is null)
        {
            return 0;
        }

        var assessed = Interval.Of(year.Period);
        return Math.Clamp((day - assessed.Start).TotalDays, 0, assessed.Days);
    }

    // The year's reduction is taken as spread evenly over its days.
    private static double ReductionBefore(DateTime day, CreditingYear year) =>
        Math.Max(year.ReductionTco2E, 0) * DaysBefore(day, year) / Interval.Of(year.Period).Days;
}
