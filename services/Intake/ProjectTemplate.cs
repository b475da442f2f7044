using System.Text;
using Cdm.Intake.Documents;
using Cdm.Intake.Templates;

namespace Cdm.Intake;

/// <summary>The files that a new project starts from.</summary>
public static class ProjectTemplate
{
    private const string Workbook = "readings.xlsx", Schema = "project.schema.json";

    private static readonly string[] Essentials = ["id", "title", "basis", "crediting_period", "period", "readings", "edition"];

    // These would list the facts of every other methodology.
    private static readonly string[] OfCombinations = ["combined_with", "kept_apart"];

    /// <summary>A commented project file, a readings workbook, and the schema for an editor, by their file names.</summary>
    /// <param name="methodology">The methodology, with its parameters.</param>
    /// <param name="name">What the project's identity is made from.</param>
    /// <param name="year">The year whose months the workbook lists.</param>
    public static IReadOnlyList<(string Name, byte[] Content)> Files(Methodology methodology, string name, int year) =>
    [
        ("project.yaml", Encoding.UTF8.GetBytes(ProjectFile(methodology, IdOf(name)))),
        (Workbook, BlankWorkbook.Of(methodology, year)),
        (Schema, Encoding.UTF8.GetBytes(ProjectSchema.Json)),
    ];

    private static string IdOf(string name)
    {
        var words = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '));
        return string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("new-project"));
    }

    private static string ProjectFile(Methodology methodology, string id)
    {
        var text = new StringBuilder($"""
            # yaml-language-server: $schema={Schema}
            #
            # {methodology.Edition}: {methodology.Title}
            #
            # Fill in what applies. A field that is left empty is unknown, and `cdm assess` names those that it needs.
            # Write each quantity with its unit (4.5 m, 90 %); any unit of the same kind will do.
            # For another item in a list, copy the lines from one dash to the next.

            """.ReplaceLineEndings("\n"));
        var outline = new Outline(text);
        var fields = Project.Descriptor.Fields.InDeclarationOrder();
        var facts = Fields.Find(Project.Descriptor, methodology.Id)
            ?? throw new ArgumentException("No such methodology.", nameof(methodology));
        foreach (var field in fields.Where(field => Essentials.Contains(field.Name)).Append(facts))
        {
            text.Append('\n');
            outline.Write(field, value: field.Name switch
            {
                "id" => $"\"{id}\"",
                "readings" => $"[{Workbook}]",
                "edition" when EditionLookup.SummaryOf(methodology) is { } edition => $"\"{edition.Version}\"",
                _ => "",
            });
        }

        var named = Essentials.Concat(OfCombinations);
        foreach (var field in fields.Where(field => !named.Contains(field.Name) && field.RealContainingOneof is null))
        {
            text.Append('\n');
            outline.Write(field);
        }

        return text.ToString();
    }
}
