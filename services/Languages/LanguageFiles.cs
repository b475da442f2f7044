namespace Cdm.Languages;

/// <summary>The tables in the languages' folders. Each is named by its path, as <c>zh-Hans/report</c> is.</summary>
internal static class LanguageFiles
{
    /// <summary>How the name of a table ends if it holds names of columns, and no translations.</summary>
    public const string Columns = ".columns";

    private const string Root = "Languages/";

    // A build on Windows writes the folders with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(LanguageFiles).Assembly.GetManifestResourceNames()
        .ToDictionary(resource => resource[Root.Length..].Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    /// <summary>What stands before and after the tab, on each line that has one.</summary>
    public static IEnumerable<(string Key, string Value)> Read(string name)
    {
        var stream = typeof(LanguageFiles).Assembly.GetManifestResourceStream(Resources[name]);
        using var reader = new StreamReader(stream ?? Stream.Null);
        while (reader.ReadLine() is { } line)
        {
            if (line.Split('\t') is [var key, var value])
            {
                yield return (key, value);
            }
        }
    }
}
