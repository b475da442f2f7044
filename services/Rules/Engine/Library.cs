using Cdm.Rules.Finder;

namespace Cdm.Rules.Engine;

/// <summary>
/// Finds the editions and their conditions. One in a methodology's folder belongs to that methodology alone.
/// Any other is shared, and takes part wherever the facts that it matches can arise, unless the methodology
/// has a step of its own that concludes the same.
/// </summary>
internal static partial class Library
{
    private static readonly Condition[] Everything = EveryCondition();
    private static readonly ILookup<Project.MethodologyOneofCase, Edition> Editions =
        EveryEdition().ToLookup(edition => edition.Methodology);

    /// <summary>The rules that judge a project.</summary>
    public static IReadOnlyList<Condition> Conditions { get; } = [.. Everything.Where(rule => rule is not FinderRule)];

    /// <summary>The rules that judge the description of a site.</summary>
    public static IEnumerable<FinderRule> FinderRules => Everything.OfType<FinderRule>();

    /// <summary>The methodology whose folder holds a class, or none.</summary>
    public static Project.MethodologyOneofCase MethodologyOf(Type type) =>
        type.Namespace?.Split('.') is [_, _, nameof(Methodologies), var folder, ..]
            ? Enum.Parse<Project.MethodologyOneofCase>(folder)
            : default;

    /// <summary>The edition of a version, or the first if the version is empty. Null for no methodology.</summary>
    /// <exception cref="BadInputException">The methodology has no such edition.</exception>
    public static Edition? EditionOf(Project.MethodologyOneofCase methodology, string version = "")
    {
        if (methodology == default)
        {
            return null;
        }

        var known = Editions[methodology];
        if (version.Length == 0)
        {
            return known.Single(edition => edition is not LaterEdition);
        }

        return known.FirstOrDefault(edition => EditionLookup.IsSame(edition.Version, version))
            ?? throw EditionLookup.Unknown(MethodologyId.Of(methodology), version, known.Select(edition => edition.Version));
    }

    /// <summary>An edition's conditions and the shared ones, by topic. A step comes before those that build on it.</summary>
    public static List<Condition> InOrder(List<Condition> own, IEnumerable<Type> given)
    {
        var shared = Conditions
            .Where(condition => MethodologyOf(condition.GetType()) == default)
            .Select(one => own.Find(step => step.Concludes is not null && step.Concludes == one.Concludes) ?? one)
            .ToList();
        List<Condition> waiting = [.. own.Except(shared), .. shared];
        List<Condition> found = [];
        HashSet<Type> facts = [.. given];
        while (waiting.Find(condition => condition.Matches.All(facts.Contains)) is { } next)
        {
            if (next.Concludes is { } deduction && !facts.Add(deduction))
            {
                throw new InvalidOperationException($"Two steps conclude {deduction.Name}, so later rules would fire twice.");
            }

            waiting.Remove(next);
            found.Add(next);
        }

        return own.Find(waiting.Contains) is { } idle
            ? throw new InvalidOperationException($"{idle.Code} matches a fact that no step concludes, so it would never fire.")
            : [.. found.OrderBy(condition => (int)condition.Topic)];
    }

    [OneOfEach]
    private static partial Condition[] EveryCondition();

    [OneOfEach]
    private static partial Edition[] EveryEdition();
}
