namespace Cdm.Rules.Engine;

/// <summary>
/// An edition that states only how it differs from another. A condition in its folder takes the place of the inherited one
/// with the same code, or is added if there is none. The inherited conditions cite this edition's text.
/// </summary>
internal abstract class LaterEdition : Edition
{
    public sealed override Project.MethodologyOneofCase Methodology => Earlier.Methodology;

    /// <summary>The edition whose conditions it inherits.</summary>
    protected abstract Edition Earlier { get; }

    /// <summary>The codes of the inherited conditions that its text does not have.</summary>
    protected virtual IReadOnlyList<string> Dropped => [];

    /// <summary>The clauses of the inherited conditions that its text prints at another place, by their codes.</summary>
    protected virtual Dictionary<string, string> Moved => [];

    public sealed override List<Condition> ConditionsAmong(IReadOnlyList<Condition> all)
    {
        var inherited = Earlier.ConditionsAmong(all);
        if (Dropped.Concat(Moved.Keys).Except(inherited.Select(condition => condition.Code)).FirstOrDefault() is { } stray)
        {
            throw new InvalidOperationException($"{Name} drops or moves {stray}, which {Earlier.Name} does not have.");
        }

        var own = base.ConditionsAmong(all);
        var kept = inherited
            .Where(condition => !Dropped.Contains(condition.Code))
            .Select(condition => own.Find(later => later.Code == condition.Code)
                ?? new Inherited(condition, ClauseOf(condition)));
        return [.. kept.Union(own)];
    }

    private string ClauseOf(Condition inherited)
    {
        if (Moved.TryGetValue(inherited.Code, out var place))
        {
            return place;
        }

        var clause = inherited.Clause;
        var citesEarlier = clause == Earlier.Name || clause.StartsWith($"{Earlier.Name},", StringComparison.Ordinal);
        return citesEarlier ? Name + clause[Earlier.Name.Length..] : clause;
    }

    private sealed class Inherited(Condition earlier, string clause) : Condition
    {
        public override string Code => earlier.Code;
        public override string Title => earlier.Title;
        public override string Clause => clause;
        public override Topic Topic => earlier.Topic;
        public override Type[] Matches => earlier.Matches;
        public override Type? Concludes => earlier.Concludes;

        public override Deduction Apply(object[] facts) => earlier.Apply(facts);
    }
}
