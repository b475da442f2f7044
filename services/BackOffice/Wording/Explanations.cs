using static Cdm.Vocabulary.Phrases;

namespace Cdm.BackOffice.Wording;

/// <summary>Sentences for the API's stable codes. The API's own are English, and speak of commands and resource names.</summary>
internal static class Explanations
{
    /// <summary>A sentence that says it all, or null.</summary>
    public static Phrase? Of(string code) => code switch
    {
        "NOT_ASSESSED" or "NO_RESULT" => Words("The assessment has no result yet."),
        "SUPERSEDED" => Words("A later version has taken this one's place."),
        "ALREADY_DECIDED" => Words("This version has already been decided."),
        "ALREADY_RECOMMENDED" => Words("Another verifier has already recommended this version."),
        "WITHDRAWN" => Words("The submitter has withdrawn this version."),
        "NOT_MONITORED" => Words("The project does not say whether its readings are an estimate or monitored."),
        "RESERVATIONS_NOT_ACCEPTED" => Words("A verifier has yet to accept each reservation, with a reason."),
        "NOT_CHECKED" => Words("This version was calculated by a release that did not check its inputs. Recalculate it."),
        "FIXED_FACTS_CHANGED" =>
            Words("Facts that are fixed have changed. State them as they were, or have the change recommended and approved."),
        "CHANGE_NOT_APPROVED" => Words("The reviewer has yet to approve the change of fixed facts."),
        "EARLIER_EDITION" => Words("A renewal keeps its edition, or moves to a later one."),
        "PERIOD_NOT_OVER" => Words("The period was not over when it was submitted. Submit only days that have passed."),
        "NOT_ELIGIBLE" => Words("Only an eligible version can be approved."),
        "OPEN_REQUESTS" => Words("A verifier has yet to close every request that is due."),
        "LATER_VERSION_PENDING" => Words("A later submission may take this one's place. Wait for its assessment."),
        "NO_VERIFIER" => Words("The project has no verifying organisation. An admin must assign one."),
        "CARRYOVER_CHANGED" =>
            Words("Another period has been approved or reversed since this version was calculated. Recalculate it."),
        "NOT_RECOMMENDED" => Words("No verifier has recommended this version."),
        "REQUEST_CLOSED" => Words("The request has been closed."),
        "REQUEST_OPEN" => Words("The request is already waiting for an answer."),
        "ETAG_MISMATCH" =>
            Words("Somebody else has acted since you opened this page. It now shows the present state: look again, then act."),
        "SAME_PERSON" => Words("The reviewer must not have submitted or recommended this version, or accepted its reservations."),
        "NOT_THE_SUBMITTER" => Words("Only the organisation that submits the project may do this."),
        "NOT_THE_VERIFIER" => Words("Only the project's verifying organisation may do this."),
        "OWN_PROJECT" => Words("An organisation cannot verify its own project. An admin must assign another."),
        "ROLE_NEEDED" => Words("Your role does not allow this."),
        "BAD_TOKEN" => Words("The token is not valid here, or has expired."),
        "FORM_EXPIRED" =>
            Words("The form is out of date, or did not come from this site. Go back, reload the page and try again."),
        "NOT_FOUND" => Words("It does not exist, or belongs to another organisation."),
        "RATE_LIMITED" => Words("Your organisation is making too many calls. Try again in a moment."),
        Refusals.TooLarge => Words("The files are larger than this server accepts."),
        "SERVICE_UNAVAILABLE" => Words("A service cannot be reached. Try again in a moment."),
        "INTERNAL" => Words("The server failed. Its log says why."),
        _ => null,
    };

    /// <summary>
    /// The gist of a message whose names and dates only the API knows, for those who do not read English. Or null.
    /// </summary>
    public static Phrase? GistOf(string code) => code switch
    {
        "PROJECT_ID_TAKEN" => Words("Another organisation has been credited under this project's id."),
        "METHODOLOGY_CHANGED" => Words("The project must keep to the methodology under which it has been credited."),
        "CREDITING_PERIOD_CHANGED" => Words("The crediting period is not the one that was approved."),
        "ALREADY_CREDITED" => Words("Only days after the last one credited can be approved."),
        "EARLIER_PERIOD_PENDING" => Words("An earlier period must be decided first."),
        "SAME_READINGS" => Words("Another project has been credited for the same readings."),
        "SAME_SITE" => Words("Another project has been credited at these coordinates, or under this permit number."),
        "LEDGER_PAUSED" => Words("The operator has paused the ledger."),
        "LEDGER_INCOMPLETE" => Words("Entries were lost in a restore from a backup. An admin must replay them first."),
        "WEBHOOK_EXISTS" => Words("This address already has a webhook."),
        "CANNOT_PRINT" => Words("This server cannot print a PDF."),
        _ => null,
    };

    /// <summary>
    /// What a form has just done. The address names it by a word, so that no link can put its own text on a page.
    /// </summary>
    public static (Phrase Notice, string Tone)? OfDone(string act) => act switch
    {
        "raise" => (Words("The request has been raised."), "good"),
        "answer" => (Words("Your answer has been sent."), "good"),
        "close" => (Words("The request has been closed."), "good"),
        "reopen" => (Words("The request has been handed back."), "good"),
        "accept" => (Words("The reservation has been accepted."), "good"),
        "withdraw" => (Words("The version has been withdrawn."), "good"),
        "take" or "give" => (Words("The assignee has been changed."), "good"),
        "recommend" => (Words("Your recommendation has been recorded."), "good"),
        "approve" or "reject" => (Words("Your decision has been recorded."), "good"),
        "assign" => (Words("The verifying organisation has been assigned."), "good"),
        "correct" => (Words("The correction has been booked."), "good"),
        "left" => (Words("You have signed out."), "plain"),
        "expired" => (Words("Your session has ended. Sign in again."), "doubt"),
        "refused" => (Words("Signing in did not succeed. Your account needs an organisation and a role here."), "bad"),
        _ => null,
    };
}
