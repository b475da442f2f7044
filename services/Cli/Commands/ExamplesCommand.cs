using System.CommandLine;

namespace Cdm.Cli.Commands;

internal static class ExamplesCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "Where to write them.", DefaultValueFactory = _ => "examples" };
        var command = new Command("examples", "Write out the example projects.") { folder };
        command.SetAction(args => Write(args.GetRequiredValue(folder)));
        return command;
    }

    private static void Write(string folder)
    {
        if (Examples.Files.Select(file => Path.Combine(folder, file)).FirstOrDefault(File.Exists) is { } existing)
        {
            throw new BadInputException(existing, "This file exists already. Name a new folder.");
        }

        foreach (var file in Examples.Files)
        {
            var target = new FileInfo(Path.Combine(folder, file));
            target.Directory?.Create();
            using var source = Examples.Open(file);
            using var copy = target.Create();
            source.CopyTo(copy);
        }

        var first = Path.Combine(folder, "pig-yunlin", "project.yaml");
        Console.WriteLine($"Wrote {Examples.Projects.Count()} projects. Try: cdm assess {first}");
    }
}
