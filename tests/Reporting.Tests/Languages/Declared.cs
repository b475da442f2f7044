using System.Reflection;
using Cdm.Calculation;
using Google.Protobuf.Reflection;

namespace Cdm.Reporting.Tests.Languages;

/// <summary>The words of balances and ranges. Each is looked up whole, even if it reads like a clause.</summary>
internal static class Declared
{
    public static IEnumerable<string> BalanceTitles => InStaticFields("BalanceRule", "Title", "Amount", "Limit");

    public static IEnumerable<string> RangeSources =>
        InStaticFields("Ranges", "Source").Concat(InEditions()).Concat(InOptions(Project.Descriptor, []));

    // Calculation's types are internal, so they go by their names.
    private static IEnumerable<string> InStaticFields(string typeName, params string[] properties) =>
        from type in typeof(Calculator).Assembly.GetTypes()
        where !type.ContainsGenericParameters
        from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where field.FieldType.Name == typeName
        let declared = field.GetValue(null)
        where declared is not null
        from property in properties
        select (string)field.FieldType.GetProperty(property)!.GetValue(declared)!;

    private static IEnumerable<string> InEditions() =>
        from edition in Calculator.EveryEdition
        from ranges in edition.Parameters.Select(parameter => parameter.Plausibility)
            .Concat(edition.Defaults.Select(value => value.Plausibility))
        where ranges is not null
        select ranges.Source;

    private static List<string> InOptions(MessageDescriptor message, HashSet<MessageDescriptor> seen)
    {
        List<string> sources = [];
        foreach (var field in message.Fields.InDeclarationOrder())
        {
            if (field.GetOptions()?.GetExtension(QuantityExtensions.Measure)?.Plausibility is { } ranges)
            {
                sources.Add(ranges.Source);
            }

            if (field.FieldType == FieldType.Message && seen.Add(field.MessageType))
            {
                sources.AddRange(InOptions(field.MessageType, seen));
            }
        }

        return sources;
    }
}
