using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Cdm.Contracts;

/// <summary>
/// A field of a project that knows its own path, so that it can be cited when it is used and named when it is absent.
/// Reading below an absent message gives absent facts.
/// </summary>
internal sealed class Fact<T>(T? value, string path, Project project)
{
    public T? Value => value;

    /// <summary>The path in the project file, such as <c>ams_iii_h.plants[0].depth</c>.</summary>
    public string Path => path;

    /// <summary>Whether the project gives it. An unspecified option and an empty text are absent too.</summary>
    public bool IsStated =>
        value is not (null or "" or Quantity { HasValue: false }) && !EqualityComparer<T>.Default.Equals(value, default);

    /// <summary>The evidence entered under its path, or under the nearest path above it.</summary>
    public Evidence? Evidence
    {
        get
        {
            for (var key = path; project.Evidence.Count > 0 && key.Length > 0; key = Above(key))
            {
                if (project.Evidence.TryGetValue(key, out var evidence))
                {
                    return evidence;
                }
            }

            return null;

            static string Above(string key) => key[..Math.Max(0, key.LastIndexOfAny(['.', '[']))];
        }
    }

    /// <summary>A field below this one: <c>At(f => f.Depth)</c> or <c>At(f => f.Lagoon?.Depth)</c>.</summary>
    public Fact<TField> At<TField>(Func<T, TField?> field, [CallerArgumentExpression(nameof(field))] string code = "") =>
        new(value is null ? default : field(value), Below(code), project);

    /// <summary>The items of a repeated field below this one.</summary>
    public List<Fact<TItem>> Each<TItem>(
        Func<T, IEnumerable<TItem>?> field, [CallerArgumentExpression(nameof(field))] string code = "")
    {
        var items = value is null ? null : field(value);
        return items is null ? [] : [.. items.Select((item, i) => new Fact<TItem>(item, $"{Below(code)}[{i}]", project))];
    }

    /// <summary>One entry of a map below this one.</summary>
    public Fact<TItem> Entry<TItem>(
        Func<T, IReadOnlyDictionary<string, TItem>?> field,
        string key,
        [CallerArgumentExpression(nameof(field))] string code = "") =>
        new(value is not null && field(value) is { } map && map.TryGetValue(key, out var item) ? item : default,
            $"{Below(code)}.{key}", project);

    public CitedFact Cite() =>
        new() { Path = path, Value = ToString(), Evidence = Evidence?.Reference ?? "", Assumed = Evidence?.Assumed ?? false };

    /// <summary>The value as a project file would give it.</summary>
    public override string ToString() => !IsStated ? "" : value switch
    {
        Quantity quantity => Fact.Write(quantity),
        bool truth => truth ? "true" : "false",
        Enum option => JsonNamingPolicy.SnakeCaseLower.ConvertName(option.ToString()),
        Google.Type.Date date => string.Create(CultureInfo.InvariantCulture, $"{date.Year:0000}-{date.Month:00}-{date.Day:00}"),
        Google.Protobuf.IMessage => "given",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private string Below(string code) => path.Length == 0 ? Fact.PathIn(code) : $"{path}.{Fact.PathIn(code)}";
}

internal static class Fact
{
    private static readonly ConcurrentDictionary<string, string> Paths = new();

    /// <summary>The root of a project's facts.</summary>
    public static Fact<Project> Of(Project project) => new(project, "", project);

    public static string Write(Quantity quantity) =>
        string.Create(CultureInfo.InvariantCulture, $"{quantity.Value:#,0.############} {quantity.Unit}").TrimEnd();

    /// <summary>Turns the text of <c>f => f.Lagoon?.MeanDepth</c> into <c>lagoon.mean_depth</c>.</summary>
    internal static string PathIn(string code) => Paths.GetOrAdd(code, static text => string.Join(
        '.', text.Split('.').Skip(1).Select(name => JsonNamingPolicy.SnakeCaseLower.ConvertName(name.Trim().TrimEnd('?', '_')))));
}
