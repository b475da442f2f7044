namespace Cdm.Rules.Applicability;

/// <summary>One reservation for all the assumed facts, whether a condition or an equation read them.</summary>
internal sealed class FactsAreConfirmed : Condition<Fact<Project>>
{
    private const int MostNamed = 5;

    public override string Code => "ASSUMED_FACTS";
    public override string Title => "The evidence for the project's facts";
    public override string Clause => "Verification practice";

    protected override Judgement Judge(Fact<Project> project)
    {
        var evidence = project.Value?.Evidence ?? [];
        var assumed = evidence.Where(entry => IsUnconfirmed(entry.Value)).Select(entry => entry.Key).ToList();
        if (assumed.Count > 0)
        {
            assumed.Sort(StringComparer.Ordinal);
            return Reservation(Naming(assumed))
                .ChangedBy($"Confirm each, and cite its document under evidence.")
                .Citing(assumed.Select(path => new CitedFact { Path = path, Value = "assumed", Assumed = true }));
        }

        // Saying nothing must not look better than owning to an assumption.
        if (project.Basis.Value == Basis.Monitored && !evidence.Values.Any(References.IsGiven))
        {
            return Reservation($"The project cites no document for any of its facts.")
                .ChangedBy($"Confirm each, and cite its document under evidence.");
        }

        return Met($"No fact is marked as assumed.");
    }

    private static bool IsUnconfirmed(Evidence evidence) =>
        evidence.Assumed || (evidence.Reference.Length > 0 && !References.IsGiven(evidence.Reference));

    private static FormattableString Naming(List<string> paths)
    {
        var named = string.Join(", ", paths.Take(MostNamed));
        if (paths.Count <= MostNamed)
        {
            return $"These facts are assumed, and nobody has confirmed them: {named}.";
        }

        return $"These facts are assumed, and nobody has confirmed them: {named}, and {paths.Count - MostNamed} more.";
    }
}
