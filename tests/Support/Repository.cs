namespace Cdm.Support;

/// <summary>Finds the checkout's own files from a test's output folder.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>The project file of an example.</summary>
    public static string Example(string name) => PathOf("examples", name, "project.yaml");

    /// <summary>The names of the examples that can be assessed.</summary>
    public static IEnumerable<string> Examples =>
        new DirectoryInfo(PathOf("examples")).GetDirectories().Select(folder => folder.Name)
            .Where(name => File.Exists(Example(name))).Order(StringComparer.Ordinal);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new InvalidOperationException("The tests must run inside the checkout.")
        : File.Exists(Path.Combine(folder.FullName, "CdmServices.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
