namespace Cdm.Rules.Tests;

/// <summary>Runs a project through the whole rule book, and picks out one condition's finding.</summary>
internal static class Judge
{
    public static Finding Finding(string code, Project project, params Indicator[] indicators) =>
        Finding(code, project, new CalculationResult { Indicators = { indicators } });

    public static Finding Finding(string code, Project project, CalculationResult calculation) =>
        Assert.Single(RuleBook.Evaluate(project, calculation).Findings, finding => finding.Code == code);

    /// <summary>A finding's outcome in a word, with a reservation told apart from a plain pass.</summary>
    public static string Result(this Finding finding) => finding.Reservation ? "reservation" : finding.Outcome switch
    {
        Outcome.Met => "met",
        Outcome.NotMet => "not met",
        Outcome.EvidenceMissing => "missing",
        Outcome.DoesNotApply => "does not apply",
        _ => "fails as a step",
    };

    /// <summary>An indicator as Calculation gives it: <c>Indicator("LV", "242 gCOD/head/d")</c>.</summary>
    public static Indicator Indicator(string symbol, string value, string qualifier = "", int year = 1) =>
        new() { Symbol = symbol, Title = symbol, Qualifier = qualifier, Year = year, Value = Dossiers.Q(value) };
}
