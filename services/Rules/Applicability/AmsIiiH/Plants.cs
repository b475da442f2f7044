using Facts = Cdm.Contracts.Fact<Cdm.V1.AmsIiiHFacts>;

namespace Cdm.Rules.Applicability.AmsIiiH;

/// <summary>The systems of all a project's plants: those that they share, and those that one states for itself.</summary>
internal static class Plants
{
    public static List<Fact<BaselineSystem>> BaselineSystems(this Facts facts) =>
    [
        .. facts.Each(f => f.Baseline?.Systems),
        .. facts.Each(f => f.Plants).SelectMany(plant => plant.Each(p => p.Baseline?.Systems)),
    ];

    public static List<Fact<WastewaterSystem>> ProjectSystems(this Facts facts) =>
    [
        .. facts.Each(f => f.Project?.Systems),
        .. facts.Each(f => f.Plants).SelectMany(plant => plant.Each(p => p.Project?.Systems)),
    ];
}
