using System.Collections;
using Cdm.Intake.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Documents;

/// <summary>Fills any protobuf message from a document's nodes, and gathers all that is wrong with them.</summary>
/// <param name="source">The file, or the option, that the nodes come from.</param>
internal sealed class Binder(string source, Places places, List<InputProblem> problems)
{
    public void Fill(IMessage message, Mapping mapping, string path)
    {
        Dictionary<FieldDescriptor, Scalar> given = new(mapping.Entries.Count);
        foreach (var (key, value) in mapping.Entries)
        {
            var field = Fields.Find(message.Descriptor, key.Text);
            var here = Fields.Below(path, field?.Name ?? key.Text);
            if (field is null)
            {
                // Editors find a JSON file's schema by this key.
                if (path.Length > 0 || key.Text != "$schema")
                {
                    Refuse(key.Line, here, Fields.Unknown(message.Descriptor, key.Text));
                }
            }
            else if (!given.TryAdd(field, key))
            {
                Refuse(key.Line, here, $"This is already given on line {given[field].Line}. Keep one of the two.");
            }
            else if (value.IsUnfilled && !(value is Mapping && message is Project && field.RealContainingOneof is not null))
            {
                // It stays absent, but its names are checked. A methodology is chosen even by facts that are all unknown.
                Set(message.Descriptor.Parser.ParseFrom(ByteString.Empty), field, value, here, key.Line);
            }
            else if (field.RealContainingOneof?.Accessor.GetCaseFieldDescriptor(message) is { } rival)
            {
                Refuse(key.Line, here, $"Expected either this or {rival.Name} (line {given[rival].Line}), not both.");
            }
            else
            {
                Set(message, field, value, here, key.Line);
            }
        }
    }

    /// <summary>Gives a field its value, in place of any that it had.</summary>
    public void Set(IMessage message, FieldDescriptor field, Node node, string path, int line)
    {
        places.Add(path, source, line);
        field.Accessor.Clear(message);
        if (node is Blank)
        {
            return;
        }

        if (field.IsMap)
        {
            FillMap((IDictionary)field.Accessor.GetValue(message), field, node, path);
        }
        else if (field.IsRepeated)
        {
            var list = (IList)field.Accessor.GetValue(message);
            var items = node is Sequence sequence ? sequence.Items : [node];
            for (var i = 0; i < items.Count; i++)
            {
                // A faulty item keeps its place, so that the paths of those after it stay true.
                if ((Read(field, items[i], $"{path}[{i}]", items[i].Line) ?? Empty(field)) is { } item)
                {
                    list.Add(item);
                }
            }
        }
        else if (Read(field, node, path, line) is { } value)
        {
            field.Accessor.SetValue(message, value);
        }
    }

    /// <summary>One value of a field, or of its list or map. Null if it is refused.</summary>
    public object? Read(FieldDescriptor field, Node node, string path, int line)
    {
        places.Add(path, source, line);
        var kind = Fields.ValueOf(field);
        if (node is Mapping mapping && Empty(field) is { } message)
        {
            Fill(message, mapping, path);
            return message;
        }

        if (node is Scalar && kind.FieldType == FieldType.Message
            && Fields.Shorthand(kind.MessageType) is { } part && Empty(field) is { } whole)
        {
            Set(whole, part, node, path, line);
            return whole;
        }

        if (node is Scalar scalar && Scalars.Read(kind, scalar.Text) is { } value)
        {
            return value;
        }

        var text = (node as Scalar)?.Text ?? "";
        Refuse(node.Line, path, Scalars.Expected(kind, ProjectCheck.MeasureOf(field), text), text);
        return null;
    }

    /// <summary>A new message of the field's type, or null if the field holds none.</summary>
    public static IMessage? Empty(FieldDescriptor field) =>
        Fields.ValueOf(field) is { FieldType: FieldType.Message } kind
            ? kind.MessageType.Parser.ParseFrom(ByteString.Empty)
            : null;

    private void FillMap(IDictionary map, FieldDescriptor field, Node node, string path)
    {
        if (node is not Mapping mapping)
        {
            Refuse(node.Line, path, "Expected entries, each as name: value.", (node as Scalar)?.Text ?? "");
            return;
        }

        Dictionary<object, int> lines = [];
        var keys = field.MessageType.Fields[1];
        foreach (var (key, value) in mapping.Entries)
        {
            var here = Fields.Below(path, key.Text);
            if (Scalars.Read(keys, key.Text) is not { } name)
            {
                Refuse(key.Line, here, Scalars.Expected(keys, null, key.Text));
            }
            else if (!lines.TryAdd(name, key.Line))
            {
                Refuse(key.Line, here, $"This is already given on line {lines[name]}. Keep one of the two.");
            }
            else if (Read(field, value, here, key.Line) is { } item)
            {
                map[name] = item;
            }
        }
    }

    private void Refuse(int line, string path, string message, string value = "") => problems.Add(
        new InputProblem { File = source, Line = line, Field = path, Value = Typography.Excerpt(value), Message = message });
}
