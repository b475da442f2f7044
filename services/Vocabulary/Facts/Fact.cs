using System.Globalization;
using System.Text.Json;

namespace Cdm.Vocabulary;

/// <summary>
/// A field of a project that knows its own path, so that it can be cited when it is used and named when it is absent.
/// </summary>
public abstract class Fact
{
    private readonly Fact? _parent;
    private readonly Project _project;

    // Null for an item of a list, which has an index in its place.
    private readonly string? _name;

    private protected Fact(string path, Project project)
    {
        _name = path;
        _project = project;
    }

    private protected Fact(Fact parent, string? name, int index)
    {
        _parent = parent;
        _project = parent._project;
        _name = name;
        Index = index;
    }

    /// <summary>The path in the project file, such as <c>ams_iii_h.plants[0].depth</c>.</summary>
    public string Path => field ??= (_parent?.Path, _name) switch
    {
        (var list, null) => string.Create(CultureInfo.InvariantCulture, $"{list}[{Index}]"),
        (null or "", var name) => name,
        var (above, name) => $"{above}.{name}",
    };

    /// <summary>Its place in its list, counted from 0.</summary>
    public int Index { get; }

    /// <summary>Whether the project gives it. An unspecified option, an empty text and an empty list are absent too.</summary>
    public abstract bool IsStated { get; }

    /// <summary>The evidence entered under its path, or under the nearest path above it.</summary>
    public Evidence? Evidence => _project.Evidence.Count == 0 ? null : EvidenceFor(Path, _project);

    /// <summary>The root of a project's facts.</summary>
    public static Fact<Project> Of(Project project) => new(project, "", project);

    public static string Write(Quantity quantity) =>
        string.Create(CultureInfo.InvariantCulture, $"{quantity.Value:#,0.############} {quantity.Unit}").TrimEnd();

    /// <summary>The evidence entered under a path, or under the nearest path above it.</summary>
    public static Evidence? EvidenceFor(string path, Project project)
    {
        for (var key = path; key.Length > 0; key = key[..Math.Max(0, key.LastIndexOfAny(['.', '[']))])
        {
            if (project.Evidence.TryGetValue(key, out var evidence))
            {
                return evidence;
            }
        }

        return null;
    }

    public CitedFact Cite()
    {
        var evidence = Evidence;
        return new()
        {
            Path = Path,
            Value = ToString(),
            Evidence = evidence?.Reference ?? "",
            Assumed = evidence?.Assumed ?? false,
        };
    }
}

/// <summary>
/// A fact with its value. The fact of a message has a generated property for each field, as in <c>facts.Lagoon.Depth</c>.
/// Reading below an absent message gives absent facts.
/// </summary>
public class Fact<T> : Fact
{
    public Fact(T? value, string path, Project project)
        : base(path, project) => Value = value;

    internal Fact(T? value, Fact parent, string? name, int index = 0)
        : base(parent, name, index) => Value = value;

    public T? Value { get; }

    public override bool IsStated =>
        Value is not (null or "" or Quantity { HasValue: false }) && !EqualityComparer<T>.Default.Equals(Value, default);

    /// <summary>The value as a project file would give it.</summary>
    public override string ToString() => !IsStated ? "" : Value switch
    {
        Quantity quantity => Write(quantity),
        bool truth => truth ? "true" : "false",
        Enum option => JsonNamingPolicy.SnakeCaseLower.ConvertName(option.ToString()),
        Google.Type.Date date => string.Create(CultureInfo.InvariantCulture, $"{date.Year:0000}-{date.Month:00}-{date.Day:00}"),
        Google.Protobuf.IMessage => "given",
        _ => Convert.ToString(Value, CultureInfo.InvariantCulture) ?? "",
    };
}
