using Cdm.Intake.Documents;
using Google.Protobuf;

namespace Cdm.Intake;

/// <summary>Reads a YAML or JSON file as any protobuf message, in the forms that a project file allows.</summary>
public static class MessageReader
{
    /// <param name="path">The file.</param>
    /// <param name="settings">Changes to make to it, each as <c>NAME=VALUE</c>.</param>
    /// <exception cref="BadInputException">The file cannot be used.</exception>
    public static T Read<T>(string path, IReadOnlyList<string>? settings = null)
        where T : IMessage, new()
    {
        using var file = UserFile.Open(path, Limits.ProjectFileBytes);
        return Read<T>(file, settings);
    }

    /// <summary>Reads an uploaded file.</summary>
    /// <exception cref="BadInputException">The file cannot be used.</exception>
    public static T Read<T>(Upload upload, IReadOnlyList<string>? settings = null)
        where T : IMessage, new()
    {
        using var file = UserFile.Of(upload, Limits.ProjectFileBytes);
        return Read<T>(file, settings);
    }

    /// <summary>Adds the file and the line to problems that were found later, and that name only a field's path.</summary>
    public static IReadOnlyList<InputProblem> Locate<T>(
        string path, IEnumerable<InputProblem> problems, IReadOnlyList<string>? settings = null)
        where T : IMessage, new()
    {
        using var file = UserFile.Open(path, Limits.ProjectFileBytes);
        return [.. problems.Select(new Document<T>(file, settings).Places.Locate)];
    }

    /// <summary>Adds the name and the line of an uploaded file to problems that name only a field's path.</summary>
    public static IReadOnlyList<InputProblem> Locate<T>(
        Upload upload, IEnumerable<InputProblem> problems, IReadOnlyList<string>? settings = null)
        where T : IMessage, new()
    {
        using var file = UserFile.Of(upload, Limits.ProjectFileBytes);
        return [.. problems.Select(new Document<T>(file, settings).Places.Locate)];
    }

    private static T Read<T>(UserFile file, IReadOnlyList<string>? settings)
        where T : IMessage, new()
    {
        var document = new Document<T>(file, settings);
        BadInputException.ThrowIfAny(document.Problems);
        return document.Message;
    }
}
