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
