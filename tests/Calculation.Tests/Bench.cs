using Cdm.Calculation.Accounts;
using Cdm.Calculation.Formulas;
using Cdm.Calculation.Monitoring;

namespace Cdm.Calculation.Tests;

/// <summary>A made-up methodology whose reduction is any formula, for testing the engine apart from the real ones.</summary>
internal class Bench(Func<Year, Term> reduction, bool isSmallScale = true) : Edition
{
    public static readonly Document Paper = new("Bench");

    public static readonly Parameter Flow = Parameter.Amount("flow", "Q", "Flow", "m3", Frequency.Continuous, Paper.Equation(1));
    public static readonly Parameter Power =
        Parameter.Amount("electricity", "EC", "Power", "MWh", Frequency.Monthly, Paper.Equation(1));
    public static readonly Parameter Methane =
        Parameter.Amount("methane", "CH4", "Methane", "tCH4", Frequency.Monthly, Paper.Equation(1));
    public static readonly Parameter Share = Parameter.Level("share", "w", "Share", "%", Frequency.Continuous, Paper.Equation(1));
    public static readonly Parameter Heat =
        Parameter.Level("temperature", "T", "Heat", "degC", Frequency.Monthly, Paper.Equation(1)) with { Min = -60 };
    public static readonly Parameter Cod =
        Parameter.Level("cod", "COD", "COD", "mgCOD/L", Frequency.Monthly, Paper.Equation(1)) with { Max = 1e6 };
    public static readonly Parameter Sampled =
        Parameter.Level("sampled", "S", "Sampled", "mgCOD/L", Frequency.Quarterly, Paper.Equation(1))
            .Within(new((0, 100_000), (100, 20_000), "Made up."));
    public static readonly Default Efficiency = new("eta", "Efficiency", 0.9, Unit.One, Paper.Equation(2));
    public static readonly Default Yield =
        new Default("Y", "Yield", 0.2, Unit.One, Paper.Equation(2)).Fixed(new((0, 0.25), (0.1, 0.25), "Made up."));
    public static readonly Default Capture =
        new Default("C", "Capture", 0.5, Unit.One, Paper.Equation(2)).Open(new((0, 0.9), (0.1, 0.9), "Made up."));

    public override Project.MethodologyOneofCase Methodology => default;

    public override string Version => "1.0";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "Made up.";

    public override Document Text => Paper;

    public override string Title => "Bench";

    public override bool IsSmallScale => isSmallScale;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks => [];

    protected override IEnumerable<Type> Definitions => [typeof(Bench)];

    /// <summary>Counts one of a term's units as a tonne of CO2e, so that a test can read it off the reduction.</summary>
    public static Term AsTonnes(Term term, Unit unit) => term.In(unit) * Term.Constant(1, Formula.TCo2e / unit);

    public CalculationResult Run(Project project, params Series[] readings) =>
        Run(new Dossier { Project = project, Readings = { readings } });

    public CalculationResult Run(Dossier dossier) => Calculator.Calculate(dossier, [this], null);

    public override Emissions Calculate(Year y)
    {
        var total = y.Define("ER", "Reduction", Formula.TCo2e, Paper.Equation(1), reduction(y));
        var nothing = y.Define("PE", "Nothing", Formula.TCo2e, Paper.Equation(1), 0);
        return new Emissions(total, nothing, nothing, total);
    }
}

internal static class BenchResults
{
    public static double Tonnes(this CalculationResult result) =>
        result.Years.Sum(year => year.HasReductionTco2E ? year.ReductionTco2E : double.NaN);

    public static Finding TheFinding(this CalculationResult result, string code) =>
        Assert.Single(result.Findings, finding => finding.Code == code);
}
