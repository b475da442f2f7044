using System.Globalization;
using Cdm.Intake.Text;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Documents;

/// <summary>Reads one value of a project file as its field's type.</summary>
internal static class Scalars
{
    private static readonly string[] DayFormats = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyy年M月d日"];

    /// <summary>Null if the text is not of that type.</summary>
    public static object? Read(FieldDescriptor field, string text)
    {
        if (field.FieldType == FieldType.String)
        {
            return text;
        }

        text = Typography.Plain(text);
        return field.FieldType switch
        {
            FieldType.Bool => Typography.Truth(text),
            FieldType.Enum => OptionOf(field.EnumType, text),
            FieldType.Message => MessageOf(field.MessageType, text),
            FieldType.Bytes => System.Buffers.Text.Base64.IsValid(text) ? Google.Protobuf.ByteString.FromBase64(text) : null,
            _ => NumberOf(text) is { } number ? Narrow(number, field.FieldType) : null,
        };
    }

    /// <summary>What a field takes, for a user who wrote something else.</summary>
    public static string Expected(FieldDescriptor field, Measure? measure, string written) => field.FieldType switch
    {
        FieldType.String => "Expected text.",
        FieldType.Bytes => "Expected base64.",
        FieldType.Bool => "Expected true or false.",
        FieldType.Enum =>
            $"There is no such option. {Spelling.Suggest(written, Fields.Choices(field.EnumType).Select(Fields.ShortName))}",
        FieldType.Double or FieldType.Float => "Expected a number, such as 4.5.",
        not FieldType.Message => "Expected a whole number.",
        _ => field.MessageType.FullName switch
        {
            "cdm.v1.Quantity" when written.Contains(',') =>
                "Expected a number with a point before its decimals, such as 1,234.5.",
            "cdm.v1.Quantity" when measure?.Unit is null or "" => "Expected a number, such as 4.5.",
            "cdm.v1.Quantity" => $"Expected a number with a unit, such as 4.5 {measure.Unit}.",
            "google.type.Date" => "Expected a day that exists, with its year first, such as 2021-04-15.",
            "google.protobuf.Timestamp" => "Expected a time such as 2021-04-15T10:30:00Z.",
            _ => $"Expected fields: {string.Join(", ", Fields.NamesOf(field.MessageType))}.",
        },
    };

    private static object? MessageOf(MessageDescriptor type, string text) => type.FullName switch
    {
        "cdm.v1.Quantity" => QuantityOf(text),
        "google.type.Date" when DateTime.TryParseExact(text, DayFormats, CultureInfo.InvariantCulture, default, out var day) =>
            Interval.DateOf(day),
        "google.protobuf.Timestamp" when DateTimeOffset.TryParseExact(
            text, "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment) =>
            Google.Protobuf.WellKnownTypes.Timestamp.FromDateTimeOffset(moment),
        _ => null,
    };

    private static Quantity? QuantityOf(string text)
    {
        var length = Numeral.LengthIn(text);
        return NumberOf(text[..length]) is { } value ? new Quantity { Value = value, Unit = text[length..].Trim() } : null;
    }

    // A project file has too few numbers to show which mark its writer uses, so there the mark is always a point.
    private static double? NumberOf(string text) => Numeral.Read(text, '.');

    private static object? OptionOf(EnumDescriptor options, string text)
    {
        // Protobuf's JSON may give an option by its number.
        var option = int.TryParse(text, CultureInfo.InvariantCulture, out var number)
            ? options.FindValueByNumber(number)
            : Fields.Find(options, text);
        return option is null ? null : Enum.ToObject(options.ClrType, option.Number);
    }

    private static object? Narrow(double number, FieldType type) => type switch
    {
        FieldType.Double => number,
        FieldType.Float => (float)number,
        _ when !double.IsInteger(number) || Math.Abs(number) > 1e15 => null,
        FieldType.Int32 or FieldType.SInt32 or FieldType.SFixed32 when Math.Abs(number) <= int.MaxValue => (int)number,
        FieldType.UInt32 or FieldType.Fixed32 when number is >= 0 and <= uint.MaxValue => (uint)number,
        FieldType.Int64 or FieldType.SInt64 or FieldType.SFixed64 => (long)number,
        FieldType.UInt64 or FieldType.Fixed64 when number >= 0 => (ulong)number,
        _ => null,
    };
}
