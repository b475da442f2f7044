using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Documents;

/// <summary>Applies <c>--set NAME=VALUE</c>, where the name is a field's path or a default's symbol.</summary>
internal sealed class Settings(IMessage root, Places places, List<InputProblem> problems)
{
    private const string Source = "--set";

    private readonly Binder _binder = new(Source, places, problems);

    public void Apply(string setting)
    {
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, var text])
        {
            Refuse("", "Expected NAME=VALUE, such as gwp=ar5 or Bo=0.21.", setting);
            return;
        }

        var value = text.Length == 0 ? new Blank(0) : text[0] is '{' or '[' ? Yaml.Parse(text, Source) : new Scalar(0, text);
        var first = Split(name).Name;
        if (root is not Project project || Fields.Find(root.Descriptor, first) is not null)
        {
            Set(root, "", name, value);
        }
        else if (Fields.FactsOf(project) is { } facts && Names(facts.MessageType, first))
        {
            Set(root, "", $"{facts.Name}.{name}", value);
        }
        else if (first == name || first.Contains(':'))
        {
            Override(project, name, value);
        }
        else
        {
            Refuse(name, Fields.Unknown(root.Descriptor, first));
        }
    }

    // Symbols have capitals, so `OX` is a default even where the methodology has a field `ox`.
    private static bool Names(MessageDescriptor message, string name) =>
        name is [>= 'a' and <= 'z', ..] && Fields.Find(message, name) is not null;

    private static (string Name, string Below) Split(string path) =>
        path.IndexOfAny(['.', '[']) is var end and >= 0 ? (path[..end], path[end..].TrimStart('.')) : (path, "");

    private void Override(Project project, string symbol, Node value)
    {
        var field = Project.Descriptor.FindFieldByNumber(Project.OverridesFieldNumber);
        var path = $"overrides.{symbol}";
        if (value is Blank && project.Overrides.Remove(symbol))
        {
            return;
        }

        if (value is Scalar { Text: [var start, ..] text } && char.IsLetter(start))
        {
            var names = Fields.NamesOf(Project.Descriptor).Concat(Fields.NamesOf(Fields.FactsOf(project)?.MessageType));
            var hint = Spelling.Nearest(symbol, names) is { } nearest ? $" Did you mean {nearest}?" : "";
            Refuse(symbol, $"Expected the path of a field, or else a default's symbol and a number.{hint}", text);
        }
        else if (_binder.Read(field, value, path, 0) is Override own)
        {
            own.Source = own.Source.Length == 0 ? Source : own.Source;
            project.Overrides[symbol] = own;
        }
    }

    private void Set(IMessage message, string above, string path, Node value)
    {
        var (name, below) = Split(path);
        if (Fields.Find(message.Descriptor, name) is not { } field)
        {
            Refuse(Fields.Below(above, name), Fields.Unknown(message.Descriptor, name));
            return;
        }

        var here = Fields.Below(above, field.Name);
        if (below.Length == 0)
        {
            _binder.Set(message, field, value, here, 0);
        }
        else if (field.IsMap)
        {
            SetEntry((IDictionary)field.Accessor.GetValue(message), field, here, below, value);
        }
        else if (field.IsRepeated)
        {
            SetItem((IList)field.Accessor.GetValue(message), field, here, below, value);
        }
        else if (Within(field, field.Accessor.GetValue(message), here) is { } inner)
        {
            field.Accessor.SetValue(message, inner);
            Set(inner, here, below, value);
        }
    }

    private void SetItem(IList list, FieldDescriptor field, string path, string rest, Node value)
    {
        var (position, below) = Split(rest.TrimStart('['));
        if (!int.TryParse(position.TrimEnd(']'), NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            || index > list.Count)
        {
            Refuse(path, $"Expected an item's position, from {path}[0] to {path}[{list.Count}], which adds one.");
            return;
        }

        var here = $"{path}[{index}]";
        var old = index < list.Count ? list[index] : null;
        if (Changed(field, old, here, below, value) is { } item)
        {
            list.Insert(index, item);
            index++;
        }

        if (old is not null)
        {
            list.RemoveAt(index);
        }
    }

    // A key may hold dots of its own (`evidence.acm0014.lagoon`), so only the last name can be a field of the entry.
    private void SetEntry(IDictionary map, FieldDescriptor field, string path, string rest, Node value)
    {
        var dot = rest.LastIndexOf('.');
        var (text, below) = dot > 0 && Binder.Empty(field) is { } entry
            && Fields.Find(entry.Descriptor, rest[(dot + 1)..]) is not null
            ? (rest[..dot], rest[(dot + 1)..])
            : (rest, "");
        var keys = field.MessageType.Fields[1];
        if (Scalars.Read(keys, text) is not { } key)
        {
            Refuse(Fields.Below(path, text), Scalars.Expected(keys, null, text));
        }
        else if (Changed(field, map[key], Fields.Below(path, text), below, value) is { } item)
        {
            map[key] = item;
        }
        else
        {
            map.Remove(key);
        }
    }

    private object? Changed(FieldDescriptor field, object? old, string path, string below, Node value)
    {
        if (below.Length == 0)
        {
            return value is Blank ? null : _binder.Read(field, value, path, 0);
        }

        var inner = Within(field, old, path);
        if (inner is not null)
        {
            Set(inner, path, below, value);
        }

        return inner;
    }

    private IMessage? Within(FieldDescriptor field, object? present, string path)
    {
        var inner = present as IMessage ?? Binder.Empty(field);
        if (inner is null)
        {
            Refuse(path, "This has no fields below it.");
        }

        return inner;
    }

    private void Refuse(string path, string message, string value = "") =>
        problems.Add(new InputProblem { File = Source, Field = path, Value = value, Message = message });
}
