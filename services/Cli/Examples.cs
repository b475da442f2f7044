namespace Cdm.Cli;

/// <summary>The examples folder, which travels inside the program.</summary>
internal static class Examples
{
    private const string Prefix = "examples/";

    /// <summary>Each file's path below the folder, such as <c>pig-yunlin/project.yaml</c>.</summary>
    public static IEnumerable<string> Files => Resources.Keys.Order(StringComparer.Ordinal);

    /// <summary>The examples that can be assessed.</summary>
    public static IEnumerable<string> Projects =>
        Files.Select(file => file.Split('/')).Where(parts => parts is [_, "project.yaml"]).Select(parts => parts[0]);

    // A build on Windows names the resources with backslashes.
    private static Dictionary<string, string> Resources { get; } = typeof(Examples).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static Stream Open(string file) =>
        typeof(Examples).Assembly.GetManifestResourceStream(Resources[file]) ?? throw new FileNotFoundException(null, file);
}
