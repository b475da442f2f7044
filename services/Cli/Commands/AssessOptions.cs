using System.CommandLine;

namespace Cdm.Cli.Commands;

/// <summary>What only <c>cdm assess</c> takes.</summary>
internal static class AssessOptions
{
    public static readonly Argument<string[]> Projects = new("PROJECT")
    {
        Description = "A project file (YAML or JSON), or a folder to search for project.yaml.",
        Arity = ArgumentArity.OneOrMore,
    };

    public static readonly Option<string[]> Evidence = new("--evidence")
    {
        Description = "A document for the verifier, which the server keeps with the submission. May be repeated.",
        HelpName = "FILE",
    };

    public static readonly Option<string> CsvFile = new("--csv")
    {
        Description = "Write a line for each project to a CSV file.",
        HelpName = "FILE",
    };

    public static readonly Option<int> Draws = new("--draws")
    {
        Description = "Run a Monte Carlo over the stated uncertainties.",
        HelpName = "N",
    };

    public static readonly Option<int> Seed = new("--seed") { Description = "The seed of the Monte Carlo.", HelpName = "N" };
}
