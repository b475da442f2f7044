using System.Collections.Concurrent;
using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;

namespace Cdm.Cli.Assessing;

/// <summary>A project file, with what the command line changes in it.</summary>
/// <param name="Readings">Files in place of those that the project names, if any.</param>
/// <param name="Settings">Each is NAME=VALUE.</param>
internal sealed record ProjectRun(
    string Path, IReadOnlyList<string> Readings, IReadOnlyList<string> Settings, CalculationOptions Options)
{
    private static readonly ConcurrentDictionary<Project.MethodologyOneofCase, Task> Warming = new();

    /// <summary>Assesses it here, by direct calls to the services' cores.</summary>
    public Assessment AssessDirectly()
    {
        var dossier = DossierReader.Read(Path, MethodologyOf, Readings, Settings);
        try
        {
            var calculation = Calculator.Calculate(dossier, Options);
            return Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException(MessageReader.Locate<Project>(Path, refusal.Problems, Settings));
        }
    }

    // The rules compile on another core while the readings are read and the equations worked.
    private static Methodology? MethodologyOf(Project project)
    {
        if (project.MethodologyCase != default)
        {
            Warming.GetOrAdd(project.MethodologyCase, static methodology => Task.Run(() => RuleBook.Prepare(methodology)));
        }

        return Calculator.MethodologyOf(project);
    }
}
