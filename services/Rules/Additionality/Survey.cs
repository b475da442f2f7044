namespace Cdm.Rules.Additionality;

/// <summary>TOOL24's count of the plants that are like the project.</summary>
internal static class Survey
{
    // A plant is similar if its capacity is within this share of the project's.
    public const double SimilarWithin = 0.5;

    public static Judgement ShowsNoCommonPractice(Fact<CommonPractice> survey)
    {
        var counts = survey.Plants.ConvertAll(plant => Counts(plant, survey.Capacity));
        var similar = survey.Plants.FindAll(plant => !counts[plant.Index].IsNotMet);
        var known = All(
        [
            survey.Region.IsNamed(),
            survey.Capacity.IsGiven(),
            IsComplete(survey.SurveyComplete),
            .. counts.Select(count => count.IsNotMet ? Not(count) : count),
            .. similar.Select(plant => plant.DifferentTechnology.IsGiven()),
        ]);
        if (!known.IsMet)
        {
            return known;
        }

        var region = survey.Region.Value;
        var alike = CountAlike(similar);
        var factor = (double)alike / similar.Count;
        var counted = similar.Count == 0
            ? Met($"{region} has no similar plant within 50% of the project's capacity, outside carbon projects.")
            : Met($"Similar plants in {region}: {similar.Count}. With the same technology: {alike}. So F is {factor:0.###}.");
        var judgement = IsCommon(similar)
            ? Not(counted).Noting($"The project is common practice.")
            : counted.Noting($"The project is not common practice.");
        return judgement
            .ChangedBy($"It is common practice if F is above 0.2 and more than three plants have the same technology.")
            .Citing(known.Facts);
    }

    /// <summary>Whether a project of another size would be common practice. A fact left open counts against it.</summary>
    public static bool IsCommonAt(Fact<CommonPractice> survey, double size, string unit)
    {
        var withoutCredits = survey.Plants.FindAll(plant => plant.CarbonProject.Value != true);
        return IsCommon(withoutCredits.FindAll(plant =>
            plant.Capacity.In(unit) is { } own && Math.Abs(own - size) <= SimilarWithin * size));
    }

    /// <summary>Whether it would be common practice if every plant were of its size.</summary>
    public static bool IsCommonAtAnySize(Fact<CommonPractice> survey) =>
        IsCommon(survey.Plants.FindAll(plant => plant.CarbonProject.Value != true));

    // F = 1 - Ndiff / Nall is above 0.2, in whole numbers so that exactly a fifth is not above it.
    private static bool IsCommon(List<Fact<SimilarPlant>> similar)
    {
        var alike = CountAlike(similar);
        return 5 * alike > similar.Count && alike > 3;
    }

    private static int CountAlike(List<Fact<SimilarPlant>> similar) =>
        similar.Count(plant => plant.DifferentTechnology.Value != true);

    private static Judgement IsComplete(Fact<bool?> complete) => complete.Value == false
        ? Undecided($"The survey of similar plants is not complete.").Citing(complete)
        : complete.IsTrue();

    private static Judgement Counts(Fact<SimilarPlant> plant, Fact<Quantity> capacity) =>
        All(IsOfSimilarSize(plant.Capacity, capacity), plant.CarbonProject.IsFalse());

    private static Judgement IsOfSimilarSize(Fact<Quantity> own, Fact<Quantity> capacity)
    {
        if (capacity.Value is not { HasValue: true, Value: > 0 } project || UnitNames.Parse(project.Unit) is null)
        {
            return Missing(capacity);
        }

        if (own.IsStated && own.In(project.Unit) is null)
        {
            return Undecided($"{own.Path} is not in a unit like {project.Unit}.");
        }

        var margin = SimilarWithin * project.Value;
        return own.Called("Capacity").Between(project.Value - margin, project.Value + margin, project.Unit);
    }
}
