namespace Cdm.Rules.Programmes;

/// <summary>Holds a component project to its type's ranges. Its methodology says which technical ones there are.</summary>
internal abstract class RangesStep : Condition<Sorted, Fact<Project>, Indicators>
{
    public sealed override string Code => "PROGRAMME_RANGES";
    public sealed override string Title => "The component project lies within its type's ranges";
    public sealed override Topic Topic => Topic.Programme;

    /// <summary>What follows where a type sets no range of costs or revenues.</summary>
    protected virtual Judgement WithoutEconomicRanges => Undecided($"The type sets no range of costs or revenues.");

    protected abstract Judgement Technical(TypeRanges ranges, Fact<Project> project, FiguresInTheFile file);

    protected sealed override Judgement Judge(Sorted sorted, Fact<Project> project, Indicators indicators)
    {
        if (sorted.Type is not { } type)
        {
            return sorted.Halt;
        }

        var ranges = new TypeRanges(sorted.Programme.Figures, type);
        var file = new FiguresInTheFile(project, indicators);
        var technical = Technical(ranges, project, file);
        var economic = All(
            ranges.Within("Investment", f => f.Investment, "", file.Investment),
            ranges.Within("Operating cost", f => f.OperatingCost, "", file.OperatingCost),
            ranges.Within("Revenue", f => f.Revenue, "", file.Revenue),
            ranges.Within("Subsidies", f => f.Subsidies, "", file.Subsidies));
        if (file.CurrenciesDiffer)
        {
            economic = economic.AsReservation()
                .Noting($"The programme's sums are in another currency than the cash flow, and were not compared with it.");
        }

        return All(
            technical.Outcome == Outcome.DoesNotApply ? Undecided($"The type sets no technical range.") : technical,
            economic.Outcome == Outcome.DoesNotApply ? WithoutEconomicRanges : economic);
    }
}

/// <summary>A type's ranges, beside a component project's own figures.</summary>
internal sealed class TypeRanges(Fact<ComponentFigures> own, Fact<ComponentType> type)
{
    /// <param name="calculatedWith">A figure that the tonnes were calculated with, which is then the one that counts.</param>
    public Judgement Within(
        string name, Func<Fact<ComponentFigures>, Fact<Quantity>> field, string unit,
        FigureInTheFile? found = null, Fact<Quantity>? calculatedWith = null)
    {
        var stated = calculatedWith is { IsStated: true } ? calculatedWith : field(own);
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

    private static Judgement IsBetween(Figure figure, Fact<Quantity> least, Fact<Quantity> most, string unit) =>
        (least.In(unit), most.In(unit)) switch
        {
            ({ } low, { } high) => figure.Between(low, high, unit).Citing(least, most),
            ({ } low, null) => figure.AtLeast(low, unit).Citing(least),
            (null, { } high) => figure.AtMost(high, unit).Citing(most),
            _ => new Judgement(Outcome.DoesNotApply),
        };
}
