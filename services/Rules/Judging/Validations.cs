namespace Cdm.Rules.Judging;

/// <summary>A validation report may stand in for an analysis that a validator has already made.</summary>
internal static class Validations
{
    /// <summary>A warning, or a reservation if nobody has confirmed the report.</summary>
    /// <param name="analysis">Its name. A list of reservations has no headings to tell the two analyses apart.</param>
    public static Judgement StandsIn(Fact<string> report, Phrase analysis)
    {
        var cited = Met($"The project cites its validation in place of this analysis, which was not repeated ({report.Value}).")
            .For(analysis)
            .Citing(report);
        return report.Evidence is { Assumed: true }
            ? cited.Noting($"The validation is marked as assumed, so nothing confirms the analysis.").AsReservation()
            : cited.AsWarning();
    }
}
