using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Cdm.Intake.Documents;
using Cdm.Intake.Templates;
using Google.Protobuf.Reflection;
using Definitions = System.Collections.Generic.SortedDictionary<string, System.Text.Json.Nodes.JsonNode?>;

namespace Cdm.Intake;

/// <summary>
/// The JSON Schema of a project file, made from the protos. It knows each name and option by its usual spelling.
/// </summary>
public static partial class ProjectSchema
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The schema, in draft 7, which editors know best.</summary>
    public static string Json
    {
        get
        {
            Definitions definitions = new(StringComparer.Ordinal);
            var schema = Of(Project.Descriptor, definitions);
            schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
            schema.Insert(1, "title", "CdmServices project file");
            schema["properties"]?.AsObject().Add("$schema", Typed("string"));
            schema["definitions"] = new JsonObject(definitions);
            return ShortList().Replace(schema.ToJsonString(Layout), list => LineBreak().Replace(list.Value, " ")) + "\n";
        }
    }

    private static JsonObject Of(MessageDescriptor message, Definitions definitions)
    {
        var schema = message.FullName switch
        {
            "cdm.v1.Quantity" => Typed("string", "number", "object").With("pattern", @"^[-+]?\.?[0-9]"),
            "google.type.Date" => Typed("string", "object").With("pattern", "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"),
            _ => Fields.Shorthand(message) is null ? Typed("object") : Typed("object", "string", "number"),
        };
        var properties = message.Fields.InDeclarationOrder()
            .Select(field => KeyValuePair.Create(field.Name, (JsonNode?)Of(field, definitions)));
        return schema.With("properties", new JsonObject(properties)).With("additionalProperties", false);
    }

    private static JsonObject Of(FieldDescriptor field, Definitions definitions)
    {
        var one = ValueOf(Fields.ValueOf(field), definitions);

        // In draft 7, whatever stands beside a reference is ignored.
        var schema = field.IsMap ? Typed("object").With("additionalProperties", one)
            : field.IsRepeated ? Typed("array").With("items", one)
            : one.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(one) }
            : one;
        var unit = ProjectCheck.MeasureOf(field)?.Unit is [_, ..] name ? $" In {name}, or a unit of its kind." : "";
        if (Comments.Of(field) is [_, ..] comment)
        {
            schema.Insert(0, "description", string.Join(' ', comment) + unit);
        }

        return schema;
    }

    private static JsonObject ValueOf(FieldDescriptor kind, Definitions definitions) => kind.FieldType switch
    {
        FieldType.Message => Reference(kind.MessageType, definitions, () => Of(kind.MessageType, definitions)),
        FieldType.Enum => Reference(kind.EnumType, definitions, () => Of(kind.EnumType)),
        FieldType.Bool => Typed("boolean"),
        FieldType.String or FieldType.Bytes => Typed("string", "number"),
        FieldType.Double or FieldType.Float => Typed("number"),
        _ => Typed("integer"),
    };

    private static JsonObject Of(EnumDescriptor options) => new()
    {
        ["enum"] = new JsonArray([.. Comments.OptionsOf(options).Select(option => (JsonNode)option.Name), null]),
        ["enumDescriptions"] = new JsonArray([.. Comments.OptionsOf(options).Select(option => (JsonNode)option.Meaning)]),
    };

    private static JsonObject Reference(IDescriptor type, Definitions definitions, Func<JsonObject> define)
    {
        // The name is taken first, in case the type holds itself.
        if (definitions.TryAdd(type.FullName, null))
        {
            definitions[type.FullName] = define();
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{type.FullName}" };
    }

    // Any field may be left empty.
    private static JsonObject Typed(params string[] types) =>
        new() { ["type"] = new JsonArray([.. types.Select(type => (JsonNode)type), "null"]) };

    private static JsonObject With(this JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    // With each list of types and each reference on one line, the file is half as long.
    [GeneratedRegex(@"(?<=""(type|allOf)"": )\[[^\]]*\]")]
    private static partial Regex ShortList();

    [GeneratedRegex(@"\n *")]
    private static partial Regex LineBreak();
}
