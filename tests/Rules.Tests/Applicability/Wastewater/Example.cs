using Cdm.Calculation;
using Cdm.Intake;

namespace Cdm.Rules.Tests.Applicability.Wastewater;

/// <summary>Judges an example with some facts changed, by settings of <c>--set</c> joined by " &amp; ".</summary>
internal static class Example
{
    public static Dossier Read(string name, string settings = "") => DossierReader.Read(
        Repository.Example(name), Calculator.MethodologyOf,
        settings: settings.Split(" & ", StringSplitOptions.RemoveEmptyEntries));

    public static Outcome OutcomeOf(string code, string name, string settings) => OutcomeOf(code, Read(name, settings));

    public static Outcome OutcomeOf(string code, Dossier dossier) =>
        Judge.Finding(code, dossier.Project, Calculator.Calculate(dossier, new CalculationOptions { SkipTrace = true })).Outcome;
}
