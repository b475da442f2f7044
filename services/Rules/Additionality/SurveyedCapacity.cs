namespace Cdm.Rules.Additionality;

/// <summary>A wrong capacity puts every like plant out of a survey's range, so it is held to the readings.</summary>
internal static class SurveyedCapacity
{
    // Our own estimate: a plant that is starting up still runs at a quarter of its capacity in its busiest month.
    private const double LeastUsualLoad = 0.25;

    public static Judgement AgreesWithReadings(Fact<CommonPractice> survey, Indicators indicators)
    {
        var capacity = survey.Capacity;
        if (capacity.Value is not { HasValue: true } stated || UnitNames.Parse(stated.Unit) is null)
        {
            return NoDoubt;
        }

        if (IndicatorFor(survey) is not { } name || indicators.Highest(name, stated.Unit) is not (> 0 and var metered))
        {
            return NoDoubt;
        }

        var load = metered / stated.Value;
        var isUsualLoad = load is >= LeastUsualLoad and <= 1 + Survey.SimilarWithin;
        var shown = Figure.Write(metered, stated.Unit);
        var differs = Met($"The survey takes a capacity of {capacity}, and the readings show {shown}.")
            .ChangedBy($"Correct the capacity, cite its source under evidence, or say under capacity_of what it measures.")
            .Citing(capacity);
        if (!Survey.IsCommonAt(survey, metered, stated.Unit))
        {
            return isUsualLoad ? NoDoubt : differs.AsReservation();
        }

        var matters = differs.Noting($"At that size, the project would be common practice.");
        var isExplained = load >= 1 - Survey.SimilarWithin || References.IsGiven(capacity.Evidence);
        return isUsualLoad && isExplained ? matters.AsReservation() : matters with { Outcome = Outcome.EvidenceMissing };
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
