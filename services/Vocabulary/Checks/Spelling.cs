using Fastenshtein;

namespace Cdm.Vocabulary;

public static class Spelling
{
    private const int LongestCompared = 80;

    /// <summary>The known name that a written one is probably a slip for.</summary>
    public static string? Nearest(string written, IEnumerable<string> known)
    {
        if (written.Length > LongestCompared)
        {
            return null;
        }

        var distance = new Levenshtein(written.ToUpperInvariant());
        var allowed = written.Length switch { <= 3 => 1, <= 9 => 2, _ => 3 };
        return known.Select(name => (Name: name, Distance: distance.DistanceFrom(name.ToUpperInvariant())))
            .Where(near => near.Distance <= allowed).OrderBy(near => near.Distance).Select(near => near.Name).FirstOrDefault();
    }

    /// <summary>A sentence that offers the nearest name, or else all of them.</summary>
    public static string Suggest(string written, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        return Nearest(written, names) is { } nearest ? $"Did you mean {nearest}?"
            : names.Count == 0 ? "None is expected here."
            : $"Expected one of: {string.Join(", ", names)}.";
    }
}
