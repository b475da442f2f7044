namespace Cdm.Rules.Additionality;

/// <param name="Analysis">How steps 1 to 4 came out together.</param>
internal sealed record Uncommon(Judgement Test, Judgement Analysis, Fact<AdditionalityCase> Case) : Route(Test);

internal sealed class CommonPracticeStep : Step<Fact<Project>, Unattractive, Hindered, Uncommon>
{
    public override string Code => "ADDITIONALITY_COMMON_PRACTICE";
    public override string Title => "The project is not common practice";
    public override string Clause => "TOOL01 and TOOL02, step 4; TOOL24";
    public override Topic Topic => Topic.Additionality;

    protected override Uncommon Conclude(Fact<Project> project, Unattractive investment, Hindered barriers)
    {
        var (stated, alternatives) = (project.Additionality, investment.Rivals.Test);
        if (alternatives.Outcome == Outcome.DoesNotApply)
        {
            return new(alternatives, alternatives, stated);
        }

        var survey = stated.CommonPractice;
        var test = survey.IsStated ? Judge(survey) : Missing(survey);
        var analysis = All(alternatives, Any(investment.Test, barriers.Test), test);
        return new(test, investment.Test.IsMet
            ? analysis.Saying($"The project is additional: it is not the most attractive investment, and is not common practice.")
            : analysis.Saying($"The project is additional: barriers prevent it, and it is not common practice."), stated);
    }

    private static Judgement Judge(Fact<CommonPractice> survey)
    {
        var (region, capacity, complete) =
            (survey.Region, survey.Capacity, survey.SurveyComplete);
        var plants = survey.Plants.Select(plant => (plant, Counts: Counts(plant, capacity))).ToList();
        var similar = plants.Where(one => !one.Counts.IsNotMet).Select(one => one.plant.DifferentTechnology).ToList();
        var known = All(
        [
            region.IsGiven(),
            capacity.IsGiven(),
            complete.Value == false
                ? Undecided($"The survey of similar plants is not complete.").Citing(complete)
                : complete.IsTrue(),
            .. plants.Select(one => one.Counts.IsNotMet ? Not(one.Counts) : one.Counts),
            .. similar.Select(different => different.IsGiven()),
        ]);
        if (!known.IsMet)
        {
            return known;
        }

        // F = 1 - Ndiff / Nall is above 0.2, in whole numbers so that exactly a fifth is not above it.
        var (all, alike) = (similar.Count, similar.Count(different => different.Value == false));
        var factor = (double)alike / all;
        var common = 5 * alike > all && alike > 3;
        var counted = all == 0
            ? Met($"{region.Value} has no similar plant within 50% of the project's capacity, outside carbon projects.")
            : Met($"Similar plants in {region.Value}: {all}. With the same technology: {alike}. So F is {factor:0.###}.");
        var judgement = common
            ? Not(counted).Noting($"The project is common practice.")
            : counted.Noting($"The project is not common practice.");
        return judgement
            .ChangedBy($"It is common practice if F is above 0.2 and more than three plants have the same technology.")
            .Citing(known.Facts);
    }

    private static Judgement Counts(Fact<SimilarPlant> plant, Fact<Quantity> capacity)
    {
        var own = plant.Capacity;
        var inRange = capacity.Value is not { HasValue: true } project || UnitNames.Parse(project.Unit) is null
            ? Missing(capacity)
            : own.IsStated && own.In(project.Unit) is null ? Undecided($"{own.Path} is not in a unit like {project.Unit}.")
            : own.Called("Capacity").Between(0.5 * project.Value, 1.5 * project.Value, project.Unit);
        return All(inRange, plant.CarbonProject.IsFalse());
    }
}
