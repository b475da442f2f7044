namespace Cdm.Rules.Additionality;

/// <summary>
/// The project is additional by a rule that needs no analysis, which is a positive list unless its text has another.
/// </summary>
internal sealed record Listed(Judgement Test) : Route(Test)
{
    public FormattableString Ground { get; init; } = $"The project is additional, by the positive list.";
}

/// <summary>For a methodology whose own facts say whether a project is on a list of its own.</summary>
internal abstract class OwnListStep<TFacts> : Step<Fact<Project>, Fact<TFacts>, Listed>
{
    public sealed override string Code => "ADDITIONALITY_POSITIVE_LIST";
    public sealed override Topic Topic => Topic.Additionality;

    /// <summary>Null if the project does not take this route.</summary>
    protected abstract Judgement? Judge(Fact<Project> project, Fact<TFacts> facts);

    protected sealed override Listed Conclude(Fact<Project> project, Fact<TFacts> facts)
    {
        var otherwise = project.Additionality.PositiveList.IsStated
            ? PositiveListStep.IsForOtherMethodologies()
            : DoesNotApply($"The project does not take this route.");
        return new(Judge(project, facts) ?? otherwise);
    }
}

/// <summary>TOOL32's list is for recovering methane from a lagoon. A methodology that does so has a step of its own.</summary>
internal class PositiveListStep : Step<Fact<Project>, Indicators, Listed>
{
    private const double PowerLimit = 5;

    // An engine may run a little above its rating.
    private const double Overload = 1.1;

    public sealed override string Code => "ADDITIONALITY_POSITIVE_LIST";
    public sealed override string Title => "The project is on the positive list for wastewater";
    public sealed override string Clause => "TOOL32, methane recovery in wastewater treatment";
    public sealed override Topic Topic => Topic.Additionality;

    protected sealed override Listed Conclude(Fact<Project> project, Indicators indicators)
    {
        var list = project.Additionality.PositiveList;
        if (!list.IsStated)
        {
            return new(DoesNotApply($"The project does not take this route."));
        }

        var alternatives = project.BaselineScenario.Alternatives.Concat(project.Additionality.Alternatives);
        return new(Judge(project, list)
            .Provided(PowerAgreesWithReadings(list.PowerCapacity, indicators))
            .Provided(alternatives.Select(IsNotAnUnlawfulPractice)));
    }

    protected virtual Judgement Judge(Fact<Project> project, Fact<PositiveList> list) => IsForOtherMethodologies();

    public static Judgement IsForOtherMethodologies() =>
        NotMet($"The positive list is for recovering methane from wastewater, under {MethodologiesWithTheList()}.");

    /// <summary>The conditions that no methodology waives.</summary>
    protected static Judgement IsUnregulatedSmallLagoon(Fact<PositiveList> list) => All(
        list.ExistingLagoon.IsTrue(),
        list.DischargeCompliant.IsTrue(),
        list.BiogasRegulated.IsFalse(),
        list.PowerCapacity.Below(PowerLimit, "MW"));

    protected static Judgement LeavesTheSiteAsItIs(Fact<PositiveList> list) =>
        All(list.CapacityIncreased.IsFalse(), list.OtherLandUsePlanned.IsFalse());

    private static Judgement PowerAgreesWithReadings(Fact<Quantity> capacity, Indicators indicators)
    {
        if (capacity.In("MW") is not { } stated || indicators.Highest(OperationIndicator.Electricity, "MW") is not { } made)
        {
            return NoDoubt;
        }

        var shown = Figure.Write(made, "MW");
        var differs = Met($"The power capacity is given as {capacity}, and the readings show {shown} over a month.")
            .ChangedBy($"The positive list is for less than {PowerLimit} MW.")
            .Citing(capacity);
        if (made >= PowerLimit)
        {
            return differs with { Outcome = Outcome.NotMet };
        }

        return made > Overload * stated ? differs.AsReservation() : NoDoubt;
    }

    private static Judgement IsNotAnUnlawfulPractice(Fact<Alternative> alternative) =>
        alternative.Value is { CurrentPractice: true, InProject: false, Lawful: false }
            ? Undecided($"The positive list needs a lawful lagoon, and the alternatives give today's practice as unlawful.")
                .Remedied($"Take another route.")
                .Citing(alternative.Lawful)
            : NoDoubt;

    private static Phrase MethodologiesWithTheList() => Library.Conditions.OfType<PositiveListStep>()
        .Select(step => Library.MethodologyOf(step.GetType()))
        .Distinct()
        .Order()
        .Select(methodology => Library.EditionOf(methodology))
        .OfType<Edition>()
        .Select(edition => Phrases.Literal(edition.Name.Replace($" v{edition.Version}", "", StringComparison.Ordinal)))
        .Aggregate((first, second) => Phrases.Of($"{first} or {second}"));
}
