using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;
using Cdm.Support.Records;

namespace Cdm.Cli.Tests.Cases;

/// <summary>The projects in tests/Cases, and release 1.0.0's examples, as today's code assesses them.</summary>
public sealed class RecordedCases
{
    public const string Release = "1.0.0";

    private static readonly CalculationOptions WithoutTrace = new() { SkipTrace = true };

    public RecordedCases()
    {
        Assess(PathOf(), prefix: "");
        Assess(Repository.PathOf("tests", "Deployment.Tests", "Releases", Release, "projects"), Figure.Examples);
    }

    /// <summary>By the case's name, such as <c>rules/revenue-zero/control</c>.</summary>
    public SortedDictionary<string, Assessment> Assessments { get; } = new(StringComparer.Ordinal);

    public static string PathOf(params string[] parts) => Repository.PathOf(["tests", "Cases", .. parts]);

    private void Assess(string root, string prefix)
    {
        foreach (var file in new DirectoryInfo(root).EnumerateFiles("project.yaml", SearchOption.AllDirectories))
        {
            var folder = file.DirectoryName!;
            var name = prefix + Path.GetRelativePath(root, folder).Replace('\\', '/');
            try
            {
                Assessments.Add(name, AssessmentOf(folder));
            }
            catch (BadInputException refusal)
            {
                Assessments.Add(name, new Assessment { Failure = new Failure { Problems = { refusal.Problems } } });
            }
        }
    }

    private static Assessment AssessmentOf(string folder)
    {
        var dossier = DossierReader.Read(Path.Combine(folder, "project.yaml"), Calculator.MethodologyOf);
        var earlier = Path.Combine(folder, "period-1");
        if (Directory.Exists(earlier))
        {
            dossier.Carryover = AssessmentOf(earlier).Carryover;
        }

        var calculation = Calculator.Calculate(dossier, WithoutTrace);
        return Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));
    }
}
