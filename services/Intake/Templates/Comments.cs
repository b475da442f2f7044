using System.Text.RegularExpressions;
using Cdm.Intake.Documents;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Templates;

/// <summary>The comments of the protos, which are the only description that a field has.</summary>
internal static partial class Comments
{
    private static readonly Dictionary<string, string[]> ByName = Load();

    /// <summary>The lines of the comment above a message, a field, an enum or one of its values.</summary>
    public static string[] Of(IDescriptor descriptor) => ByName.GetValueOrDefault(descriptor.FullName) ?? [];

    /// <summary>An enum's options, each with its comment.</summary>
    public static IEnumerable<(string Name, string Meaning)> OptionsOf(EnumDescriptor options) =>
        Fields.Choices(options).Select(option => (Fields.ShortName(option), string.Join(' ', Of(option))));

    private static Dictionary<string, string[]> Load()
    {
        Dictionary<string, string[]> comments = [];
        var assembly = typeof(Comments).Assembly;
        foreach (var name in assembly.GetManifestResourceNames())
        {
            using var proto = new StreamReader(assembly.GetManifestResourceStream(name) ?? Stream.Null);
            Read(proto, comments);
        }

        return comments;
    }

    private static void Read(StreamReader proto, Dictionary<string, string[]> comments)
    {
        Stack<string> scopes = new([Project.Descriptor.File.Package]);
        List<string> comment = [];
        while (proto.ReadLine()?.Trim() is { } line)
        {
            if (line.StartsWith("//", StringComparison.Ordinal))
            {
                comment.Add(line[2..].Trim());
                continue;
            }

            var type = Type().Match(line);
            var member = Member().Match(line);
            var scope = scopes.Peek();
            if (type.Success || member.Success)
            {
                comments.TryAdd($"{scope}.{(type.Success ? type : member).Groups[1].Value}", [.. comment]);
            }

            // The braces of a oneof or of an option open no scope of names.
            foreach (var brace in line)
            {
                if (brace == '{')
                {
                    scopes.Push(type.Success ? $"{scope}.{type.Groups[1].Value}" : scope);
                }
                else if (brace == '}')
                {
                    scopes.Pop();
                }
            }

            comment.Clear();
        }
    }

    [GeneratedRegex(@"^(?:message|enum) (\w+)")]
    private static partial Regex Type();

    [GeneratedRegex(@"(\w+) = [0-9]+")]
    private static partial Regex Member();
}
