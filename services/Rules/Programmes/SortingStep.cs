namespace Cdm.Rules.Programmes;

/// <summary>The type of the programme that the project belongs to, if it has one.</summary>
internal sealed record Sorted(Judgement Judgement, Fact<Programme> Programme, Fact<ComponentType>? Type) : Deduction(Judgement)
{
    /// <summary>What a later step answers when there is no type.</summary>
    public Judgement Halt =>
        Judgement.IsMissing ? Undecided($"An earlier step lacks evidence.")
        : Judgement.IsNotMet ? DoesNotApply($"The project belongs to none of the programme's types.")
        : Judgement;
}

/// <summary>Finds the one type that a component project is of. Its methodology says what sets types apart.</summary>
internal abstract class SortingStep<TFacts> : Step<Fact<Project>, Fact<TFacts>, Sorted>
{
    public sealed override string Code => "PROGRAMME_TYPE";
    public sealed override string Title => "The component project is of one of the programme's types";
    public sealed override Topic Topic => Topic.Programme;

    /// <summary>Whether the project is like a type in everything that sets types apart.</summary>
    protected abstract Judgement Compare(Fact<TFacts> facts, Fact<Programme> programme, Fact<ComponentType> type);

    protected sealed override Sorted Conclude(Fact<Project> project, Fact<TFacts> facts)
    {
        var programme = project.Programme;
        if (!programme.IsStated)
        {
            return new(DoesNotApply($"The project is not part of a programme."), programme, null);
        }

        var candidates = programme.ComponentTypes.ConvertAll(type => new Candidate(type, Compare(facts, programme, type)));
        var possible = candidates.FindAll(one => !one.Match.IsNotMet);
        if (possible is [{ Match.IsMet: true } only])
        {
            var found = only.Match.Saying($"The project is of the type {NameOf(only.Type)}.")
                .UndoneBy($"Another baseline, treatment or setting would be another type.");
            return new(found, programme, only.Type);
        }

        var unsorted = candidates.Count == 0 ? Missing(programme.ComponentTypes.Path) : Unsorted(candidates, possible);
        return new(unsorted, programme, null);
    }

    private static Judgement Unsorted(List<Candidate> all, List<Candidate> possible)
    {
        if (possible.Count == 0)
        {
            var none = Any(all.Select(one => one.Match.For(NameOf(one.Type))))
                .Noting($"The project belongs to none of the programme's types.")
                .ChangedBy($"The programme would have to define a type for this project.");
            return none with { Absent = [] };
        }

        return possible.Exists(one => one.Match.IsMissing)
            ? All(possible.Select(one => one.Match))
            : Undecided($"Nothing sets these types apart: {string.Join(", ", possible.Select(one => NameOf(one.Type)))}.");
    }

    private static string NameOf(Fact<ComponentType> type) => type.Value?.Name is { Length: > 0 } name ? name : type.Path;

    protected static CitedFact SetOf<T>(Fact<Google.Protobuf.Collections.RepeatedField<T>> options)
        where T : struct, Enum =>
        options.Cite(string.Join(", ", (options.Value ?? []).Distinct().Order().Select(option => option.Written())));

    protected static Judgement Same(CitedFact own, CitedFact wanted, bool required = true)
    {
        string[] absent = [.. new[] { own, wanted }.Where(fact => required && fact.Value.Length == 0).Select(fact => fact.Path)];
        return (absent.Length > 0 ? Missing(absent)
            : own.Value.Trim().Equals(wanted.Value.Trim(), StringComparison.OrdinalIgnoreCase) ? NoDoubt
            : NotMet($"{own.Path} is {Shown(own)}, and the type has {Shown(wanted)}.")).Citing([own, wanted]);
    }

    private static Phrase Shown(CitedFact fact) => fact.Value.Length == 0 ? Phrases.Words("none") : Phrases.Literal(fact.Value);

    private sealed record Candidate(Fact<ComponentType> Type, Judgement Match);
}
