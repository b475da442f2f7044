using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using Cdm.Support.Records;

namespace Cdm.Deployment.Tests.Stored;

/// <summary>A folder that Releases/make wrote.</summary>
internal sealed class Release(string version)
{
    private static readonly string Root = Repository.PathOf("tests", "Deployment.Tests", "Releases");

    public static IEnumerable<string> Versions => new DirectoryInfo(Root).GetDirectories().Select(folder => folder.Name);

    public string PathOf(params string[] parts) => Path.Combine([Root, version, .. parts]);

    /// <summary>What its API said: each has a <c>path</c>, and an <c>answer</c> or a file's <c>sha256</c>.</summary>
    public List<JsonNode> Answers(string engine)
    {
        using var file = File.OpenRead(PathOf(engine, "answers.jsonl.gz"));
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        return [.. reader.ReadToEnd().Lines().Select(line => JsonNode.Parse(line)!)];
    }

    /// <summary>What its <c>cdm assess</c> gave, by the project's id.</summary>
    public Dictionary<string, JsonNode> Results() => File.ReadLines(PathOf("projects", "results.jsonl"))
        .Select(line => JsonNode.Parse(line)!).ToDictionary(result => (string)result["project"]!["id"]!);

    /// <summary>The figures of one of its projects, as it gave them.</summary>
    public Dictionary<Figure, string> FiguresOf(string project) =>
        Recalculation.FiguresOf(Figure.Examples + project, Results()[project]);

    /// <summary>The listed corrections of the results of its projects.</summary>
    public IEnumerable<Correction> Corrections() => Correction.Of(version).Where(correction => correction.Figure.IsOfAnExample);

    /// <summary>Where today's answer lacks something of a recorded one. It may have more fields, but no longer lists.</summary>
    public static IEnumerable<string> Losses(JsonNode recorded, JsonNode? today) => (recorded, today) switch
    {
        (JsonObject then, JsonObject now) => then.SelectMany(field => Losses(field.Value!, now[field.Key])),
        (JsonArray then, JsonArray now) when then.Count == now.Count =>
            then.Zip(now).SelectMany(pair => Losses(pair.First!, pair.Second)),
        _ when JsonNode.DeepEquals(recorded, today) || AreClose(recorded, today) => [],
        _ => [$"{recorded.GetPath()} was {recorded.ToJsonString()}, and is {today?.ToJsonString() ?? "absent"}"],
    };

    // Another processor's exponentials may differ in their last digits.
    private static bool AreClose(JsonNode recorded, JsonNode? today) =>
        (recorded.GetValueKind(), today?.GetValueKind()) is (JsonValueKind.Number, JsonValueKind.Number)
        && Math.Abs((double)recorded - (double)today!) <= 1e-11 * Math.Abs((double)recorded);
}
