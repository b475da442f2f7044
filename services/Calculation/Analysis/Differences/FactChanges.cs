namespace Cdm.Calculation.Analysis.Differences;

/// <summary>The fields in which two projects differ.</summary>
internal static class FactChanges
{
    public static IEnumerable<FactChange> Between(Project? before, Project? after)
    {
        var was = FieldsOf(before);
        var now = FieldsOf(after);
        return was.Keys.Union(now.Keys)
            .Select(path =>
                new FactChange { Path = path, Before = was.GetValueOrDefault(path, ""), After = now.GetValueOrDefault(path, "") })
            .Where(change => change.Before != change.After);
    }

    private static Dictionary<string, string> FieldsOf(Project? project) =>
        StatedFields.Of(project).DistinctBy(fact => fact.Path).ToDictionary(fact => fact.Path, fact => fact.ToString());
}
