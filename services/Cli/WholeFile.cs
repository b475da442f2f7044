namespace Cdm.Cli;

/// <summary>Writes a file whole or not at all: a full disk or Ctrl-C leaves the old one as it was.</summary>
internal static class WholeFile
{
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        var draft = $"{path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>The same, and prints its path for a script to read.</summary>
    public static void WriteAndName(string path, ReadOnlySpan<byte> content)
    {
        Write(path, content);
        Console.WriteLine(Terminal.Screen.Harmless(path));
    }

    /// <summary>Refuses a path that could not be written, before the work that would fill it.</summary>
    public static void CheckFolder(string option, string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new BadInputException(option, $"Expected a file in a folder that exists, not '{path}'.");
        }
    }
}
