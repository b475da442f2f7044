using Cdm.Intake.Text;
using Google.Protobuf;

namespace Cdm.Intake.Documents;

/// <summary>A YAML or JSON file read as a message, with all that is wrong with it.</summary>
internal sealed class Document<T>
    where T : IMessage, new()
{
    /// <exception cref="BadInputException">The file cannot be parsed at all.</exception>
    public Document(UserFile file, IEnumerable<string>? settings)
    {
        Places = new Places(file.Path);
        using var text = Encodings.Open(file, Encodings.Of(file, TextEncoding.Unspecified, $"Save it as UTF-8."));
        var root = Yaml.Parse(text.ReadToEnd(), file.Path);
        if (root is not Mapping mapping)
        {
            throw file.Refusal(root is Blank ? "The file is empty." : "Expected fields, each as name: value.", root.Line);
        }

        new Binder(file.Path, Places, Problems).Fill(Message, mapping, "");
        foreach (var setting in settings ?? [])
        {
            new Settings(Message, Places, Problems).Apply(setting);
        }

        // A field that was refused is absent from the message, which must not count against the fields above it.
        var refused = Problems.Select(problem => problem.Field).ToList();
        Problems.AddRange(ProjectCheck.Of(Message).Select(Places.Locate)
            .Where(problem => !refused.Exists(path => path.StartsWith(problem.Field, StringComparison.Ordinal))));
        Problems = [.. Problems.OrderBy(problem => problem.Line)];
    }

    public T Message { get; } = new();

    public Places Places { get; }

    public List<InputProblem> Problems { get; } = [];
}
