using Cdm.Calculation;
using Cdm.Intake;

namespace Cdm.Rules.Tests.Applicability;

/// <summary>Judges an example with some of its facts changed, as <c>--set</c> changes them.</summary>
internal static class ChangedExample
{
    public static Finding Finding(string example, string code, string[] settings, params Indicator[] indicators) =>
        Judge.Finding(code, MessageReader.Read<Project>(Repository.Example(example), settings), indicators);

    public static Evaluation Evaluate(string example)
    {
        var dossier = DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf);
        return RuleBook.Evaluate(dossier.Project, Calculator.Calculate(dossier));
    }
}
