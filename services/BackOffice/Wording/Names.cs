using System.Text.Json;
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
        [OriginKind.Fact] = Words("Stated by the project"),
        [OriginKind.Absent] = Words("Not at the site"),
        [OriginKind.Carried] = Words("Carried in"),
        [RequestState.Open] = Words("Awaiting an answer"),
        [RequestState.Closed] = Words("Settled"),
        [FileRole.Project] = Words("Project file"),
        [EventKind.Failed] = Words("Assessment failed"),
        [Fit.Fits] = Words("Could be used"),
        [Fit.Undecided] = Words("More facts are needed"),
        [Fit.NotCovered] = Words("Not calculated here"),
        [Chart.Waterfall] = Words("From the baseline to the credits"),
        [Chart.Months] = Words("The readings by month"),
        [Chart.Years] = Words("The crediting years"),
        [Chart.Sensitivities] = Words("Change in the reduction when an input is 1% higher (tCO₂e)"),
        [SiteStream.DomesticWastewater] = Words("Sewage"),
        [SiteStream.LivestockWastewater] = Words("A farm's wastewater, treated and discharged"),
        [SiteStream.Manure] = Words("Manure, kept for flushing or irrigation"),
        [SitePractice.OpenLagoon] = Words("An open lagoon, not aerated"),
        [SitePractice.AnaerobicTank] = Words("An anaerobic tank whose methane escapes"),
        [SitePractice.SludgePit] = Words("Its sludge goes to an anaerobic pit"),
        [SitePractice.Aerobic] = Words("Aerobic treatment or composting"),
        [SitePractice.Untreated] = Words("Discharged or spread untreated"),
        [SitePractice.MethaneRecovered] = Words("Its methane is already recovered"),
        [SitePractice.Landfill] = Words("A landfill or a dump"),
        [SitePractice.Other] = Words("Something else"),
        [SitePlan.RecoverBiogas] = Words("Recover the biogas"),
        [SitePlan.AerobicTreatment] = Words("Treat it aerobically"),
        [SitePlan.SeparateSolids] = Words("Separate the solids"),
        [SitePlan.Dewater] = Words("Dewater it and put it on land"),
        [SitePlan.Compost] = Words("Compost it"),
        [SitePlan.MakeFuel] = Words("Make fuel of it"),
        [SitePlan.Gasify] = Words("Gasify it"),
        [SitePlan.Incinerate] = Words("Incinerate it"),
        [SitePlan.Other] = Words("Something else"),
    };

    /// <summary>The finder's questions and their groups, by path.</summary>
    private static readonly Dictionary<string, Phrase> Questions = new()
    {
        ["stream"] = Words("What does the site have to treat?"),
        ["today"] = Words("What happens to it today?"),
        ["plan"] = Words("What would the project do?"),
        ["expected_reduction"] = Words("Reduction expected in the best year"),
        ["new_site"] = Words("Is the site new, or to be enlarged?"),
        ["years_in_operation"] = Words("Age of today's treatment"),
        ["warmest_month"] = Words("Mean temperature of the warmest month"),
        ["lagoon"] = Words("Today's lagoon, pit or tank"),
        ["lagoon.loading"] = Words("COD loading"),
        ["farm"] = Words("A livestock farm"),
        ["farm.pigs_in_taiwan"] = Words("Is it a pig farm in Taiwan?"),
        ["farm.confined"] = Words("Are the animals confined?"),
        ["farm.organic_bedding"] = Words("Is organic bedding used?"),
        ["farm.cod_load"] = Words("COD load for each head"),
        ["farm.cod_removal"] = Words("COD removed by the digester"),
        ["farm.discharge_compliant"] = Words("Does the discharge meet the standards?"),
        ["separation"] = Words("Separation of solids"),
        ["separation.by_gravity"] = Words("Would it work by gravity?"),
        ["separation.already_separated"] = Words("Are fine solids separated already?"),
        ["waste"] = Words("Solid waste"),
        ["waste.fresh"] = Words("Is the waste fresh, and not hazardous?"),
        ["waste.industrial_or_hospital"] = Words("Does it include industrial or hospital waste?"),
        ["waste.new_plant"] = Words("Would the plant be new?"),
        ["waste.reduces_recycling"] = Words("Would less be recycled?"),
        ["waste.auxiliary_fuel_share"] = Words("Fossil share of an incinerator's energy"),
    };

    public static Phrase Of(Enum option) => Given.GetValueOrDefault(option) ?? Spelt(InAFile(option));

    public static string InAFile(Enum option) => JsonNamingPolicy.SnakeCaseLower.ConvertName(option.ToString());

    public static Phrase OfQuestion(string path) => Questions.GetValueOrDefault(path) ?? Spelt(path.Split('.')[^1]);

    /// <summary>A finding's outcome if it has one, and otherwise its severity.</summary>
    public static Enum StatusOf(Finding finding) => finding.Outcome == Outcome.Unspecified ? finding.Severity : finding.Outcome;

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
        ReviewState.Approved or RequestState.Closed or EntryKind.Issuance => "good",
        Verdict.NotEligible or Outcome.NotMet or Severity.Error or OriginKind.Missing or Accounting.Missing => "bad",
        ReviewState.Rejected or ReviewState.Failed or ReviewState.Reversed => "bad",
        EntryKind.Cancellation or EntryKind.Reversal => "bad",
        Verdict.EvidenceMissing or Outcome.EvidenceMissing or Severity.Warning or Fit.Undecided => "doubt",
        OriginKind.Gap or OriginKind.Adjustment or OriginKind.Override or OriginKind.Excluded or Accounting.Excluded => "doubt",
        ReviewState.AwaitingAnswer or RequestState.Open => "doubt",
        ReviewState.InReview or ReviewState.Recommended or RequestState.Answered => "busy",
        OriginKind.Reading or Fit.NotCovered => "busy",
        _ => "plain",
    };

    private static Phrase Spelt(string snakeCase) =>
        snakeCase is [var first, .. var rest] ? Words(char.ToUpperInvariant(first) + rest.Replace('_', ' ')) : Literal("");
}
