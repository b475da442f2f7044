using System.Collections.Concurrent;
using System.Text.Json;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Documents;

/// <summary>How the fields and options of a message are named in a project file.</summary>
internal static class Fields
{
    private static readonly ConcurrentDictionary<MessageDescriptor, Dictionary<string, FieldDescriptor>> FieldsByName = new();
    private static readonly ConcurrentDictionary<EnumDescriptor, Dictionary<string, EnumValueDescriptor>> OptionsByName = new();

    /// <summary>
    /// The field with this name, whatever its case and whether words are parted by <c>_</c>, <c>-</c> or nothing.
    /// </summary>
    public static FieldDescriptor? Find(MessageDescriptor message, string name) =>
        Find(FieldsByName.GetOrAdd(message, IndexOf), name);

    public static string Unknown(MessageDescriptor message, string name) =>
        $"There is no such field. {Spelling.Suggest(name, NamesOf(message))}";

    public static IEnumerable<string> NamesOf(MessageDescriptor? message) =>
        message?.Fields.InDeclarationOrder().Select(field => field.Name) ?? [];

    /// <summary>The field that holds the facts of a project's methodology, if it names one.</summary>
    public static FieldDescriptor? FactsOf(Project project) => Project.Descriptor.FindFieldByNumber((int)project.MethodologyCase);

    public static EnumValueDescriptor? Find(EnumDescriptor options, string name) =>
        Find(OptionsByName.GetOrAdd(options, IndexOf), name);

    /// <summary>The options that a user can choose: all but the unspecified one.</summary>
    public static IEnumerable<EnumValueDescriptor> Choices(EnumDescriptor options) =>
        options.Values.Where(option => option.Number != 0);

    /// <summary><c>ar5</c> for <c>GWP_SET_AR5</c>.</summary>
    public static string ShortName(EnumValueDescriptor option)
    {
        var prefix = JsonNamingPolicy.SnakeCaseUpper.ConvertName(option.EnumDescriptor.Name) + "_";
        return (option.Name.StartsWith(prefix, StringComparison.Ordinal) ? option.Name[prefix.Length..] : option.Name)
            .ToLowerInvariant();
    }

    /// <summary>The field that describes one value: a map's value, or a wrapper's.</summary>
    public static FieldDescriptor ValueOf(FieldDescriptor field) =>
        field.IsMap ? ValueOf(field.MessageType.Fields[2])
        : field is { FieldType: FieldType.Message, MessageType.File.Name: "google/protobuf/wrappers.proto" }
            ? field.MessageType.Fields[1]
        : field;

    /// <summary>The field that a bare value stands for, as in <c>overrides: {Bo: 0.21}</c>.</summary>
    public static FieldDescriptor? Shorthand(MessageDescriptor message) => message.FullName switch
    {
        "cdm.v1.Override" => message.FindFieldByName("value"),
        "cdm.v1.Evidence" => message.FindFieldByName("reference"),
        "cdm.v1.Uncertainty" => message.FindFieldByName("spread"),
        _ => null,
    };

    public static string Below(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    private static T? Find<T>(Dictionary<string, T> index, string name)
        where T : class => index.TryGetValue(name, out var found) || index.TryGetValue(Fold(name), out found) ? found : null;

    // Each name is there as it is declared, which is how most people write it, and folded.
    private static Dictionary<string, FieldDescriptor> IndexOf(MessageDescriptor message)
    {
        Dictionary<string, FieldDescriptor> index = new(StringComparer.OrdinalIgnoreCase);
        foreach (var field in message.Fields.InDeclarationOrder())
        {
            index[field.Name] = field;
            index.TryAdd(Fold(field.Name), field);
        }

        return index;
    }

    private static Dictionary<string, EnumValueDescriptor> IndexOf(EnumDescriptor options)
    {
        Dictionary<string, EnumValueDescriptor> index = new(StringComparer.OrdinalIgnoreCase);
        foreach (var option in options.Values)
        {
            index.TryAdd(Fold(ShortName(option)), option);
            index.TryAdd(Fold(option.Name), option);
        }

        return index;
    }

    private static string Fold(string name) => name.Replace("_", "").Replace("-", "").Replace(" ", "").Replace(".", "");
}
