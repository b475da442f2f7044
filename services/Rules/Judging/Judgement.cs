namespace Cdm.Rules.Judging;

/// <summary>How a test came out, in words, with the facts that it read and what would change it.</summary>
internal sealed record Judgement(Outcome Outcome)
{
    public IReadOnlyList<Phrase> Sentences { get; init; } = [];

    public IReadOnlyList<Phrase> Remedies { get; init; } = [];

    public IReadOnlyList<CitedFact> Facts { get; init; } = [];

    /// <summary>The fields and readings that are absent. A finding names them all in one sentence.</summary>
    public IReadOnlyList<string> Absent { get; init; } = [];

    public bool IsWarning { get; init; }

    /// <summary>The credits rest on something that a verifier has to weigh.</summary>
    public bool IsReservation { get; init; }

    /// <summary>The tonnes that a reservation puts in doubt, if they are fewer than the whole reduction.</summary>
    public double? StakeTco2E { get; init; }

    public bool IsMet => Outcome == Outcome.Met;

    public bool IsNotMet => Outcome == Outcome.NotMet;

    public bool IsMissing => Outcome == Outcome.EvidenceMissing;

    /// <summary>Its own words for a test that is met or not met, in place of the stock ones.</summary>
    public Judgement Saying(FormattableString? met = null, FormattableString? notMet = null) =>
        (IsMet ? met : IsNotMet ? notMet : null) is { } words ? this with { Sentences = [Phrases.Of(words)] } : this;

    /// <summary>One more sentence, whatever the outcome.</summary>
    public Judgement Noting(FormattableString sentence) => this with { Sentences = [.. Sentences, Phrases.Of(sentence)] };

    /// <summary>What would change the outcome if it is not met or lacks evidence, in place of the stock words.</summary>
    public Judgement Remedied(FormattableString remedy) => IsNotMet || IsMissing ? ChangedBy(remedy) : this;

    /// <summary>What would change the outcome if it is met.</summary>
    public Judgement UndoneBy(FormattableString change) => IsMet ? ChangedBy(change) : this;

    /// <summary>What would change the outcome, whatever it is.</summary>
    public Judgement ChangedBy(FormattableString remedy) => this with { Remedies = [Phrases.Of(remedy)] };

    public Judgement Citing<T>(params IEnumerable<Fact<T>> facts) => Citing(facts.Select(fact => fact.Cite()));

    public Judgement Citing(IEnumerable<CitedFact> facts) => this with { Facts = [.. Facts, .. facts] };

    /// <summary>Draws a verifier's attention to an outcome that does not bar credits.</summary>
    public Judgement AsWarning() => this with { IsWarning = true };

    /// <summary>A warning that also goes on the assessment's list of reservations.</summary>
    public Judgement AsReservation() => this with { IsWarning = true, IsReservation = true };

    /// <summary>These must hold too. One that holds, and is no reservation, adds no words.</summary>
    public Judgement Provided(params IEnumerable<Judgement> others)
    {
        var doubts = others.Where(other => other.IsNotMet || other.IsMissing || other.IsReservation).ToList();
        return doubts.Count == 0 ? this : All([this, .. doubts]);
    }

    /// <summary>Names the plant, year or alternative that it is about.</summary>
    public Judgement For(string? part) => string.IsNullOrEmpty(part) ? this : For(Phrases.Literal(part));

    public Judgement For(Phrase part) => this with { Sentences = Named(part, Sentences), Remedies = Named(part, Remedies) };

    /// <summary>
    /// It does not apply unless the premise is met. While the premise is undecided, a test that passes stands,
    /// since it would pass either way; any other lacks evidence.
    /// </summary>
    public Judgement OnlyIf(Judgement premise, FormattableString otherwise) => premise.Outcome switch
    {
        Outcome.Met => Citing(premise.Facts),
        Outcome.EvidenceMissing when IsMissing => All(premise, this),
        Outcome.EvidenceMissing when IsNotMet => premise.Citing(Facts),
        Outcome.EvidenceMissing => this,
        _ => DoesNotApply(otherwise).Citing(premise.Facts),
    };

    public Judgement OnlyIf(bool premise, FormattableString otherwise) => premise ? this : DoesNotApply(otherwise);

    public Finding ToFinding(Condition condition)
    {
        var severity = IsNotMet || IsMissing ? Severity.Error : IsWarning ? Severity.Warning : Severity.Info;
        var absent = string.Join(", ", Absent.Distinct());
        var sentences = absent.Length == 0 ? Sentences : [.. Sentences, Phrases.Of($"Not given: {absent}.")];
        var remedies = absent.Length == 0 || (IsMissing && Remedies.Count > 0)
            ? Remedies
            : [.. Remedies, Phrases.Of($"Give {absent}.")];

        var finding = Findings.Of(severity, condition.Topic, condition.Code, condition.Clause, Paragraph(sentences));
        finding.Title = condition.Title;
        finding.Outcome = Outcome;
        finding.Reservation = IsReservation && severity == Severity.Warning;
        if (StakeTco2E is { } stake)
        {
            finding.StakeTco2E = stake;
        }

        finding.Facts.Add(Facts.DistinctBy(fact => fact.Path));
        if (remedies.Count > 0)
        {
            finding.RemedyPhrase = Paragraph(remedies);
            finding.Remedy = finding.RemedyPhrase.Say();
        }

        return finding;
    }

    private static Phrase Paragraph(IReadOnlyList<Phrase> sentences) =>
        sentences is [var only] ? only : Phrases.List(sentences.Distinct(), " ");

    private static IReadOnlyList<Phrase> Named(Phrase part, IReadOnlyList<Phrase> sentences) =>
        sentences.Count == 0 ? [] : [Phrases.Of($"{part}: {Paragraph(sentences)}")];
}
