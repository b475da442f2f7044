using System.Text.Json;
using System.Text.Json.Serialization;
using Google.Protobuf;

namespace Cdm.Hosting.Bus;

/// <summary>
/// Writes a contract into MassTransit's envelope in protobuf's own JSON form. Treated as a plain object, a message would
/// silently lose its lists and maps, change its oneof's case, and get 0 for every absent number.
/// </summary>
internal sealed class ProtobufJson : JsonConverterFactory
{
    // During an upgrade, a newer process may send a field that this one does not know.
    private static readonly JsonParser Parser = new(JsonParser.Settings.Default.WithIgnoreUnknownFields(true));

    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert.IsClass && typeToConvert.IsAssignableTo(typeof(IMessage));

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert));

    private sealed class Converter<T> : JsonConverter<T>
        where T : IMessage, new()
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Parser.Parse<T>(JsonElement.ParseValue(ref reader).GetRawText());

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteRawValue(JsonFormatter.Default.Format(value));
    }
}
