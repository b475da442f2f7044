using Cdm.Calculation;
using Cdm.Intake;

namespace Cdm.Rules.Tests;

/// <summary>A project file that is read, calculated and judged, with some facts changed as <c>--set</c> changes them.</summary>
internal sealed class Case
{
    private Case(string path, string[] settings)
    {
        var dossier = DossierReader.Read(path, Calculator.MethodologyOf, settings: settings);
        Calculation = Calculator.Calculate(dossier, new CalculationOptions { SkipTrace = true });
        Findings = RuleBook.Evaluate(dossier.Project, Calculation).Findings;
    }

    public CalculationResult Calculation { get; }

    /// <summary>The rules' findings, without the calculation's.</summary>
    public IList<Finding> Findings { get; }

    public Verdict VerdictOfRules => Conclusion.VerdictOf(Findings);

    /// <summary>Null if an input is missing.</summary>
    public double? Reduction =>
        Calculation.Years.All(year => year.HasReductionTco2E) ? Calculation.Years.Sum(year => year.ReductionTco2E) : null;

    /// <param name="name">A folder under <c>tests/Cases</c>.</param>
    public static Case Read(string name, params string[] settings) =>
        new(Repository.PathOf("tests", "Cases", name, "project.yaml"), settings);

    public static Case OfExample(string name, params string[] settings) => new(Repository.Example(name), settings);

    public Finding Finding(string code) => Assert.Single(Findings, finding => finding.Code == code);
}
