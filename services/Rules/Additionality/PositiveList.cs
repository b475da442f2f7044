namespace Cdm.Rules.Additionality;

internal sealed record Listed(Judgement Test) : Route(Test);

/// <summary>TOOL32's list is for recovering methane from a lagoon. A methodology that does so has a step of its own.</summary>
internal class PositiveListStep : Step<Fact<Project>, Listed>
{
    public sealed override string Code => "ADDITIONALITY_POSITIVE_LIST";
    public sealed override string Title => "The project is on the positive list for wastewater";
    public sealed override string Clause => "TOOL32, methane recovery in wastewater treatment";
    public sealed override Topic Topic => Topic.Additionality;

    protected sealed override Listed Conclude(Fact<Project> project)
    {
        var list = project.Additionality.PositiveList;
        return new(list.IsStated ? Judge(project, list) : DoesNotApply($"The project does not take this route."));
    }

    protected virtual Judgement Judge(Fact<Project> project, Fact<PositiveList> list) =>
        NotMet($"The positive list is for recovering methane from wastewater, under {MethodologiesWithTheList()}.");

    /// <summary>The conditions that no methodology waives.</summary>
    protected static Judgement IsUnregulatedSmallLagoon(Fact<PositiveList> list) => All(
        list.ExistingLagoon.IsTrue(),
        list.DischargeCompliant.IsTrue(),
        list.BiogasRegulated.IsFalse(),
        list.PowerCapacity.Below(5, "MW"));

    protected static Judgement LeavesTheSiteAsItIs(Fact<PositiveList> list) =>
        All(list.CapacityIncreased.IsFalse(), list.OtherLandUsePlanned.IsFalse());

    private static Phrase MethodologiesWithTheList() => Library.Conditions.OfType<PositiveListStep>()
        .Select(step => Library.MethodologyOf(step.GetType()))
        .Distinct()
        .Order()
        .Select(methodology => Library.EditionOf(methodology))
        .OfType<Edition>()
        .Select(edition => Phrases.Literal(edition.Name.Replace($" v{edition.Version}", "", StringComparison.Ordinal)))
        .Aggregate((first, second) => Phrases.Of($"{first} or {second}"));
}
