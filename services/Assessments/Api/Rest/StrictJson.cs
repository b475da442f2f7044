using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using static System.FormattableString;

namespace Cdm.Assessments.Api.Rest;

/// <summary>Finds unknown, repeated and ill-typed fields in a REST request, and names each by its path.</summary>
internal static class StrictJson
{
    public static List<InputProblem> ProblemsOf(ReadOnlyMemory<byte> json, MessageDescriptor type)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return [.. Message(document.RootElement, type, "").Take(BadInputException.MostProblems)];
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return [new InputProblem { Field = "body", Message = $"Expected JSON. {fault.Message}" }];
        }
    }

    /// <param name="query">The query string.</param>
    /// <param name="type">The message that it fills, or null if the body does.</param>
    public static IEnumerable<InputProblem> ProblemsOf(IQueryCollection query, MessageDescriptor? type) =>
        query.SelectMany(parameter => (type is null ? null : FieldOf(type, parameter.Key)) switch
        {
            null => [Unknown(parameter.Key, parameter.Key, type)],
            { IsRepeated: false } when parameter.Value.Count > 1 => [Problem(parameter.Key, "Expected only one value.")],
            var field =>
                parameter.Value.Where(text => !Fits(field, AsJson(field, text ?? ""))).Select(_ => Wrong(field, parameter.Key)),
        });

    private static IEnumerable<InputProblem> Message(JsonElement json, MessageDescriptor type, string path)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            return [Problem(path.Length == 0 ? "body" : path, "Expected an object.")];
        }

        HashSet<IDescriptor> given = [];
        return json.EnumerateObject().SelectMany(member =>
        {
            var at = path.Length == 0 ? member.Name : $"{path}.{member.Name}";
            return FieldOf(type, member.Name) switch
            {
                null => [Unknown(at, member.Name, type)],
                _ when member.Value.ValueKind == JsonValueKind.Null => [],
                var field when !given.Add((IDescriptor?)field.RealContainingOneof ?? field) =>
                    [Problem(at, "This is given twice, or beside a field that excludes it.")],
                var field => Field(member.Value, field, at),
            };
        });
    }

    private static IEnumerable<InputProblem> Field(JsonElement json, FieldDescriptor field, string path) => json.ValueKind switch
    {
        JsonValueKind.Object when field.IsMap =>
            json.EnumerateObject().SelectMany(entry => Value(entry.Value, field.MessageType.Fields[2], $"{path}[{entry.Name}]")),
        _ when field.IsMap => [Problem(path, "Expected an object.")],
        JsonValueKind.Array when field.IsRepeated => json.EnumerateArray()
            .SelectMany((item, i) => IsPlainlyRight(item, field) ? [] : Value(item, field, Invariant($"{path}[{i}]"))),
        _ when field.IsRepeated => [Problem(path, "Expected a list.")],
        _ => Value(json, field, path),
    };

    private static IEnumerable<InputProblem> Value(JsonElement json, FieldDescriptor field, string path)
    {
        // Times and wrapped values are messages too, but have forms of their own.
        if (field.FieldType == FieldType.Message && field.MessageType.File.Package != "google.protobuf")
        {
            return Message(json, field.MessageType, path);
        }

        var fits = IsPlainlyRight(json, field) || (json.ValueKind != JsonValueKind.Null && Fits(field, json.GetRawText()));
        return fits ? [] : [Wrong(field, path)];
    }

    // Long lists of readings and large files need no second parse.
    private static bool IsPlainlyRight(JsonElement json, FieldDescriptor field) => (field.FieldType, json.ValueKind) switch
    {
        (FieldType.Double, JsonValueKind.Number) => json.TryGetDouble(out var number) && double.IsFinite(number),

        // Reading it throws on half a surrogate pair.
        (FieldType.String, JsonValueKind.String) => json.GetString() is not null,
        (FieldType.Bytes, JsonValueKind.String) => json.TryGetBytesFromBase64(out _),
        _ => false,
    };

    /// <summary>Asks protobuf's own strict parser about one value.</summary>
    private static bool Fits(FieldDescriptor field, string json)
    {
        if (field.ContainingType is { IsMapEntry: true } entry)
        {
            field = entry.ContainingType.Fields.InDeclarationOrder().First(map => map.IsMap && map.MessageType == entry);
        }

        var value = field.IsMap ? $$"""{"0": {{json}} }""" : field.IsRepeated ? $"[{json}]" : json;
        try
        {
            JsonParser.Default.Parse($$"""{"{{field.Name}}": {{value}} }""", field.ContainingType);
            return true;
        }
        catch (Exception fault) when (fault is InvalidProtocolBufferException or InvalidJsonException)
        {
            return false;
        }
    }

    private static string AsJson(FieldDescriptor field, string text) =>
        (field.FieldType is FieldType.Bool && text is "true" or "false")
        || (field.FieldType is FieldType.Enum && int.TryParse(text, out _))
            ? text
            : $"\"{JsonEncodedText.Encode(text)}\"";

    private static FieldDescriptor? FieldOf(MessageDescriptor type, string name) =>
        type.FindFieldByName(name) ?? type.Fields.InDeclarationOrder().FirstOrDefault(field => field.JsonName == name);

    private static InputProblem Unknown(string path, string name, MessageDescriptor? type) => Problem(path, type is null
        ? "This method takes its fields in the body."
        : $"There is no such field. {Spelling.Suggest(name, type.Fields.InDeclarationOrder().Select(field => field.JsonName))}");

    private static InputProblem Wrong(FieldDescriptor field, string path) => Problem(path, field.FieldType switch
    {
        FieldType.Enum => $"Expected one of: {string.Join(", ", field.EnumType.Values.Skip(1).Select(value => value.Name))}.",
        FieldType.Message => $"Expected the JSON form of {field.MessageType.FullName}.",
        FieldType.String => "Expected a text.",
        FieldType.Bytes => "Expected bytes in base 64.",
        FieldType.Bool => "Expected true or false.",
        FieldType.Double or FieldType.Float => "Expected a number.",
        _ => "Expected a whole number.",
    });

    private static InputProblem Problem(string path, string message) => new() { Field = path, Message = message };
}
