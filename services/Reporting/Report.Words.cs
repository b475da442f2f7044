using Cdm.Reporting.Workings;

namespace Cdm.Reporting;

// What the contract's options and sources are called in a report.
internal sealed partial class Report
{
    public string VerdictTitle => Assessment.Verdict switch
    {
        Verdict.Eligible => Words("Eligible"),
        Verdict.NotEligible => Words("Not eligible"),
        Verdict.EvidenceMissing => Words("Evidence missing"),
        _ => Words("Not decided"),
    };

    public string IssuableTitle => IsEstimate ? Words("Forecast of issuable tonnes") : Words("Issuable tonnes");

    public string EditionStanding => Catalogue.StandingOf(Assessment.EditionSummary);

    public string Words(string english) => Catalogue.Words(english);

    public string Say(FormattableString sentence) => Catalogue.Say(sentence);

    public string Say(Phrase? phrase, string english = "") => Catalogue.Say(phrase, english);

    public string Clause(string clause) => Catalogue.Clause(clause);

    public string Name(Side side) => side switch
    {
        Side.Baseline => Words("Baseline emissions"),
        Side.Project => Words("Project emissions"),
        _ => Words("Leakage"),
    };

    public string Name(Chapter chapter) => chapter switch
    {
        Chapter.Baseline => Name(Side.Baseline),
        Chapter.Project => Name(Side.Project),
        Chapter.Leakage => Name(Side.Leakage),
        Chapter.Reduction => Words("Emission reduction"),
        Chapter.Credits => Words("From the reduction to whole tonnes"),
        _ => Words("Indicators"),
    };

    /// <summary>That a finding is a reservation, or else its outcome if it has one, or else its severity.</summary>
    public string Status(Finding finding) => (finding.Outcome, finding.Severity) switch
    {
        _ when finding.IsOnlyReservation() => Words("Reservation"),
        (Outcome.Met, _) => Words("Met"),
        (Outcome.NotMet, _) => Words("Not met"),
        (Outcome.EvidenceMissing, _) => Words("Evidence missing"),
        (Outcome.DoesNotApply, _) => Words("Does not apply"),
        (_, Severity.Error) => Words("Error"),
        (_, Severity.Warning) => Words("Warning"),
        _ => Words("Note"),
    };

    public string Name(Accounting accounting) => accounting switch
    {
        Accounting.Measured => Words("From readings"),
        Accounting.Default => Words("By default or stated value"),
        Accounting.Absent => Words("Not at the site"),
        Accounting.Excluded => Words("Excluded"),
        Accounting.WorkedElsewhere => Words("Taken from another document"),
        Accounting.Shared => Words("Counted under another methodology"),
        _ => Words("Missing"),
    };

    public string Name(Origin? origin) => origin?.Kind switch
    {
        OriginKind.Reading => Words("Reading"),
        OriginKind.Fact => Words("Stated by the project"),
        OriginKind.Default => origin.Unconfirmed ? Words("Default, unconfirmed") : Words("Default"),
        OriginKind.Override => Words("Override"),
        OriginKind.Absent => Words("Not at the site"),
        OriginKind.Excluded => Words("Excluded"),
        OriginKind.Gap => Words("Gap"),
        OriginKind.Adjustment => Words("Adjustment"),
        OriginKind.Carried => Words("Carried in"),
        OriginKind.Calendar => Words("Calendar"),
        _ => Words("Missing"),
    };

    public string Name(Scheme scheme) => scheme switch
    {
        Scheme.Cdm => Words("Clean Development Mechanism"),
        Scheme.Ccer => Words("China Certified Emission Reductions"),
        Scheme.Taiwan => Words("Taiwan's offset projects"),
        Scheme.Verra => Words("Verified Carbon Standard"),
        Scheme.GoldStandard => Words("Gold Standard"),
        _ => "",
    };

    /// <summary>What a definition, an input or an intermediate result is.</summary>
    public string TitleOf(int node) => Catalogue.TitleOf(Graph, node);

    /// <summary>Where an input can be checked: its rows, its table, its document or its field.</summary>
    public string SourceOf(Origin? origin) => origin switch
    {
        null => "",
        { Rows.Count: > 0 } => string.Join(Words("; "), origin.Rows.Select(SourceOf)),
        { Kind: OriginKind.Default } => Clause(origin.Source),
        { Kind: OriginKind.Absent or OriginKind.Excluded } => Words(origin.Source),
        { Kind: OriginKind.Fact or OriginKind.Missing, Source: "" } => origin.Name,
        { Kind: OriginKind.Fact } => $"{origin.Name} ({origin.Source})",
        _ => origin.Source,
    };

    /// <summary>Rows as a spreadsheet names them: <c>readings.csv C2:C13</c>.</summary>
    public string SourceOf(Rows rows)
    {
        if (rows.Column is not { File.Length: > 0 } column)
        {
            return Words("Sent without a file");
        }

        var sheet = column.Sheet.Length > 0 ? $"{column.Sheet}!" : "";
        return rows.First == 0 ? column.File
            : rows.First == rows.Last ? $"{column.File} {sheet}{column.Letter}{rows.First}"
            : $"{column.File} {sheet}{column.Letter}{rows.First}:{column.Letter}{rows.Last}";
    }

    public string NoteOf(Origin? origin) => Say(origin?.Note);
}
