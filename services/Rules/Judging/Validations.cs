namespace Cdm.Rules.Judging;

/// <summary>A validation report may stand in for an analysis that a validator has already made.</summary>
internal static class Validations
{
    /// <summary>A warning, or a reservation if nobody has confirmed the report.</summary>
    public static Judgement StandsIn(Fact<string> report)
    {
        var cited = Met($"The project cites its validation in place of this analysis, which was not repeated ({report.Value}).")
            .Citing(report);
        return report.Evidence is { Assumed: true }
            ? cited.Noting($"The validation is marked as assumed, so nothing confirms the analysis.").AsReservation()
            : cited.AsWarning();
    }
}
