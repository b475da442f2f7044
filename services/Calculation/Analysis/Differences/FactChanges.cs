using System.Collections;
using Google.Protobuf;

namespace Cdm.Calculation.Analysis.Differences;

/// <summary>The fields in which two projects differ.</summary>
internal static class FactChanges
{
    public static IEnumerable<FactChange> Between(Project? before, Project? after)
    {
        var (was, now) = (FieldsOf(before ?? new()), FieldsOf(after ?? new()));
        return was.Keys.Union(now.Keys)
            .Select(path =>
                new FactChange { Path = path, Before = was.GetValueOrDefault(path, ""), After = now.GetValueOrDefault(path, "") })
            .Where(change => change.Before != change.After);
    }

    private static Dictionary<string, string> FieldsOf(Project project) =>
        Flatten(project, "").DistinctBy(field => field.Path)
            .ToDictionary(field => field.Path, field => new Fact<object>(field.Value, field.Path, project).ToString());

    private static IEnumerable<(string Path, object Value)> Flatten(object? value, string path) => value switch
    {
        null => [],
        IDictionary map => map.Keys.Cast<object>().SelectMany(key => Flatten(map[key], $"{path}.{key}")),
        IList list => list.Cast<object>().SelectMany((item, i) => Flatten(item, $"{path}[{i}]")),
        IMessage message and not (Quantity or Google.Type.Date) =>
            from field in message.Descriptor.Fields.InDeclarationOrder()
            let own = field.Accessor.GetValue(message)
            where field.HasPresence ? field.Accessor.HasValue(message) : !IsUnset(own)
            from leaf in Flatten(own, path.Length == 0 ? field.Name : $"{path}.{field.Name}")
            select leaf,
        _ => [(path, value)],
    };

    private static bool IsUnset(object value) =>
        value is "" or 0 or false || (value is Enum option && option.ToString("D") == "0");
}
