using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiHFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiH;

/// <summary>The systems of all a project's plants: those that they share, and those that one states for itself.</summary>
internal static class Plants
{
    public static List<Fact<BaselineSystem>> BaselineSystems(this Facts facts) =>
    [
        .. facts.Baseline.Systems,
        .. facts.Plants.SelectMany(plant => plant.Baseline.Systems),
    ];

    public static List<Fact<WastewaterSystem>> ProjectSystems(this Facts facts) =>
    [
        .. facts.Project.Systems,
        .. facts.Plants.SelectMany(plant => plant.Project.Systems),
    ];
}
