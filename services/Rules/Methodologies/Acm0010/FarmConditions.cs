using Cdm.Rules.Applicability.Manure;

namespace Cdm.Rules.Methodologies.Acm0010;

internal sealed class FarmFacts : IFarmFacts
{
    public static Fact<LivestockFarm> FarmOf(Fact<Project> project) => project.Acm0010.Farm;

    public static FactList<ManureStage> BaselineOf(Fact<Project> project) => project.Acm0010.Baseline;
}

internal sealed class AnimalsAreConfined : ConfinementCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class NoManureReachesWater : NoDischargeCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class LagoonIsDeepEnough : LagoonDepthCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class SiteIsWarmEnough : TemperatureCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class RetentionIsOverAMonth : RetentionCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class DevelopedValuesAreAllowed : DevelopedValuesCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, baseline emissions";
}

internal sealed class FarmsAreInspected : InspectionCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, monitored parameters";
}

internal sealed class CountsAreCrossChecked : CountsCondition<FarmFacts>
{
    public override string Clause => "ACM0010 v2.0, monitored parameters";
}
