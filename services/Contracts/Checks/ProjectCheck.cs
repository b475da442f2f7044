using System.Collections;
using System.Collections.Concurrent;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using static System.FormattableString;
using Date = Google.Type.Date;

namespace Cdm.Contracts;

/// <summary>Checks each quantity, date and option of a message against what its field declares.</summary>
internal static class ProjectCheck
{
    private const double Largest = 1e15;

    // Protobuf copies a field's options each time that they are asked for.
    private static readonly ConcurrentDictionary<FieldDescriptor, Measure?> Measures = new();

    /// <summary>Each problem names its field by path.</summary>
    public static List<InputProblem> Of(IMessage message)
    {
        List<InputProblem> problems = [];
        Visit(message, "", problems);
        return problems;
    }

    public static Measure? MeasureOf(FieldDescriptor field) =>
        Measures.GetOrAdd(field, static own => own.GetOptions()?.GetExtension(QuantityExtensions.Measure));

    private static void Visit(IMessage message, string path, List<InputProblem> problems)
    {
        var fields = message.Descriptor.Fields.InDeclarationOrder();
        for (var f = 0; f < fields.Count; f++)
        {
            var field = fields[f];
            if (field.FieldType is not (FieldType.Message or FieldType.Enum)
                || field.Accessor.GetValue(message) is not { } value || value is bool or ICollection { Count: 0 }
                || (value is Enum option && Enum.IsDefined(option.GetType(), option)))
            {
                continue;
            }

            var here = path.Length == 0 ? field.Name : $"{path}.{field.Name}";
            if (value is IDictionary map)
            {
                foreach (DictionaryEntry entry in map)
                {
                    Check(field, entry.Value, $"{here}.{entry.Key}", problems);
                }
            }
            else if (value is IList list)
            {
                for (var i = 0; i < list.Count; i++)
                {
                    Check(field, list[i], $"{here}[{i}]", problems);
                }
            }
            else
            {
                Check(field, value, here, problems);
            }
        }
    }

    private static void Check(FieldDescriptor field, object? value, string path, List<InputProblem> problems)
    {
        var fault = value switch
        {
            Quantity quantity => FaultOf(quantity, MeasureOf(field)),
            Date date when !IsDay(date) =>
                $"Expected a day between {RunClock.EarliestYear} and {RunClock.LatestYear}, such as 2021-04-15.",
            Period { Start: null } or Period { End: null } => "Expected both a start and an end.",
            Period period when IsDay(period.Start) && IsDay(period.End) && Interval.Of(period).IsEmpty =>
                "The end is before the start.",
            Enum option when !Enum.IsDefined(option.GetType(), option) => "This is not one of the field's options.",
            _ => null,
        };

        if (fault is not null)
        {
            var written = value is Quantity { HasValue: true } stated ? Fact.Write(stated) : "";
            problems.Add(new InputProblem { Field = path, Value = written, Message = fault });
        }
        else if (value is IMessage inner and not (Quantity or Date))
        {
            Visit(inner, path, problems);
        }
    }

    private static bool IsDay(Date date) =>
        date is { Year: >= RunClock.EarliestYear and <= RunClock.LatestYear, Month: >= 1 and <= 12, Day: >= 1 }
        && date.Day <= DateTime.DaysInMonth(date.Year, date.Month);

    private static string? FaultOf(Quantity quantity, Measure? measure)
    {
        if (!quantity.HasValue)
        {
            return null;
        }

        if (!(Math.Abs(quantity.Value) < Largest))
        {
            return "Expected a number of a possible size.";
        }

        if (measure is null)
        {
            return UnitNames.Parse(quantity.Unit) is null ? $"'{quantity.Unit}' is not a unit that we know." : null;
        }

        if (Unit.Of(measure.Unit).ValueOf(quantity) is not { } value)
        {
            return measure.Unit is "" or "%" ? "Expected a plain number or a percentage."
                : $"Expected a number with a unit such as {measure.Unit}.";
        }

        var most = measure.HasMax ? measure.Max : measure.Unit == "%" ? 100 : Largest;
        return value < measure.Min ? Invariant($"Expected at least {measure.Min} {measure.Unit}").TrimEnd() + "."
            : value <= most ? null
            : measure.Unit == "%" && quantity.Unit.Length == 0
                ? Invariant($"Without a unit this is a fraction, so at most {most / 100}. Did you mean {quantity.Value} %?")
            : Invariant($"Expected at most {most} {measure.Unit}").TrimEnd() + ".";
    }
}
