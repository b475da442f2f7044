using static Cdm.V1.ManureSystemKind;

namespace Cdm.Rules.Applicability.Manure;

// The conditions that AMS-III.D and ACM0010 print alike. Each methodology derives its own from them, and gives the clause.

/// <summary>Where a methodology keeps the farm and its baseline among its facts.</summary>
internal interface IFarmFacts
{
    static abstract Fact<LivestockFarm> FarmOf(Fact<Project> project);

    static abstract FactList<ManureStage> BaselineOf(Fact<Project> project);

    static virtual bool CountsAnimals(Fact<Project> project) => true;
}

internal sealed record FarmSite(
    Fact<Basis> Basis, Fact<LivestockFarm> Farm, FactList<ManureStage> Baseline, bool CountsAnimals, Indicators Indicators);

internal abstract class FarmCondition<T> : Condition<Fact<Project>, Indicators>
    where T : IFarmFacts
{
    protected sealed override Judgement Judge(Fact<Project> project, Indicators indicators) =>
        Judge(new FarmSite(project.Basis, T.FarmOf(project), T.BaselineOf(project), T.CountsAnimals(project), indicators));

    protected abstract Judgement Judge(FarmSite site);
}

internal abstract class ConfinementCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "ANIMALS_CONFINED";
    public sealed override string Title => "The animals are kept confined";

    protected sealed override Judgement Judge(FarmSite site) =>
        site.Farm.Confined.IsTrue().Saying(met: $"The animals are kept confined.", notMet: $"The animals are not kept confined.");
}

internal abstract class NoDischargeCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "NO_DISCHARGE_TO_WATER";
    public sealed override string Title => "No manure reaches natural waters";

    protected sealed override Judgement Judge(FarmSite site) => site.Farm.DischargesToWater.IsFalse().Saying(
        met: $"No manure reaches a river, a lake or the sea.",
        notMet: $"The outflow reaches a river, a lake or the sea, so the system counts as one for wastewater.");
}

internal abstract class TemperatureCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "SITE_TEMPERATURE";
    public sealed override string Title => "The site's yearly mean is above 5 °C";

    // The stated mean is the site's climate, which one cold year does not change.
    protected sealed override Judgement Judge(FarmSite site) =>
        site.Farm.MeanTemperature.IsStated || !site.Indicators.Has(ManureIndicator.Temperature)
            ? site.Farm.MeanTemperature.Called("Mean air temperature over a year").Above(5, "degC")
            : site.Indicators.Every(ManureIndicator.Temperature, mean => mean.Above(5, "degC"));
}

internal abstract class RetentionCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "BASELINE_RETENTION";
    public sealed override string Title => "The baseline keeps its manure without air for over a month";

    protected sealed override Judgement Judge(FarmSite site)
    {
        var systems = site.Baseline;
        if (systems.Count == 0)
        {
            return Missing(systems);
        }

        var hasAnaerobic = Any(systems.Select(system => system.Kind.IsOneOf(ManureSystems.Anaerobic)))
            .Saying(met: $"The baseline has an anaerobic system.", notMet: $"The baseline has no anaerobic system.");
        var retentions = systems.Where(system => IsLastAnaerobic(system, systems)).Select(system => RetentionOf(system, systems));
        return All([hasAnaerobic, .. retentions]);
    }

    // A pit that is flushed into a lagoon is one system with it, so only the last of a series has to keep the manure.
    private static bool IsLastAnaerobic(Fact<ManureStage> system, FactList<ManureStage> all) =>
        ManureSystems.Anaerobic.Contains(system.Kind.Value)
        && !all.Exists(next => next.After.Value == system.Called && ManureSystems.Anaerobic.Contains(next.Kind.Value));

    private static Judgement RetentionOf(Fact<ManureStage> system, FactList<ManureStage> all) =>
        (system.Kind.Value is PitStorageUnderOneMonth or DeepBeddingUnderOneMonth
            ? system.Kind.IsNoneOf(PitStorageUnderOneMonth, DeepBeddingUnderOneMonth)
            : system.ResidenceTime.Above(1, "month")).For(all.Count > 1 ? system.Called : null);
}

internal abstract class LagoonDepthCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "LAGOON_DEPTH";
    public sealed override string Title => "A baseline lagoon is at least 1 m deep";

    protected sealed override Judgement Judge(FarmSite site) => site.Baseline.Count == 0
        ? Missing(site.Baseline)
        : All(site.Baseline.Select(system => system.Depth.Called("The lagoon's depth").AtLeast(1, "m")
            .OnlyIf(system.Kind.IsOneOf(UncoveredAnaerobicLagoon), $"The baseline system is no lagoon.")));
}

internal abstract class DevelopedValuesCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "DEVELOPED_VALUES";
    public sealed override string Title => "A farm that takes a developed region's values meets their four conditions";

    protected sealed override Judgement Judge(FarmSite site)
    {
        var values = site.Farm.DevelopedValues;
        var isDeveloped = values.Region.IsOneOf(
            LivestockRegion.NorthAmerica, LivestockRegion.WesternEurope, LivestockRegion.EasternEurope, LivestockRegion.Oceania);
        var four = All(
                values.AnnexOneGenetics.IsTrue(), values.FormulatedRations.IsTrue(), values.RationsOnRecord.IsTrue(),
                values.WeightsAreNearer.IsTrue())
            .Saying(met: $"All four conditions are stated to hold.", notMet: $"One of the four conditions does not hold.");
        return All(isDeveloped, four).OnlyIf(values.IsStated, $"The farm takes its own region's values.");
    }
}

internal abstract class InspectionCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "FARMS_INSPECTED";
    public sealed override string Title => "Each farm is inspected in each monitoring period";

    protected sealed override Judgement Judge(FarmSite site) => site.Farm.Inspected.IsTrue()
        .Saying(met: $"Each farm was inspected on site.", notMet: $"Not every farm was inspected on site.")
        .OnlyIf(site.Basis.Value != Basis.Estimate, $"An estimate has no monitoring period.");
}

internal abstract class CountsCondition<T> : FarmCondition<T>
    where T : IFarmFacts
{
    public sealed override string Code => "COUNTS_CROSS_CHECKED";
    public sealed override string Title => "The head counts agree with the records of sales and feed";

    protected sealed override Judgement Judge(FarmSite site) => site.Farm.CountsCrossChecked.IsTrue()
        .Saying(
            met: $"The head counts were compared with those records.",
            notMet: $"The head counts were not compared with those records.")
        .OnlyIf(site.CountsAnimals, $"The manure is weighed.")
        .OnlyIf(site.Basis.Value != Basis.Estimate, $"An estimate has no monitoring period.");
}
