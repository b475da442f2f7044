namespace Cdm.Rules.Methodologies.Acm0014;

/// <summary>The type of the programme that the project belongs to, if it has one.</summary>
internal sealed record Sorted(Judgement Judgement, Fact<Programme> Programme, Fact<ComponentType>? Type) : Deduction(Judgement)
{
    /// <summary>What a later step answers when there is no type.</summary>
    public Judgement Halt =>
        Judgement.IsMissing ? Undecided($"An earlier step lacks evidence.")
        : Judgement.IsNotMet ? DoesNotApply($"The project belongs to none of the programme's types.")
        : Judgement;
}

internal sealed class SortIntoType : Step<Fact<Project>, Fact<Acm0014Facts>, Sorted>
{
    public override string Code => "PROGRAMME_TYPE";
    public override string Title => "The component project is of one of the programme's types";
    public override string Clause => "ACM0014, programmes of activities, types";
    public override Topic Topic => Topic.Programme;

    protected override Sorted Conclude(Fact<Project> project, Fact<Acm0014Facts> facts)
    {
        var programme = project.Programme;
        if (!programme.IsStated)
        {
            return new(DoesNotApply($"The project is not part of a programme."), programme, null);
        }

        var types = programme.ComponentTypes
            .ConvertAll(type => (Type: type, Match: Compare(facts, programme, type)));
        var possible = types.FindAll(one => !one.Match.IsNotMet);
        var (judgement, found) = possible switch
        {
            _ when types.Count == 0 => (Missing(programme.ComponentTypes.Path), null),
            [] => (Any(types.Select(one => one.Match.For(NameOf(one.Type))))
                .Noting($"The project belongs to none of the programme's types.")
                .ChangedBy($"The programme would have to define a type for this project.") with
            { Absent = [] }, null),
            [{ Match.IsMet: true } only] => (only.Match.Saying($"The project is of the type {NameOf(only.Type)}."), only.Type),
            _ when possible.Exists(one => one.Match.IsMissing) => (All(possible.Select(one => one.Match)), null),
            _ => (Undecided($"Nothing sets these types apart: {string.Join(", ", possible.Select(one => NameOf(one.Type)))}."),
                (Fact<ComponentType>?)null),
        };
        return new(judgement.UndoneBy($"Another baseline, treatment or setting would be another type."), programme, found);
    }

    private static string NameOf(Fact<ComponentType> type) => type.Value?.Name is { Length: > 0 } name ? name : type.Path;

    // Projects that differ in any of these are not of one type.
    private static Judgement Compare(Fact<Acm0014Facts> facts, Fact<Programme> programme, Fact<ComponentType> type)
    {
        var (setting, wanted) = (programme.Setting, type.Setting);
        var digests = facts.Value?.Treatments.Contains(Acm0014Treatment.Digester) == true;
        return All(
            Same(facts.Scenario.Cite(), type.Scenario.Cite()),
            Same(facts.Baseline.Solids.Cite(), type.Solids.Cite(), required: false),
            Same(SetOf(facts.Treatments), SetOf(type.Treatments)),
            Same(SetOf(facts.BiogasUses), SetOf(type.BiogasUses), required: digests),
            Same(facts.Residue.Cite(), type.Residue.Cite(), required: digests),
            Same(setting.LegalFramework.Cite(), wanted.LegalFramework.Cite()),
            Same(setting.Wastewater.Cite(), wanted.Wastewater.Cite()),
            Same(setting.Industry.Cite(), wanted.Industry.Cite()));
    }

    private static CitedFact SetOf<T>(Fact<Google.Protobuf.Collections.RepeatedField<T>> options)
        where T : struct, Enum =>
        options.Cite(string.Join(", ", (options.Value ?? []).Distinct().Order().Select(option => option.Written())));

    private static Judgement Same(CitedFact own, CitedFact wanted, bool required = true)
    {
        string[] absent = [.. new[] { own, wanted }.Where(fact => required && fact.Value.Length == 0).Select(fact => fact.Path)];
        return (absent.Length > 0 ? Missing(absent)
            : own.Value.Trim().Equals(wanted.Value.Trim(), StringComparison.OrdinalIgnoreCase) ? NoDoubt
            : NotMet($"{own.Path} is {Shown(own)}, and the type has {Shown(wanted)}.")).Citing([own, wanted]);
    }

    private static Phrase Shown(CitedFact fact) => fact.Value.Length == 0 ? Phrases.Words("none") : Phrases.Literal(fact.Value);
}
