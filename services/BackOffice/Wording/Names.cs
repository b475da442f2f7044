using System.Text.Json;
using Cdm.Presentation.Results;
using static Cdm.Vocabulary.Phrases;

namespace Cdm.BackOffice.Wording;

/// <summary>What the contract's options are called, and which colour they take.</summary>
internal static class Names
{
    /// <summary>Those whose name in the contract would not do.</summary>
    private static readonly Dictionary<Enum, Phrase> Given = new()
    {
        [Verdict.Unspecified] = Words("Not decided"),
        [ReviewState.Assessing] = Words("Being assessed"),
        [ReviewState.AwaitingAnswer] = Words("Awaiting an answer"),
        [ReviewState.Failed] = Words("Assessment failed"),
        [ReviewOrder.Newest] = Words("Newest first"),
        [ReviewOrder.Oldest] = Words("Oldest first"),
        [ReviewOrder.Largest] = Words("Most tonnes first"),
        [RegistrationKind.Validation] = Words("A registered estimate"),
        [RegistrationKind.FirstApproval] = Words("The first approval"),
        [RegistrationKind.Change] = Words("An approved change"),
        [RegistrationKind.Renewal] = Words("A renewal"),
        [AssessmentState.Calculating] = Words("Calculating the tonnes"),
        [AssessmentState.Evaluating] = Words("Judging the conditions"),
        [AssessmentState.Reporting] = Words("Writing the report"),
        [AssessmentState.Failed] = Words("Assessment failed"),
        [Basis.Monitored] = Words("Monitored period"),
        [Severity.Info] = Words("Note"),
        [Topic.Programme] = Words("Programme of activities"),
        [Topic.Data] = Words("Readings"),
        [Topic.Claim] = Words("The project's claim"),
        [Side.Baseline] = Words("Baseline emissions"),
        [Side.Project] = Words("Project emissions"),
        [Accounting.Measured] = Words("From readings"),
        [Accounting.Default] = Words("By default or stated value"),
        [Accounting.Absent] = Words("Not at the site"),
        [Accounting.WorkedElsewhere] = Words("Taken from another document"),
        [Accounting.Shared] = Words("Counted under another methodology"),
        [OriginKind.Fact] = Words("Stated by the project"),
        [OriginKind.Absent] = Words("Not at the site"),
        [OriginKind.Carried] = Words("Carried in"),
        [RequestState.Open] = Words("Awaiting an answer"),
        [RequestState.Closed] = Words("Settled"),
        [FileRole.Project] = Words("Project file"),
        [EventKind.Failed] = Words("Assessment failed"),
        [EditionStanding.SecondHand] = Words("Second-hand"),
        [Likeness.Permit] = Words("Permit number"),
        [WebhookState.Active] = Words("Delivering"),
        [WebhookState.Failing] = Words("Trying again"),
        [Fit.Fits] = Words("Could be used"),
        [Fit.Undecided] = Words("More facts are needed"),
        [Fit.NotCovered] = Words("Not calculated here"),
        [Chart.Waterfall] = Words("From the baseline to the credits"),
        [Chart.Months] = Words("The readings by month"),
        [Chart.Years] = Words("The crediting years"),
        [Chart.Sensitivities] = Words("Change in the reduction when an input is 1% higher (tCO₂e)"),
    };

    /// <summary>The finder's options that their proto has words for.</summary>
    private static readonly Dictionary<Enum, Phrase> Answers = (
        from options in ScreeningReflection.Descriptor.EnumTypes
        from option in options.Values
        let answer = option.GetOptions()?.GetExtension(ScreeningExtensions.Answer)
        where !string.IsNullOrEmpty(answer)
        select ((Enum)Enum.ToObject(options.ClrType, option.Number), Words(answer))).ToDictionary();

    public static Phrase Of(Enum option) =>
        Given.GetValueOrDefault(option) ?? Answers.GetValueOrDefault(option) ?? Spelt(InAFile(option));

    public static string InAFile(Enum option) => JsonNamingPolicy.SnakeCaseLower.ConvertName(option.ToString());

    /// <summary>A question of the finder's, or a group of them, by its path in a site's description.</summary>
    public static Phrase OfQuestion(string path)
    {
        var names = path.Split('.');
        var first = SiteDescription.Descriptor.FindFieldByName(names[0]);
        var field = names.Length == 1 ? first : first?.MessageType.FindFieldByName(names[1]);
        var question = field?.GetOptions()?.GetExtension(ScreeningExtensions.Question);
        return string.IsNullOrEmpty(question) ? Spelt(names[^1]) : Words(question);
    }

    /// <summary>That a finding is a reservation, or else its outcome if it has one, or else its severity.</summary>
    public static Enum StatusOf(Finding finding) => finding switch
    {
        _ when finding.IsOnlyReservation() => Consequence.Reservation,
        { Outcome: Outcome.Unspecified } => finding.Severity,
        _ => finding.Outcome,
    };

    /// <summary>Each language by its own name for itself.</summary>
    public static string OwnNameOf(Language language) => language switch
    {
        Language.ZhHant => "繁體中文",
        Language.ZhHans => "简体中文",
        _ => "English",
    };

    /// <summary>The style sheet's class for an option.</summary>
    public static string ToneOf(Enum option) => option switch
    {
        Verdict.Eligible or Outcome.Met or Fit.Fits => "good",
        ReviewState.Approved or ReviewState.Registered or RequestState.Closed or EntryKind.Issuance => "good",
        Verdict.NotEligible or Outcome.NotMet or Severity.Error or OriginKind.Missing or Accounting.Missing => "bad",
        ReviewState.Rejected or ReviewState.Failed or ReviewState.Reversed => "bad",
        WebhookState.Active => "good",
        WebhookState.Failing or WebhookState.Stopped => "bad",
        EntryKind.Cancellation or EntryKind.Reversal => "bad",
        Verdict.EvidenceMissing or Outcome.EvidenceMissing or Severity.Warning or Fit.Undecided => "doubt",
        OriginKind.Gap or OriginKind.Adjustment or OriginKind.Override or OriginKind.Excluded or Accounting.Excluded => "doubt",
        ReviewState.AwaitingAnswer or RequestState.Open or Consequence.Reservation => "doubt",
        ReviewState.InReview or ReviewState.Recommended or RequestState.Answered => "busy",
        OriginKind.Reading or Fit.NotCovered => "busy",
        _ => "plain",
    };

    private static Phrase Spelt(string snakeCase) =>
        snakeCase is [var first, .. var rest] ? Words(char.ToUpperInvariant(first) + rest.Replace('_', ' ')) : Literal("");
}
