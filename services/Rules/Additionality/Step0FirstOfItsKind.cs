namespace Cdm.Rules.Additionality;

internal sealed record Pioneering(Judgement Test) : Route(Test);

internal sealed class FirstOfItsKindStep : Step<Fact<Project>, Pioneering>
{
    public override string Code => "ADDITIONALITY_FIRST_OF_ITS_KIND";
    public override string Title => "The project is the first of its kind";
    public override string Clause => "TOOL01 and TOOL02, step 0";
    public override Topic Topic => Topic.Additionality;

    protected override Pioneering Conclude(Fact<Project> project)
    {
        var claim = project.Additionality.FirstOfItsKind;
        if (!claim.IsStated)
        {
            return new(DoesNotApply($"The project does not take this route."));
        }

        var earlier = claim.EarlierPlants;
        var test = All(
            claim.Region.IsNamed().Saying($"The region is {claim.Region.Value}."),
            earlier.AtMost(0).Saying(
                met: $"No plant there ran this technology before.",
                notMet: $"Plants there that ran this technology before: {earlier}."),
            IsNotRenewed(project.CreditingPeriod.Renewable));
        return new(test.Provided(project.Additionality.CommonPractice.Plants.Select(IsOfAnotherKind)));
    }

    private static Judgement IsNotRenewed(Fact<bool> renewable) => renewable.Value
        ? NotMet($"A project that is the first of its kind cannot have a renewable crediting period.").Citing(renewable)
        : Met($"The crediting period cannot be renewed.");

    // The survey lists plants that ran before the project. Its size and its credits do not make one any less the first.
    private static Judgement IsOfAnotherKind(Fact<SimilarPlant> plant) => plant.DifferentTechnology.Value switch
    {
        true => NoDoubt,
        null => Missing(plant.DifferentTechnology),
        false => Undecided($"The project's own survey lists an earlier plant with the same technology.")
            .Remedied($"Correct the survey, or take another route.")
            .Citing(plant.DifferentTechnology),
    };
}
