namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class FiguresAreInRange : Condition<Sorted, Fact<Acm0014Facts>>
{
    private delegate Fact<Quantity> Field(Fact<ComponentFigures> figures);

    public override string Code => "PROGRAMME_RANGES";
    public override string Title => "The component project lies within its type's ranges";
    public override string Clause => "ACM0014, programmes of activities, eligibility criteria";
    public override Topic Topic => Topic.Programme;

    protected override Judgement Judge(Sorted sorted, Fact<Acm0014Facts> facts)
    {
        if (sorted.Type is not { } type)
        {
            return sorted.Halt;
        }

        var baseline = facts.Baseline;
        var technical = All(
            Within("Lagoon depth", f => f.LagoonDepth, "m", baseline.Lagoon.Depth),
            Within("Lagoon area", f => f.LagoonArea, "m2"),
            Within("Electricity use", f => f.ElectricityUse, "MWh", baseline.ElectricityUse),
            Within("Residence time", f => f.ResidenceTime, "d", baseline.Lagoon.ResidenceTime),
            Within("Effluent factor", f => f.EffluentFactor, "%"),
            Within("COD", f => f.Cod, "mgCOD/L"),
            Within("Temperature", f => f.Temperature, "degC"),
            Within("Biogas capacity", f => f.BiogasCapacity, "m3/d"));
        var economic = All(
            Within("Investment", f => f.Investment, ""),
            Within("Operating cost", f => f.OperatingCost, ""),
            Within("Revenue", f => f.Revenue, ""),
            Within("Subsidies", f => f.Subsidies, ""));
        return All(
            technical.Outcome == Outcome.DoesNotApply ? Undecided($"The type sets no technical range.") : technical,
            economic.Outcome == Outcome.DoesNotApply ? Undecided($"The type sets no range of costs or revenues.") : economic);

        // A figure that the tonnes were calculated from is the one that counts.
        Judgement Within(string name, Field field, string unit, Fact<Quantity>? calculated = null)
        {
            var figure = (calculated is { IsStated: true } ? calculated : field(sorted.Programme.Figures))
                .Called(name);
            var (least, most) = (field(type.Least), field(type.Most));
            return (least.In(unit), most.In(unit)) switch
            {
                ({ } low, { } high) => figure.Between(low, high, unit).Citing(least, most),
                ({ } low, null) => figure.AtLeast(low, unit).Citing(least),
                (null, { } high) => figure.AtMost(high, unit).Citing(most),
                _ => new Judgement(Outcome.DoesNotApply),
            };
        }
    }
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

        var (updated, included) = (type.RangesUpdated, sorted.Programme.Included);
        if (updated.Value is null || included.Value is null)
        {
            return All(updated.IsGiven(), included.IsGiven());
        }

        var (update, inclusion) = (Interval.DayOf(updated.Value), Interval.DayOf(included.Value));
        return (inclusion < update
            ? Undecided($"The ranges date from {updated}, after the project's inclusion on {included}.")
                .Remedied($"Give the ranges that were in force at inclusion.")
            : (inclusion <= update.AddYears(2)
                ? Met($"The ranges date from {updated}, at most two years before the project's inclusion on {included}.")
                : NotMet($"The ranges date from {updated}, more than two years before the project's inclusion on {included}."))
                .ChangedBy($"Ranges must be updated every two years.")).Citing(updated, included);
    }
}
