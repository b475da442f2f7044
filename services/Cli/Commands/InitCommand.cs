using System.CommandLine;
using Cdm.Calculation;
using Cdm.Intake;

namespace Cdm.Cli.Commands;

internal static class InitCommand
{
    private static readonly Argument<string> Id = new("METHODOLOGY") { Description = "See `cdm methodologies`." };
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder to write to." };
    private static readonly Option<string> Edition = new("--edition")
    {
        Description = "The version to use, in place of the one that applies to a project which names none.",
        HelpName = "VERSION",
    };

    public static Command Create()
    {
        var command = new Command("init", "Write a commented project file, and a readings workbook to fill in.")
        {
            Id, Folder, Edition,
        };
        command.SetAction(args =>
            Run(MethodologyOf(args.GetRequiredValue(Id), args.GetValue(Edition) ?? ""), args.GetRequiredValue(Folder)));
        return command;
    }

    private static void Run(Methodology methodology, string folder)
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new BadInputException("DIR", $"Expected a folder, not '{folder}'.");
        }

        var files = ProjectTemplate.Files(methodology, new DirectoryInfo(folder).Name, DateTime.UtcNow.Year - 1)
            .Select(file => (Path: Path.Combine(folder, file.Name), file.Content)).ToList();
        BadInputException.ThrowIfAny(files.Where(file => Path.Exists(file.Path))
            .Select(file => new InputProblem { File = file.Path, Message = "This is there already, so nothing was written." }));

        Directory.CreateDirectory(folder);
        foreach (var (path, content) in files)
        {
            WholeFile.Write(path, content);
            Console.WriteLine($"Wrote {path}");
        }

        Console.WriteLine($"Fill in the first two. `cdm assess {files[0].Path}` names whatever is still missing.");
    }

    // AMS-III.H and ams_iii_h are ams-iii-h too.
    private static Methodology MethodologyOf(string written, string edition)
    {
        var id = written.Replace('_', '-').Replace('.', '-').ToLowerInvariant();
        return EditionLookup.Find(Calculator.EveryEdition, id, edition)
            ?? throw new BadInputException("METHODOLOGY", $"There is no '{written}'. {Spelling.Suggest(id, MethodologyId.All)}");
    }
}
