namespace Cdm.Rules.Engine;

/// <summary>
/// Finds the conditions. One whose namespace ends in a methodology's name belongs to that methodology alone.
/// Any other is shared, and takes part wherever the facts that it matches can arise, unless the methodology
/// has a step of its own that concludes the same.
/// </summary>
internal static partial class Library
{
    private static readonly string[] Methodologies = Enum.GetNames<Project.MethodologyOneofCase>();

    private static readonly ILookup<string, Condition> ByMethodology = EveryCondition().ToLookup(MethodologyOf);

    /// <summary>The conditions by topic. Within a topic, a step comes before those that build on it.</summary>
    public static List<Condition> Of(Project.MethodologyOneofCase methodology, IEnumerable<Type> given)
    {
        var own = ByMethodology[methodology.ToString()].ToList();
        var shared = ByMethodology[""].ToList()
            .ConvertAll(one => own.Find(step => step.Concludes is not null && step.Concludes == one.Concludes) ?? one);
        List<Condition> waiting = [.. own.Except(shared), .. shared], found = [];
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

    private static string MethodologyOf(Condition condition) =>
        condition.GetType().Namespace?.Split('.')[^1] is { } folder && Methodologies.Contains(folder) ? folder : "";

    [OneOfEach]
    private static partial Condition[] EveryCondition();
}
