namespace Cdm.Calculation.Checks;

internal sealed class RequiredSourceIsCounted() : Check<Year>(
    "SOURCE_EXCLUDED", Consequence.Withheld, new Clause("Each methodology", "project boundary"),
    "A source of emissions that the text requires is not left out")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, Year subject)
    {
        foreach (var source in y.DefinedSources)
        {
            if (source is { Accounting: Accounting.Excluded, IsRequired: true })
            {
                yield return Describe(source, y.IsEstimate).About(source.Name).Under(source.Label.Clause);
            }
        }
    }

    private static Remark Describe(Source source, bool isEstimate)
    {
        var title = Phrases.Words(source.Label.Title);
        if (isEstimate)
        {
            return Say($"{title} ({source.Name}) is required, but left out: {source.Reason}").Only(Consequence.Warning);
        }

        return Say($"{title} ({source.Name}) is left out, and a monitored period must account for it: {source.Reason}")
            .Remedied($"Give its readings, or declare that it is absent from the site.");
    }
}

internal sealed class SourceIsCalculatedHere() : Check<Year>(
    "SOURCE_WORKED_ELSEWHERE", Consequence.Withheld, new Clause("Each methodology", "project boundary"),
    "Only an estimate takes emissions from another document, and it names that document")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, Year subject) =>
        from source in y.DefinedSources
        where source.Accounting == Accounting.WorkedElsewhere
        select Describe(source, y).About(source.Name).Under(source.Label.Clause);

    private static Remark Describe(Source source, Year y)
    {
        var title = Phrases.Words(source.Label.Title);
        if (!y.IsEstimate)
        {
            return Say($"{title} ({source.Name}) is taken from another document, and a monitored period must work it out.")
                .Remedied($"Give its readings.");
        }

        if (!References.IsGiven(source.Reason))
        {
            return Say($"{title} ({source.Name}) is taken from another document, which the project does not name.")
                .Remedied($"Name the document under source.");
        }

        // Nothing bounds how much too low the project's own emissions may be, so they have the whole reduction at stake.
        var remark = Say($"{title} ({source.Name}) for {y.Time} is not calculated here. It is taken from: {source.Reason}")
            .Only(Consequence.Reservation);
        return source.Side == Side.Baseline ? remark.Staking(source.Term, 0) : remark;
    }
}

/// <summary>Declaring a source of the project's emissions absent earns credits, so its other facts must agree.</summary>
internal abstract class AbsentSourceIsNotDescribed<T>(Clause clause) : Check<T>(
    "SOURCE_NOT_ABSENT", Consequence.Refused, clause, "A source that is declared absent is not one that the project describes")
    where T : class
{
    protected sealed override IEnumerable<Remark> Examine(Year y, T subject)
    {
        foreach (var source in y.Sources)
        {
            if (source.Side != Side.Baseline && source.DeclaredAbsentAt is { } field && IsDescribed(y, subject, source.Label))
            {
                yield return Refuse(
                    field, "This source is declared absent, and the project's facts describe it. Keep one of the two.");
            }
        }
    }

    /// <summary>Whether the facts or the readings show a source of the project's emissions or leakage.</summary>
    protected abstract bool IsDescribed(Year y, T subject, Label source);
}
