using System.Text;
using Cdm.Intake.Documents;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Templates;

/// <summary>Writes fields as YAML to fill in: each below its comment, and without a value.</summary>
internal sealed class Outline(StringBuilder text)
{
    private const int Columns = 120;

    private readonly HashSet<MessageDescriptor> _open = [];

    /// <param name="indent">What starts each line.</param>
    /// <param name="lead">What starts the line of the name itself, where that is the dash of a list's item.</param>
    public void Write(FieldDescriptor field, string indent = "", string? lead = null, string value = "")
    {
        var kind = Fields.ValueOf(field);
        Comment(indent, "", string.Join(' ', Comments.Of(field)));
        foreach (var (name, meaning) in kind.FieldType == FieldType.Enum ? Comments.OptionsOf(kind.EnumType) : [])
        {
            Comment(indent, "  ", $"{name}: {meaning}");
        }

        if (field.RealContainingOneof is { } choice && choice.Fields[0] == field && field.ContainingType != Project.Descriptor)
        {
            Comment(indent, "", $"Give only one of: {string.Join(", ", choice.Fields.Select(rival => rival.Name))}.");
        }

        var hint = value.Length > 0 ? value : HintOf(field) is { } form ? $"# {form}" : "";
        text.Append($"{lead ?? indent}{field.Name}: {hint}".TrimEnd()).Append('\n');
        if (!field.IsMap && HasFields(kind) && _open.Add(kind.MessageType))
        {
            foreach (var (i, inner) in kind.MessageType.Fields.InDeclarationOrder().Index())
            {
                Write(inner, indent + (field.IsRepeated ? "    " : "  "), field.IsRepeated && i == 0 ? $"{indent}  - " : null);
            }

            _open.Remove(kind.MessageType);
        }
    }

    private static bool HasFields(FieldDescriptor kind) =>
        kind.FieldType == FieldType.Message && kind.MessageType.FullName is not ("cdm.v1.Quantity" or "google.type.Date");

    private static string? HintOf(FieldDescriptor field)
    {
        var kind = Fields.ValueOf(field);
        var unit = ProjectCheck.MeasureOf(field)?.Unit;
        var one = kind.FieldType switch
        {
            FieldType.String => field.IsRepeated ? "text" : null,
            FieldType.Bool => "true or false",
            FieldType.Enum => field.IsRepeated ? "option" : null,
            FieldType.Double or FieldType.Float => "a number",
            not FieldType.Message => "a whole number",
            _ when HasFields(kind) => field.IsMap ? EntryOf(kind.MessageType) : null,
            _ when kind.MessageType != Quantity.Descriptor => "YYYY-MM-DD",
            _ => unit switch { null => "a number and its unit", "" => "a number", _ => $"a number and a unit such as {unit}" },
        };
        return one is null ? null : field.IsMap ? $"{{NAME: {one}}}" : field.IsRepeated ? $"[{one}, ...]" : one;
    }

    private static string EntryOf(MessageDescriptor entry) =>
        $"{{{string.Join(entry.RealOneofCount > 0 ? " or " : ", ", Fields.NamesOf(entry).Select(name => $"{name}: ..."))}}}";

    private void Comment(string indent, string inset, string words)
    {
        var line = "";
        foreach (var word in words.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && indent.Length + line.Length + word.Length > Columns)
            {
                Flush();
                inset += inset.Length == 2 ? "  " : "";
            }

            line += $" {word}";
        }

        Flush();

        void Flush()
        {
            text.Append(line.Length > 0 ? $"{indent}#{inset}{line}\n" : "");
            line = "";
        }
    }
}
