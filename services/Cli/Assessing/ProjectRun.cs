using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;

namespace Cdm.Cli.Assessing;

/// <summary>A project file, with what the command line changes in it.</summary>
/// <param name="Readings">Files in place of those that the project names, if any.</param>
/// <param name="Settings">Each is NAME=VALUE.</param>
internal sealed record ProjectRun(string Path, IReadOnlyList<string> Readings, IReadOnlyList<string> Settings, CalculationOptions Options)
{
    /// <summary>Assesses it here, by direct calls to the services' cores.</summary>
    public Assessment AssessDirectly()
    {
        var dossier = DossierReader.Read(Path, Calculator.MethodologyOf, Readings.Count > 0 ? Readings : null, Settings);
        var calculation = Calculator.Calculate(dossier, Options);
        return Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));
    }
}
