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
        var (claim, period) = (project.Additionality.FirstOfItsKind, project.CreditingPeriod);
        var (region, earlier, renewable) = (claim.Region, claim.EarlierPlants, period.Renewable);
        return new(All(
            region.IsGiven().Saying($"The region is {region.Value}."),
            earlier.AtMost(0).Saying(
                met: $"No plant there ran this technology before.",
                notMet: $"Plants there that ran this technology before: {earlier}."),
            renewable.Value
                ? NotMet($"A project that is the first of its kind cannot have a renewable crediting period.").Citing(renewable)
                : Met($"The crediting period cannot be renewed."))
            .OnlyIf(claim.IsStated, $"The project does not take this route."));
    }
}
