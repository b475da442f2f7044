namespace Cdm.Rules.BaselineScenario;

internal abstract class LawStep : Step<Combined, Lawful>
{
    public sealed override string Code => "SCENARIO_LAW";
    public sealed override string Title => "Unlawful alternatives are dropped";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Lawful Conclude(Combined combined)
    {
        var (judgement, left) = combined.Shortlist.Sift(option => option.IsLawful(), $"The law rules out no scenario.");
        return new Lawful(judgement.UndoneBy($"A change in the law, or in its enforcement, would change what remains."), left);
    }
}

internal abstract class BarrierStep : Step<Lawful, Unhindered>
{
    public sealed override string Code => "SCENARIO_BARRIERS";
    public sealed override string Title => "Alternatives that face barriers are dropped";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Unhindered Conclude(Lawful lawful)
    {
        var (judgement, left) = lawful.Shortlist.Sift(option => Not(option.IsPrevented()), $"No barrier prevents any scenario.");
        return new Unhindered(judgement.UndoneBy($"A barrier shown or disproved would change what remains."), left);
    }
}
