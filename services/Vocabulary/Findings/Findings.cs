namespace Cdm.Vocabulary;

/// <summary>Makes findings whose message can be translated.</summary>
public static class Findings
{
    public static Finding Info(Topic topic, string code, string clause, FormattableString message) =>
        Of(Severity.Info, topic, code, clause, Phrases.Of(message));

    public static Finding Warning(Topic topic, string code, string clause, FormattableString message) =>
        Of(Severity.Warning, topic, code, clause, Phrases.Of(message));

    /// <summary>A finding that makes the verdict "evidence missing".</summary>
    public static Finding Missing(Topic topic, string code, string clause, FormattableString message)
    {
        var finding = Of(Severity.Error, topic, code, clause, Phrases.Of(message));
        finding.Outcome = Outcome.EvidenceMissing;
        return finding;
    }

    public static Finding Of(Severity severity, Topic topic, string code, string clause, Phrase message) => new()
    {
        Severity = severity,
        Topic = topic,
        Code = code,
        Clause = clause,
        Message = message.Say(),
        MessagePhrase = message,
    };

    public static Finding About(this Finding finding, string subject)
    {
        finding.Subject = subject;
        return finding;
    }

    public static Finding Remedied(this Finding finding, FormattableString remedy)
    {
        finding.RemedyPhrase = Phrases.Of(remedy);
        finding.Remedy = finding.RemedyPhrase.Say();
        return finding;
    }
}
