using Cdm.Calculation.Accounts;
using Cdm.Calculation.Formulas;
using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>
/// A made-up methodology that reads what the tools read, and whose reduction is one tool's figure. Methane counts 25.
/// </summary>
internal sealed class ToolBench(Func<Year, Term> figure, string unit = "tCO2e", bool isSmallScale = true) : Edition
{
    private readonly Bench _bench = new(y => Bench.AsTonnes(figure(y), unit));

    public Project Project { get; } = Monitored("2021-01-01", "2021-12-31");

    public override Project.MethodologyOneofCase Methodology => default;

    public override string Version => "1.0";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "Made up.";

    public override Document Text => _bench.Text;

    public override string Title => _bench.Title;

    public override bool IsSmallScale => isSmallScale;

    public override (double Methane, double NitrousOxide) PrintedGwp => _bench.PrintedGwp;

    protected override IEnumerable<Check> Checks =>
    [
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool09Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
        [typeof(Tool03), typeof(Tool05), typeof(Tool06), typeof(Tool07), typeof(Tool08),
            typeof(Tool09), typeof(Tool13), typeof(Tool14)];

    /// <summary>A message as if the project stated it under <c>tool</c>.</summary>
    public static Fact<T> Given<T>(T? value) => new(value, "tool", new Project());

    public static Series Yearly(string header, double value) => Column(header, "2021", value);

    public CalculationResult Run(params Series[] readings) =>
        Calculator.Calculate(new Dossier { Project = Project, Readings = { readings } }, [this], null);

    public override Emissions Calculate(Year y) => _bench.Calculate(y);
}

/// <summary>What a check's findings come to, the lightest first.</summary>
public enum Weight
{
    None,
    Warning,
    Reservation,
    Withheld,
}

internal static class ToolResults
{
    /// <summary>The heaviest of the findings with a code, and whose subject ends as given.</summary>
    public static Weight WeightOf(this CalculationResult result, string code, string subject = "") => result.Findings
        .Where(finding => finding.Code == code && finding.Subject.EndsWith(subject, StringComparison.Ordinal))
        .Select(finding => finding switch
        {
            { Outcome: Outcome.EvidenceMissing } => Weight.Withheld,
            { Reservation: true } => Weight.Reservation,
            _ => Weight.Warning,
        })
        .DefaultIfEmpty()
        .Max();

    /// <summary>Names a document for every fact of the project's methodology.</summary>
    public static CalculationResult RunWithEvidence(this Sketch sketch)
    {
        var dossier = sketch.ToDossier();
        var methodology = MethodologyId.Of(dossier.Project.MethodologyCase).Replace('-', '_');
        dossier.Project.Evidence[methodology] = new Evidence { Reference = "Made-up report 12, annex 3" };
        return Calculator.Calculate(dossier);
    }

    public static IEnumerable<string> Missing(this CalculationResult result) =>
        result.Findings.Where(finding => finding.Outcome == Outcome.EvidenceMissing).Select(finding => finding.Subject).Order();
}
