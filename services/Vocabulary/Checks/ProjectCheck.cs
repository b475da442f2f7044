using System.Collections;
using System.Collections.Concurrent;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using static System.FormattableString;
using Date = Google.Type.Date;

namespace Cdm.Vocabulary;

/// <summary>Checks each quantity, date and option of a message against what its field declares.</summary>
public static class ProjectCheck
{
    private const double Largest = 1e15;
    private const int LongestPermitNumber = 100;

    // Protobuf copies a field's options each time that they are asked for.
    private static readonly ConcurrentDictionary<FieldDescriptor, Measure?> Measures = new();
    private static readonly ConcurrentDictionary<MessageDescriptor, CheckedField[]> CheckedFields = new();

    /// <summary>Each problem names its field by path.</summary>
    public static List<InputProblem> Of(IMessage message)
    {
        List<InputProblem> problems = [];
        Visit(message, problems);
        return problems;
    }

    public static Measure? MeasureOf(FieldDescriptor field) =>
        Measures.GetOrAdd(field, static own => own.GetOptions()?.GetExtension(QuantityExtensions.Measure));

    // Most messages have no problem, so a path is written only on the way back up from one.
    private static void Visit(IMessage message, List<InputProblem> problems)
    {
        foreach (var field in CheckedFields.GetOrAdd(message.Descriptor, CheckedField.AllOf))
        {
            if (field.Accessor.GetValue(message) is not { } value)
            {
                continue;
            }

            if (field.IsMap)
            {
                CheckEntries(field, (IDictionary)value, problems);
            }
            else if (field.IsRepeated)
            {
                CheckItems(field, (IList)value, problems);
            }
            else if (Check(field, value, problems) is var found and > 0)
            {
                PlaceUnder(field.Name, problems, found);
            }
        }
    }

    private static void CheckEntries(CheckedField field, IDictionary map, List<InputProblem> problems)
    {
        if (map.Count == 0)
        {
            return;
        }

        foreach (DictionaryEntry entry in map)
        {
            if (Check(field, entry.Value, problems) is var found and > 0)
            {
                PlaceUnder($"{field.Name}.{entry.Key}", problems, found);
            }
        }
    }

    private static void CheckItems(CheckedField field, IList list, List<InputProblem> problems)
    {
        for (var i = 0; i < list.Count; i++)
        {
            if (Check(field, list[i], problems) is var found and > 0)
            {
                PlaceUnder($"{field.Name}[{i}]", problems, found);
            }
        }
    }

    /// <summary>Puts a field's name before the paths of the last few problems.</summary>
    private static void PlaceUnder(string name, List<InputProblem> problems, int last)
    {
        foreach (var problem in problems[^last..])
        {
            problem.Field = problem.Field.Length == 0 ? name : $"{name}.{problem.Field}";
        }
    }

    /// <returns>How many problems it added.</returns>
    private static int Check(CheckedField field, object? value, List<InputProblem> problems)
    {
        var before = problems.Count;
        var fault = value switch
        {
            Enum => field.Options.Contains((int)value) ? null : "This is not one of the field's options.",
            Quantity quantity => FaultOf(quantity, field.Measure),
            Date date when !IsDay(date) =>
                $"Expected a day between {RunClock.EarliestYear} and {RunClock.LatestYear}, such as 2021-04-15.",
            Period { Start: null } or Period { End: null } => "Expected both a start and an end.",
            Period period when IsDay(period.Start) && IsDay(period.End) && Interval.Of(period).IsEmpty =>
                "The end is before the start.",
            SiteIdentity site => FaultOf(site),
            _ => null,
        };

        if (fault is not null)
        {
            var written = value is Quantity { HasValue: true } stated ? Fact.Write(stated) : "";
            problems.Add(new InputProblem { Value = written, Message = fault });
        }
        else if (value is not (Enum or Quantity or Date) && value is IMessage inner)
        {
            Visit(inner, problems);
        }

        return problems.Count - before;
    }

    private static bool IsDay(Date date) =>
        date is { Year: >= RunClock.EarliestYear and <= RunClock.LatestYear, Month: >= 1 and <= 12, Day: >= 1 }
        && date.Day <= DateTime.DaysInMonth(date.Year, date.Month);

    private static string? FaultOf(SiteIdentity site) => site switch
    {
        _ when site.HasLatitude != site.HasLongitude => "Expected both a latitude and a longitude.",
        { Latitude: not (>= -90 and <= 90) } => "Expected a latitude from -90 to 90 degrees. Are the two coordinates swapped?",
        { Longitude: not (>= -180 and <= 180) } => "Expected a longitude from -180 to 180 degrees.",
        { HasLatitude: true, Latitude: 0, Longitude: 0 } =>
            "That point is at sea. If the coordinates are not known, leave them out.",
        { PermitNumber.Length: > LongestPermitNumber } => "This is too long for a permit's number.",
        _ => null,
    };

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

    /// <summary>A field that can hold something wrong, with what protobuf's reflection is slow to tell about it.</summary>
    private sealed class CheckedField(FieldDescriptor descriptor)
    {
        public string Name { get; } = descriptor.Name;

        public IFieldAccessor Accessor { get; } = descriptor.Accessor;

        public bool IsMap { get; } = descriptor.IsMap;

        public bool IsRepeated { get; } = descriptor.IsRepeated;

        public Measure? Measure { get; } = MeasureOf(descriptor);

        /// <summary>The numbers of its options, if it is a choice.</summary>
        public int[] Options { get; } = ValueOf(descriptor) is { FieldType: FieldType.Enum } choice
            ? [.. choice.EnumType.Values.Select(option => option.Number)]
            : [];

        public static CheckedField[] AllOf(MessageDescriptor message) =>
            [.. message.Fields.InDeclarationOrder().Where(CanBeWrong).Select(one => new CheckedField(one))];

        private static FieldDescriptor ValueOf(FieldDescriptor field) => field.IsMap ? field.MessageType.Fields[2] : field;

        private static bool CanBeWrong(FieldDescriptor field) => ValueOf(field) switch
        {
            { FieldType: FieldType.Enum } => true,
            { FieldType: FieldType.Message } value => value.MessageType.File.Name != "google/protobuf/wrappers.proto",
            _ => false,
        };
    }
}
