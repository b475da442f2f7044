using Google.Protobuf.Reflection;
using Edition = Cdm.Calculation.Editions.Edition;

namespace Cdm.Calculation.Tests;

/// <summary>No number is believed without bounds: each fact, reading and default has its two ranges, and their source.</summary>
public class RangeCoverageTests
{
    // Each of these is held to the ranges of the default or the parameter that it names, or reaches no result.
    private static readonly string[] RangedByWhatTheyName =
    [
        "cdm.v1.Override.value", "cdm.v1.Uncertainty.spread", "cdm.v1.MonitoringPlan.capacities",

        // A survey's capacities are in any unit. Rules holds the project's to the readings.
        "cdm.v1.CommonPractice.capacity", "cdm.v1.SimilarPlant.capacity",
    ];

    public static TheoryData<string> Editions => [.. AllEditions.Select(edition => edition.Text.Name)];

    public static TheoryData<string> Protos => [.. QuantityFields().Select(one => one.File.Name).Distinct()];

    private static IEnumerable<Edition> AllEditions =>
        Enum.GetValues<Project.MethodologyOneofCase>().SelectMany(EditionCatalogue.Known.Of);

    [Theory]
    [MemberData(nameof(Editions))]
    public void Each_reading_has_its_ranges(string edition) => AssertNone(
        from parameter in Named(edition).Parameters.Values
        where !IsSound(parameter.Ranges)
        select parameter.Name);

    [Theory]
    [MemberData(nameof(Editions))]
    public void Each_default_is_fixed_or_open_and_lies_in_its_usual_range(string edition) => AssertNone(
        from value in Named(edition).Defaults
        where value.Latitude == Latitude.Unmarked || !IsSound(value.Ranges) || !value.Ranges!.Usual.Contains(value.Value)
        select $"{value.Symbol} ({value.Clause})");

    [Theory]
    [MemberData(nameof(Protos))]
    public void Each_fact_has_its_ranges(string proto) => AssertNone(
        from field in QuantityFields()
        where field.File.Name == proto && !RangedByWhatTheyName.Contains(field.FullName)
        where ProjectCheck.MeasureOf(field)?.Plausibility is not { Possible: not null, Usual: not null } declared
            || !IsSound(Ranges.Of(declared))
        select field.FullName);

    private static void AssertNone(IEnumerable<string> lacking) =>
        Assert.True(!lacking.Any(), $"These lack sound ranges: {string.Join("; ", lacking.Distinct())}");

    private static Edition Named(string name) => AllEditions.Single(edition => edition.Text.Name == name);

    private static bool IsSound(Ranges? ranges) =>
        ranges is { Source.Length: > 0 } && ranges.Usual.Least <= ranges.Usual.Most
        && ranges.Possible.Contains(ranges.Usual.Least) && ranges.Possible.Contains(ranges.Usual.Most);

    private static List<FieldDescriptor> QuantityFields()
    {
        List<FieldDescriptor> quantities = [];
        HashSet<MessageDescriptor> seen = [ReadingOptions.Descriptor];
        Visit(Project.Descriptor);
        return quantities;

        void Visit(MessageDescriptor message)
        {
            foreach (var field in seen.Add(message) ? message.Fields.InDeclarationOrder() : [])
            {
                var value = field.IsMap ? field.MessageType.Fields[2] : field;
                if (value.FieldType == FieldType.Message && value.MessageType == Quantity.Descriptor)
                {
                    quantities.Add(field);
                }
                else if (value.FieldType == FieldType.Message)
                {
                    Visit(value.MessageType);
                }
            }
        }
    }
}
