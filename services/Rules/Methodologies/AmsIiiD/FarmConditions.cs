using Cdm.Rules.Applicability.Manure;

namespace Cdm.Rules.Methodologies.AmsIiiD;

internal sealed class FarmFacts : IFarmFacts
{
    public static Fact<LivestockFarm> FarmOf(Fact<Project> project) => project.AmsIiiD.Farm;

    public static FactList<ManureStage> BaselineOf(Fact<Project> project) => project.AmsIiiD.Baseline;

    public static bool CountsAnimals(Fact<Project> project) => project.AmsIiiD.Manure.Value != ManureAmount.Weighed;
}

internal sealed class AnimalsAreConfined : ConfinementCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 3(a)";
}

internal sealed class NoManureReachesWater : NoDischargeCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 3(b)";
}

internal sealed class SiteIsWarmEnough : TemperatureCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 3(c)";
}

internal sealed class RetentionIsOverAMonth : RetentionCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 3(d)";
}

internal sealed class LagoonIsDeepEnough : LagoonDepthCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 3(d)";
}

internal sealed class DevelopedValuesAreAllowed : DevelopedValuesCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 18(d)";
}

internal sealed class FarmsAreInspected : InspectionCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 35";
}

internal sealed class CountsAreCrossChecked : CountsCondition<FarmFacts>
{
    public override string Clause => "AMS-III.D v21.0, paragraph 36(a)";
}
