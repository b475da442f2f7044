using System.Collections;
using System.Collections.Concurrent;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Vocabulary;

/// <summary>A quantity that lies outside its field's usual range.</summary>
/// <param name="Value">In the measure's unit.</param>
public sealed record UnusualFact(string Path, double Value, Measure Measure);

/// <summary>Finds the quantities of a message that lie outside the usual ranges which their fields declare.</summary>
public static class UnusualFacts
{
    private static readonly ConcurrentDictionary<MessageDescriptor, RangedField[]> Fields = new();

    /// <param name="message">It has passed <see cref="ProjectCheck"/>.</param>
    public static List<UnusualFact> In(IMessage message)
    {
        List<UnusualFact> found = [];
        Visit(message, found);
        return found;
    }

    // Few facts are unusual, so a path is written only on the way back up from one.
    private static void Visit(IMessage message, List<UnusualFact> found)
    {
        foreach (var field in Fields.GetOrAdd(message.Descriptor, RangedField.AllOf))
        {
            switch (field.Accessor.GetValue(message))
            {
                case IMessage single:
                    Visit(field, single, null, found);
                    break;
                case IDictionary { Count: > 0 } map:
                    foreach (DictionaryEntry entry in map)
                    {
                        Visit(field, entry.Value, entry.Key, found);
                    }

                    break;
                case IList list:
                    for (var i = 0; i < list.Count; i++)
                    {
                        Visit(field, list[i], i, found);
                    }

                    break;
            }
        }
    }

    /// <param name="key">The value's key in a map, or its index in a list.</param>
    private static void Visit(RangedField field, object? value, object? key, List<UnusualFact> found)
    {
        var before = found.Count;
        if (value is Quantity quantity && field.Measure is { Plausibility.Usual: { } usual } measure)
        {
            if (Unit.Of(measure.Unit).ValueOf(quantity) is { } number && (number < usual.Min || number > usual.Max))
            {
                found.Add(new UnusualFact("", number, measure));
            }
        }
        else if (value is IMessage inner)
        {
            Visit(inner, found);
        }

        for (var i = before; i < found.Count; i++)
        {
            var name = key switch
            {
                null => field.Name,
                int index => FormattableString.Invariant($"{field.Name}[{index}]"),
                _ => $"{field.Name}.{key}",
            };
            found[i] = found[i] with { Path = found[i].Path.Length == 0 ? name : $"{name}.{found[i].Path}" };
        }
    }

    private sealed record RangedField(string Name, IFieldAccessor Accessor, Measure? Measure)
    {
        public static RangedField[] AllOf(MessageDescriptor message) =>
        [
            .. from field in message.Fields.InDeclarationOrder()
               where MayHoldRange(field)
               select new RangedField(field.Name, field.Accessor, ProjectCheck.MeasureOf(field)),
        ];

        private static bool MayHoldRange(FieldDescriptor field)
        {
            var value = field.IsMap ? field.MessageType.Fields[2] : field;
            if (value.FieldType != FieldType.Message || value.MessageType.File.Package != Project.Descriptor.File.Package)
            {
                return false;
            }

            return value.MessageType == Quantity.Descriptor
                ? ProjectCheck.MeasureOf(field)?.Plausibility is not null
                : value.MessageType.Fields.InDeclarationOrder().Any(MayHoldRange);
        }
    }
}
