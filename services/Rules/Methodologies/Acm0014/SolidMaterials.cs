using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0014Facts>;
using Material = Cdm.Vocabulary.Fact<Cdm.V1.Acm0014SolidMaterial>;

namespace Cdm.Rules.Methodologies.Acm0014;

internal static class SolidMaterials
{
    public static Judgement IfSolidsAreTreated(this Judgement judgement, Facts project) =>
        judgement.OnlyIf(project.Value?.SolidMaterials is not null, $"The project treats no solid materials.");

    public static Judgement IfSolidsWereFeed(this Judgement judgement, Facts project) => judgement
        .OnlyIf(project.Baseline.Solids.IsOneOf(Acm0014Solids.Sm2),
            $"The solid materials would not have fed animals.")
        .OnlyIf(project.Value?.SolidMaterials?.Digested != false, $"The solid materials are not digested.")
        .IfSolidsAreTreated(project);

    public static Judgement EveryMaterial(this Facts project, Func<Material, Judgement> judge) =>
        project.SolidMaterials.Types_
            .Every($"{project.Path}.solid_materials.types", material => material.Name, judge);

    public static bool AttemptsL1(this Acm0014SolidMaterial material) =>
        (material.AvailableInRegion ?? material.UsedAsFeed) is not null;

    public static bool AttemptsL2(this Acm0014SolidMaterial material) => material.SuppliersHaveSurplus is not null;

    /// <summary>A test for leakage, put to each material that attempts it.</summary>
    public static Judgement EachTested(
        this Facts project, Func<Acm0014SolidMaterial, bool> attempts, Func<Material, Judgement> test)
    {
        var tested = project.SolidMaterials.Types_
            .FindAll(material => material.Value is { } facts && attempts(facts));
        return All(tested.Select(material => test(material).For(material.Value?.Name))).OrCharged()
            .OnlyIf(tested.Count > 0, $"The project does not attempt this test.").IfSolidsWereFeed(project);
    }

    /// <summary>A test for leakage that fails, or is unproved, costs the leakage. It does not rule the project out.</summary>
    public static Judgement OrCharged(this Judgement test) => test.IsNotMet || test.IsMissing
        ? (test with { Outcome = Outcome.DoesNotApply })
            .Noting($"This test cannot rule out the leakage of animal feed.").AsWarning()
        : test;
}

internal sealed class SolidsAreAsDefined : Condition<Facts>
{
    public override string Code => "SOLIDS_AS_DEFINED";
    public override string Title => "Solid materials are separated by machine, with at least 20% dry matter";
    public override string Clause => "ACM0014, definitions";

    protected override Judgement Judge(Facts project) => All(
        project.SolidMaterials.MechanicallySeparated.IsTrue(),
        project.EveryMaterial(material => material.DryMatter.AtLeast(20, "%"))).IfSolidsAreTreated(project);
}

internal sealed class SolidsAreTreatedApart : Condition<Facts, Table1Row>
{
    public override string Code => "SOLIDS_TREATED_SEPARATELY";
    public override string Title => "Solid materials belong to scenario 1, and are treated apart from the wastewater";
    public override string Clause => "ACM0014, table 1";

    protected override Judgement Judge(Facts project, Table1Row row) => All(
        project.Scenario.IsOneOf(Acm0014Scenario.OpenLagoon),
        project.SolidMaterials.TreatedSeparately.IsTrue()).IfSolidsAreTreated(project);
}

internal sealed class SolidsAreTheFacilitysOwn : Condition<Facts>
{
    public override string Code => "SOLIDS_ORIGIN";
    public override string Title => "Solid materials come from the same facility, with or without the project";
    public override string Clause => "ACM0014, applicability";

    protected override Judgement Judge(Facts project) => All(
        project.SolidMaterials.FromSameFacility.IsTrue(),
        project.SolidMaterials.AlsoInBaseline.IsTrue()).IfSolidsAreTreated(project);
}

/// <summary>Whether the region in which tests L1 and L2 are made has a size that the methodology accepts.</summary>
internal sealed record FeedRegion(Judgement Judgement, Judgement Radius) : Deduction(Judgement);

internal sealed class RegionIsOfTheRightSize : Step<Facts, FeedRegion>
{
    public override string Code => "FEED_REGION_RADIUS";
    public override string Title => "The region of the leakage tests has a radius of 20 to 200 km";
    public override string Clause => "ACM0014, leakage";

    protected override FeedRegion Conclude(Facts project)
    {
        var radius = project.SolidMaterials.RegionRadius.Called("Radius of the region").Between(20, 200, "km");
        var isTested =
            project.Value?.SolidMaterials?.Types_.Any(material => material.AttemptsL1() || material.AttemptsL2()) == true;
        var judgement = radius.OrCharged().OnlyIf(isTested, $"The project attempts neither L1 nor L2.");
        return new(judgement.IfSolidsWereFeed(project), radius);
    }
}

internal sealed class RegionHasSurplus : Condition<Facts, FeedRegion>
{
    public override string Code => "FEED_SURPLUS_L1";
    public override string Title => "L1: the region has at least 25% more solid material than it feeds to animals";
    public override string Clause => "ACM0014, leakage, L1";

    protected override Judgement Judge(Facts project, FeedRegion region) => project.EachTested(
        material => material.AttemptsL1(), material => All(region.Radius, HasSurplus(material)));

    private static Judgement HasSurplus(Material material)
    {
        var available = material.AvailableInRegion;
        var used = material.UsedAsFeed;
        return used.In("t") is not { } fed ? Missing(used)
            : (fed > 0 ? available.AtLeast(1.25 * fed, "t") : available.Above(0, "t")).Citing(used);
    }
}

internal sealed class SuppliersHaveSurplus : Condition<Facts, FeedRegion>
{
    public override string Code => "FEED_SURPLUS_L2";
    public override string Title => "L2: the region's suppliers cannot sell all their solid material";
    public override string Clause => "ACM0014, leakage, L2";

    protected override Judgement Judge(Facts project, FeedRegion region) => project.EachTested(
        material => material.AttemptsL2(), material => All(region.Radius, material.SuppliersHaveSurplus.IsTrue()));
}

internal sealed class FeedDefaultIsAllowed : Condition<Facts>
{
    public override string Code => "FEED_DEFAULT_ALLOWED";
    public override string Title => "The default for animal feed is used only where feed causes no deforestation";
    public override string Clause => "ACM0014, leakage, animal feed by default";

    protected override Judgement Judge(Facts project) => project.SolidMaterials.FeedCausesDeforestation.IsFalse()
        .OnlyIf(project.Value?.SolidMaterials?.FeedLeakage == FeedLeakageMethod.Default, $"The project does not use the default.")
        .IfSolidsWereFeed(project);
}
