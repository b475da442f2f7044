namespace Cdm.Rules.Applicability;

internal sealed class SmallScaleLimit : Condition<Fact<Project>, Indicators>
{
    private const double Limit = 60_000;

    public override string Code => "SMALL_SCALE_LIMIT";
    public override string Title => "A small-scale project reduces at most 60,000 t a year";
    public override string Clause => "Small-scale methodologies, type III limit";

    protected override Judgement Judge(Fact<Project> project, Indicators indicators)
    {
        if (!indicators.Calculation.SmallScale)
        {
            return DoesNotApply($"The methodology is a large-scale one.");
        }

        var basis = project.Basis;
        var registered = project.MonitoringPlan.RegisteredEstimate;
        var within = JudgeYears(indicators.Calculation.Years);
        var judgement = basis.Value switch
        {
            Basis.Monitored => OfMonitored(within, registered),
            Basis.Estimate => within,
            _ => within.IsMet ? within : Missing(basis),
        };
        return judgement.Citing(basis).Provided(WasRegisteredWithin(registered));
    }

    private static Judgement JudgeYears(IList<CreditingYear> years)
    {
        var highest = years.Where(year => year is { HasReductionTco2E: true, ShareOfYear: > 0 }).MaxBy(AtYearlyRate);
        var within = highest is null ? Unknown() : Judge(highest);
        return within.IsMet && years.Any(year => !year.HasReductionTco2E) ? Unknown() : within;
    }

    // Only a project that was designed within the limit may outgrow it.
    private static Judgement OfMonitored(Judgement within, Fact<Quantity> registered)
    {
        if (within.IsMet)
        {
            return within.ChangedBy($"A monitored year above the limit would earn 60,000 t, and stay eligible.");
        }

        var capped = Met($"A monitored year earns at most 60,000 t, and the project stays eligible.");
        return within.IsNotMet && !(registered.In("tCO2e") > 0)
            ? capped.Noting($"A year is above the limit, and nothing shows that the project was registered within it.")
                .ChangedBy($"Give {registered.Path}.")
                .AsReservation()
            : capped;
    }

    private static Judgement WasRegisteredWithin(Fact<Quantity> registered) => registered.IsStated
        ? registered.Called("The registered estimate").AtMost(Limit, "tCO2e")
            .Remedied($"Use a large-scale methodology, or a project that reduces at most 60,000 t a year.")
        : NoDoubt;

    private static double AtYearlyRate(CreditingYear year) => year.ReductionTco2E / year.ShareOfYear;

    private static Judgement Judge(CreditingYear year)
    {
        var cited = new CitedFact
        {
            Path = FormattableString.Invariant($"ER[{year.Number}]"),
            Value = Figure.Write(year.ReductionTco2E, "tCO2e"),
        };
        var judgement = Figure.Of("The highest yearly reduction", AtYearlyRate(year), "tCO2e", cited).AtMost(Limit, "tCO2e")
            .Remedied($"Use a large-scale methodology, or a project that reduces at most 60,000 t a year.");
        return year.ShareOfYear < 1
            ? judgement.Noting($"It is the reduction of {year.ShareOfYear:P1} of year {year.Number}, scaled to a whole year.")
            : judgement;
    }

    private static Judgement Unknown() =>
        Undecided($"The reduction is not known for every year.").Remedied($"Give the inputs that the calculation lacks.");
}
