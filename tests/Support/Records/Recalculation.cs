using System.Globalization;
using System.Text.Json.Nodes;

namespace Cdm.Support.Records;

/// <summary>Holds today's results to a release's. They may differ only as a listed correction says.</summary>
public static class Recalculation
{
    /// <summary>The value of a figure that an assessment does not give.</summary>
    public const string Absent = "absent";

    // Another processor's exponentials may differ in their last digits.
    private const double Tolerance = 1e-11;

    /// <summary>Every value in an assessment's JSON, and the length of each list, as <c>years.length</c>.</summary>
    public static Dictionary<Figure, string> FiguresOf(string caseName, JsonNode assessment) =>
        Values(assessment).ToDictionary(value => new Figure(caseName, value.Path["$.".Length..]), value => value.Text);

    /// <summary>A sentence for each difference that is not listed, and for each correction that does not apply.</summary>
    public static IEnumerable<string> Faults(
        IReadOnlyDictionary<Figure, string> recorded,
        IReadOnlyDictionary<Figure, string> today,
        IEnumerable<Correction> corrections)
    {
        var listed = corrections.ToDictionary(correction => correction.Figure);
        foreach (var figure in listed.Keys.Where(figure => !recorded.ContainsKey(figure)))
        {
            yield return $"{figure} has a correction, but no such figure is on record.";
        }

        foreach (var (figure, then) in recorded)
        {
            var now = today.GetValueOrDefault(figure, Absent);
            if (FaultOf(then, now, listed.GetValueOrDefault(figure)) is { } fault)
            {
                yield return $"{figure} was {then}, and is {now}. {fault}";
            }
        }
    }

    /// <summary>Whether two values are the same word, or the same number.</summary>
    public static bool Agree(string expected, string actual)
    {
        if (double.TryParse(expected, CultureInfo.InvariantCulture, out var first)
            && double.TryParse(actual, CultureInfo.InvariantCulture, out var second))
        {
            return Math.Abs(first - second) <= Tolerance * Math.Abs(first);
        }

        return expected == actual;
    }

    private static string? FaultOf(string then, string now, Correction? correction)
    {
        if (correction is null)
        {
            return Agree(then, now) ? null : "If the release was wrong, say why in tests/Cases/corrections.tsv.";
        }

        if (Agree(then, now))
        {
            return "Its correction does not apply.";
        }

        var isAsListed = Agree(then, correction.Was) && Agree(now, correction.Is);
        return isAsListed ? null : $"Its correction is from {correction.Was} to {correction.Is}.";
    }

    private static IEnumerable<(string Path, string Text)> Values(JsonNode? node) => node switch
    {
        null => [],
        JsonObject fields => fields.SelectMany(field => Values(field.Value)),
        JsonArray list => list.SelectMany(Values).Append(($"{list.GetPath()}.length", $"{list.Count}")),
        _ => [(node.GetPath(), node.ToString())],
    };
}
