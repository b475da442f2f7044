using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Vocabulary;

/// <summary>Lists what a project states, field by field, without knowing its methodology.</summary>
public static class StatedFields
{
    /// <summary>
    /// Each stated field at or under a path. An entry of a map that states none of the fields which count is listed itself,
    /// because its key says something.
    /// </summary>
    /// <param name="value">A message, a list, a map or a single value.</param>
    /// <param name="path">Where it stands in its project. Empty for the project itself.</param>
    /// <param name="counts">Picks the fields to list. Without it, all are listed.</param>
    public static IEnumerable<Fact<object>> Of(object? value, string path = "", Func<FieldDescriptor, bool>? counts = null) =>
        value switch
        {
            null => [],
            IDictionary map =>
                from key in map.Keys.Cast<object>()
                let place = $"{path}.{key}"
                from fact in Of(map[key], place, counts).DefaultIfEmpty(Single(map[key], place))
                select fact,
            IList list => list.Cast<object>().SelectMany((item, i) => Of(item, $"{path}[{i}]", counts)),
            IMessage message when HasFields(message) =>
                from field in message.Descriptor.Fields.InDeclarationOrder()
                where counts?.Invoke(field) != false
                from fact in Of(ValueOf(message, field), PathOf(path, field), counts)
                select fact,
            _ => [Single(value, path)],
        };

    /// <summary>Null if the message does not state the field.</summary>
    public static object? ValueOf(IMessage message, FieldDescriptor field)
    {
        var value = field.Accessor.GetValue(message);
        var isStated = field.HasPresence ? field.Accessor.HasValue(message) : !IsUnset(value);
        return isStated ? value : null;
    }

    /// <summary>A quantity and a date are messages, but people write each as one value.</summary>
    public static bool HasFields(IMessage message) => message is not (Quantity or Google.Type.Date);

    public static string PathOf(string above, FieldDescriptor field) => above.Length == 0 ? field.Name : $"{above}.{field.Name}";

    private static Fact<object> Single(object? value, string path) => new(value, path, new Project());

    private static bool IsUnset(object value) =>
        value is "" or 0 or false || (value is Enum option && option.ToString("D") == "0");
}
