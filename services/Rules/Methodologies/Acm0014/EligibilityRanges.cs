namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class FiguresAreInRange : Condition<Sorted, Fact<Project>, Indicators>
{
    private delegate Fact<Quantity> Field(Fact<ComponentFigures> figures);

    public override string Code => "PROGRAMME_RANGES";
    public override string Title => "The component project lies within its type's ranges";
    public override string Clause => "ACM0014, programmes of activities, eligibility criteria";
    public override Topic Topic => Topic.Programme;

    protected override Judgement Judge(Sorted sorted, Fact<Project> project, Indicators indicators)
    {
        if (sorted.Type is not { } type)
        {
            return sorted.Halt;
        }

        var baseline = project.Acm0014.Baseline;
        var file = new FiguresInTheFile(project, indicators);
        var technical = All(
            Within("Lagoon depth", f => f.LagoonDepth, "m", calculatedWith: baseline.Lagoon.Depth),
            Within("Lagoon area", f => f.LagoonArea, "m2"),
            Within("Electricity use", f => f.ElectricityUse, "MWh", calculatedWith: baseline.ElectricityUse),
            Within("Residence time", f => f.ResidenceTime, "d", calculatedWith: baseline.Lagoon.ResidenceTime),
            Within("Effluent factor", f => f.EffluentFactor, "%", file.EffluentFactor),
            Within("COD", f => f.Cod, "mgCOD/L", file.Cod),
            Within("Temperature", f => f.Temperature, "degC", file.Temperature),
            Within("Biogas capacity", f => f.BiogasCapacity, "m3/d", file.BiogasCapacity));
        var economic = All(
            Within("Investment", f => f.Investment, "", file.Investment),
            Within("Operating cost", f => f.OperatingCost, "", file.OperatingCost),
            Within("Revenue", f => f.Revenue, "", file.Revenue),
            Within("Subsidies", f => f.Subsidies, "", file.Subsidies));
        if (file.CurrenciesDiffer)
        {
            economic = economic.AsReservation()
                .Noting($"The programme's sums are in another currency than the cash flow, and were not compared with it.");
        }

        return All(
            technical.Outcome == Outcome.DoesNotApply ? Undecided($"The type sets no technical range.") : technical,
            economic.Outcome == Outcome.DoesNotApply ? Undecided($"The type sets no range of costs or revenues.") : economic);

        // A figure that the tonnes were calculated with is the one that counts.
        Judgement Within(
            string name, Field field, string unit, FigureInTheFile? found = null, Fact<Quantity>? calculatedWith = null)
        {
            var stated = calculatedWith is { IsStated: true } ? calculatedWith : field(sorted.Programme.Figures);
            var least = field(type.Least);
            var most = field(type.Most);
            var asStated = IsBetween(stated.Called(name), least, most, unit);
            if (found is null || stated.In(unit) is not { } value || !found.Contradicts(value))
            {
                return asStated;
            }

            var cited = new CitedFact { Path = found.Path, Value = Figure.Write(found.Value, unit) };
            var asFound = IsBetween(Figure.Of(name, found.Value, unit, cited), least, most, unit);
            return asStated.IsMet && asFound.IsNotMet
                ? asFound.Noting($"That figure is from {found.Path}. {stated.Path} says {stated}.").Citing(stated)
                : asStated;
        }
    }

    private static Judgement IsBetween(Figure figure, Fact<Quantity> least, Fact<Quantity> most, string unit) =>
        (least.In(unit), most.In(unit)) switch
        {
            ({ } low, { } high) => figure.Between(low, high, unit).Citing(least, most),
            ({ } low, null) => figure.AtLeast(low, unit).Citing(least),
            (null, { } high) => figure.AtMost(high, unit).Citing(most),
            _ => new Judgement(Outcome.DoesNotApply),
        };
}

internal sealed class RangesAreUpToDate : Condition<Sorted>
{
    public override string Code => "PROGRAMME_RANGES_CURRENT";
    public override string Title => "The ranges of costs and revenues are at most two years old";
    public override string Clause => "ACM0014, programmes of activities, eligibility criteria";
    public override Topic Topic => Topic.Programme;

    protected override Judgement Judge(Sorted sorted)
    {
        if (sorted.Type is not { } type)
        {
            return sorted.Halt;
        }

        var updated = type.RangesUpdated;
        var included = sorted.Programme.Included;
        if (updated.Value is null || included.Value is null)
        {
            return All(updated.IsGiven(), included.IsGiven());
        }

        var update = Interval.DayOf(updated.Value);
        var inclusion = Interval.DayOf(included.Value);
        if (inclusion < update)
        {
            return Undecided($"The ranges date from {updated}, after the project's inclusion on {included}.")
                .Remedied($"Give the ranges that were in force at inclusion.")
                .Citing(updated, included);
        }

        var age = inclusion <= update.AddYears(2)
            ? Met($"The ranges date from {updated}, at most two years before the project's inclusion on {included}.")
            : NotMet($"The ranges date from {updated}, more than two years before the project's inclusion on {included}.");
        return age.ChangedBy($"Ranges must be updated every two years.").Citing(updated, included);
    }
}
