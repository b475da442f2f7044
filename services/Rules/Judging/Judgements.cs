namespace Cdm.Rules.Judging;

/// <summary>Makes judgements and joins them, in a logic where "unknown" is a value beside yes and no.</summary>
internal static class Judgements
{
    /// <summary>Met, with nothing to say.</summary>
    public static Judgement NoDoubt { get; } = new(Outcome.Met);

    public static Judgement Met(FormattableString why) => Of(Outcome.Met, why);

    public static Judgement NotMet(FormattableString why) => Of(Outcome.NotMet, why);

    public static Judgement DoesNotApply(FormattableString why) => Of(Outcome.DoesNotApply, why);

    public static Judgement Undecided(FormattableString why) => Of(Outcome.EvidenceMissing, why);

    /// <summary>A whole finding that is neither met nor failed, and that a verifier has to weigh.</summary>
    public static Judgement Reservation(FormattableString why) => Of(Outcome.Unspecified, why).AsReservation();

    /// <summary>Evidence is missing, because this fact is absent.</summary>
    public static Judgement Missing<T>(Fact<T> fact) => Missing(fact.Path).Citing([new CitedFact { Path = fact.Path }]);

    /// <summary>Evidence is missing, because these fields or readings are absent.</summary>
    public static Judgement Missing(params string[] names) => new(Outcome.EvidenceMissing) { Absent = names };

    /// <summary>Every part must hold. Parts that do not apply are passed over.</summary>
    public static Judgement All(params IEnumerable<Judgement> parts) =>
        Join([.. parts], Outcome.NotMet, Outcome.EvidenceMissing, Outcome.Met);

    /// <summary>One part must hold. Parts that do not apply are passed over.</summary>
    public static Judgement Any(params IEnumerable<Judgement> parts) =>
        Join([.. parts], Outcome.Met, Outcome.EvidenceMissing, Outcome.NotMet);

    /// <summary>Swaps met and not met. The sentences state facts, so they stand; the remedies do not.</summary>
    public static Judgement Not(Judgement judgement) =>
        judgement.IsMet || judgement.IsNotMet
            ? judgement with { Outcome = judgement.IsMet ? Outcome.NotMet : Outcome.Met, Remedies = [], Absent = [] }
            : judgement;

    /// <summary>Every item of a list must pass, and each is named. An empty list lacks evidence.</summary>
    public static Judgement Every<T>(
        this IReadOnlyList<Fact<T>> items, string listPath, Func<T, string> nameOf, Func<Fact<T>, Judgement> judge) =>
        items.Count == 0 ? Missing(listPath) : All(items.Select(item => judge(item).For(nameOf(item.Value!))));

    private static Judgement Of(Outcome outcome, FormattableString why) => new(outcome) { Sentences = [Phrases.Of(why)] };

    private static Judgement Join(List<Judgement> parts, params Outcome[] strongestFirst)
    {
        if (parts.Count == 0)
        {
            return DoesNotApply($"The project has nothing that this concerns.");
        }

        var outcome = strongestFirst.FirstOrDefault(value => parts.Exists(part => part.Outcome == value), Outcome.DoesNotApply);
        var deciding = parts.FindAll(part => part.Outcome == outcome);

        // A failure still names what is absent, so that one answer lists all that there is to mend.
        var told = outcome == Outcome.NotMet ? [.. deciding, .. parts.Where(part => part.IsMissing)] : deciding;
        return new Judgement(outcome)
        {
            Sentences = [.. told.SelectMany(part => part.Sentences)],
            Remedies = [.. deciding.SelectMany(part => part.Remedies)],
            Absent = [.. told.SelectMany(part => part.Absent)],
            Facts = [.. parts.SelectMany(part => part.Facts)],
            IsWarning = deciding.Exists(part => part.IsWarning),
            IsReservation = deciding.Exists(part => part.IsReservation),
        };
    }
}
