namespace Cdm.Rules.Additionality;

/// <summary>A wrong capacity puts every like plant out of a survey's range, so it is held to the readings.</summary>
internal static class SurveyedCapacity
{
    // Our own estimate: a plant that is starting up still runs at a quarter of its capacity in its busiest month.
    private const double LeastUsualLoad = 0.25;

    // A slipped decimal point is ten times, and an hour for a day is twenty-four.
    private const double FarTimes = 8;

    private static FormattableString Remedy =>
        $"Correct the capacity, cite its source under evidence, or say under capacity_of what it measures.";

    public static Judgement AgreesWithReadings(Fact<CommonPractice> survey, Indicators indicators)
    {
        var capacity = survey.Capacity;
        if (capacity.Value is not { HasValue: true } stated || UnitNames.Parse(stated.Unit) is null)
        {
            return NoDoubt;
        }

        if (IndicatorFor(survey) is not { } name || indicators.Highest(name, stated.Unit) is not (> 0 and var metered))
        {
            return Survey.IsCommonAtAnySize(survey)
                ? Met($"Only their size leaves like plants out, and no reading shows the project's {capacity}.")
                    .ChangedBy(Remedy)
                    .Citing(capacity)
                    .AsReservation()
                : NoDoubt;
        }

        var load = metered / stated.Value;
        var isUsualLoad = load is >= LeastUsualLoad and <= 1 + Survey.SimilarWithin;
        var shown = Figure.Write(metered, stated.Unit);
        var differs = Met($"The survey takes a capacity of {capacity}, and the readings show {shown}.")
            .ChangedBy(Remedy)
            .Citing(capacity);
        if (!Survey.IsCommonAt(survey, metered, stated.Unit))
        {
            return isUsualLoad ? LikePlantsAreOfThisOrder(survey, metered, stated.Unit) : differs.AsReservation();
        }

        var matters = differs.Noting($"At that size, the project would be common practice.");
        var isExplained = load >= 1 - Survey.SimilarWithin || References.IsGiven(capacity.Evidence);
        return isUsualLoad && isExplained ? matters.AsReservation() : matters with { Outcome = Outcome.EvidenceMissing };
    }

    // The slip of a unit can be in the other plants' capacities too.
    private static Judgement LikePlantsAreOfThisOrder(Fact<CommonPractice> survey, double metered, string unit)
    {
        var areAllFar = survey.Plants
            .Where(plant => plant.DifferentTechnology.Value != true && plant.CarbonProject.Value != true)
            .All(plant => plant.Capacity.In(unit) / metered is > FarTimes or < 1 / FarTimes);
        return areAllFar && Survey.IsCommonAtAnySize(survey)
            ? Met($"Every like plant is over {FarTimes:0} times as large as the project, or as small.")
                .ChangedBy($"Check its decimal point and its unit.")
                .AsReservation()
            : NoDoubt;
    }

    private static OperationIndicator? IndicatorFor(Fact<CommonPractice> survey) => survey.CapacityOf.Value switch
    {
        CapacityKind.Wastewater => OperationIndicator.Wastewater,
        CapacityKind.Waste => OperationIndicator.Waste,
        CapacityKind.Biogas => OperationIndicator.Biogas,
        CapacityKind.Electricity => OperationIndicator.Electricity,
        CapacityKind.Heat => OperationIndicator.Heat,
        CapacityKind.Unspecified when survey.Capacity.In("m3/d") is not null => OperationIndicator.Wastewater,
        CapacityKind.Unspecified when survey.Capacity.In("t/d") is not null => OperationIndicator.Waste,
        CapacityKind.Unspecified when survey.Capacity.In("MW") is not null => OperationIndicator.Electricity,
        _ => null,
    };
}
