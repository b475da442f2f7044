namespace Cdm.Rules.Investment;

/// <summary>One alternative, with the tests that TOOL01 and TOOL02 put to it.</summary>
internal sealed class Option(Fact<Alternative> fact)
{
    public Fact<Alternative> Fact => fact;

    public Alternative Stated { get; } = fact.Value ?? new Alternative();

    public string Code => Stated.Code.Trim();

    public CashFlow CashFlow { get; } = new(fact);

    public FactList<AlternativeBarrier> Barriers => fact.Barriers;

    /// <summary>Sub-step 1b. Breaking a law that is systematically not enforced does not rule an alternative out.</summary>
    public Judgement IsLawful()
    {
        var lawful = fact.Lawful;
        return lawful.Value switch
        {
            null => Missing(lawful),
            true => NoDoubt.Citing(lawful),
            false => fact.LawUnenforced.IsTrue().Citing(lawful).Saying(
                met: $"{Code} breaks a law that is systematically not enforced, and stays.",
                notMet: $"{Code} is unlawful.").Provided(LaxLawIsShown()),
        };
    }

    /// <summary>What is ruled out is never compared, so "TBD" will not do as the reason, and "n/a" is doubted.</summary>
    public Judgement IsRuledOutWithReason()
    {
        var reason = Stated.RuledOut;
        if (reason.Length == 0 || References.IsGiven(reason))
        {
            return NoDoubt;
        }

        var bare = Met($"{Code} is ruled out with no reason: \"{reason}\".").ChangedBy($"Give {fact.RuledOut.Path}.");
        return References.IsPromise(reason) ? bare with { Outcome = Outcome.EvidenceMissing } : bare.AsReservation();
    }

    /// <summary>Met if a barrier prevents it. A barrier counts only with its kind and the document that shows it.</summary>
    public Judgement IsPrevented() => Barriers.Count == 0
        ? new Judgement(Outcome.NotMet)
        : All(Barriers.Select(barrier => All(barrier.Kind.IsGiven(), barrier.Reference.IsNamed())))
            .Saying($"{Code} is prevented by barriers: {Phrases.List(Barriers.Select(Describe), "; ")}.");

    // This one word keeps an unlawful baseline alive.
    private Judgement LaxLawIsShown() =>
        Stated is { CurrentPractice: true, LawUnenforced: true } && !References.IsGiven(fact.LawUnenforced.Evidence)
            ? Met($"No document shows that the law is not enforced.")
                .ChangedBy($"Cite its source under evidence, at {fact.LawUnenforced.Path}.")
                .AsReservation()
            : NoDoubt;

    private static Phrase Describe(Fact<AlternativeBarrier> barrier)
    {
        var kind = Phrases.Words(barrier.Kind.ToString());
        return barrier.Value?.Description is { Length: > 0 } description ? Phrases.Of($"{kind} ({description})") : kind;
    }
}
