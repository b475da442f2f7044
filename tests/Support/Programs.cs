namespace Cdm.Support;

/// <summary>Finds the outside programs that some tests need. Those tests skip where one is not installed.</summary>
public static class Programs
{
    /// <summary>The full path of the first of these names that is on the PATH.</summary>
    public static string? Find(params string[] names) =>
        (from name in names
         from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
         select Path.Combine(folder, name)).FirstOrDefault(File.Exists);
}
